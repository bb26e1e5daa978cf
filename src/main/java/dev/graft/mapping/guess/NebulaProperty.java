package dev.graft.mapping.guess;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Converts one of the props of a nebula-importer tag or edge. */
final class NebulaProperty {
  private static final Predicate<String> EPOCH = Pattern.compile("\\d+").asMatchPredicate();

  private final ConfigNode prop;
  private final NebulaSource source;
  private final Consumer<String> warn;
  private final String name;
  private final boolean nullable;
  private final String nullValue;

  NebulaProperty(ConfigNode prop, NebulaSource source, Consumer<String> warn) {
    this.prop = prop;
    this.source = source;
    this.warn = warn;
    name = prop.need("name");
    nullable = prop.get("nullable").isTrue();
    nullValue = nullable ? prop.get("nullValue").text("") : "";
  }

  void addTo(Block properties, Map<String, String> declared) {
    List<Integer> indices = new ArrayList<>(List.of(prop.get("index").index()));
    if (nullable) {
      prop.get("alternativeIndices").items().forEach(item -> indices.add(item.index()));
    }
    Map<String, Object> keys = value(indices);
    String type = declared.computeIfAbsent(name, key -> type());
    if (type.equals("timestamp")) {
      readEpochs(indices.get(0), keys);
    }
    if (nullable && prop.get("defaultValue").exists()) {
      putDefault(Objects.requireNonNull(Type.parse(type)), keys);
    }
    properties.put(name, keys);
  }

  private Map<String, Object> value(List<Integer> indices) {
    if (indices.size() == 1 && nullValue.isEmpty()) {
      return Block.inline("column", source.column(indices.get(0)));
    }
    List<String> choices = new ArrayList<>();
    for (int index : indices) {
      String cell = "row." + source.column(index);
      choices.add(
          nullValue.isEmpty()
              ? cell
              : "case when %s != %s then %1$s end".formatted(cell, Ids.literal(nullValue)));
    }
    String all = String.join(", ", choices);
    return Block.inline("expr", choices.size() == 1 ? all : "coalesce(" + all + ")");
  }

  private String type() {
    String written = prop.get("type").text("string").toLowerCase(Locale.ROOT);
    Type type = Type.parse(written);
    if (type == null) {
      warn.accept(Texts.quote(name) + " is kept as text: graft has no type like " + written);
      return "string";
    }
    return type.toString();
  }

  /** nebula-importer takes a timestamp as seconds or as text, value by value. */
  private void readEpochs(int index, Map<String, Object> keys) {
    if (!source.has(index, EPOCH)) {
      return;
    }
    if (!source.has(index, EPOCH.negate().and(text -> !text.equals(nullValue)))) {
      keys.put("format", "epoch-seconds");
      return;
    }
    Object expression = keys.remove("expr");
    String cell = expression != null ? "(" + expression + ")" : "row." + keys.remove("column");
    keys.put(
        "expr",
        "case when %s contains '-' then timestamp(%1$s) else timestamp(int(%1$s)) end"
            .formatted(cell));
  }

  private void putDefault(Type type, Map<String, Object> keys) {
    String text = prop.get("defaultValue").text("");
    Trial trial = new Trial(type, (String) keys.get("format"), '\0');
    trial.offer(Slice.of(text), new Bytes());
    if (trial.holds()) {
      keys.put("ifNull", text);
    } else {
      warn.accept(
          "the default %s of %s is not a valid %s, so it is null"
              .formatted(Texts.quote(text), Texts.quote(name), type));
    }
  }
}

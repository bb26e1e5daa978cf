package dev.graft.output.neo4j;

import dev.graft.graph.Edge;
import dev.graft.graph.Json;
import dev.graft.graph.JsonText;
import dev.graft.graph.Node;
import dev.graft.store.Edits;
import dev.graft.store.Store;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes seeded versions of a graph with hostile text and values of every type. It draws from few
 * ids and names, so that versions keep changing, moving, deleting and stranding the same entities.
 */
final class RandomHistory {
  private static final List<String> PIECES =
      List.of(
          "`",
          "``",
          "\\u0060",
          "\\",
          "\\\\u0027",
          "'",
          "\"",
          "\n",
          "\r\n",
          "\t",
          ";\n",
          ";",
          "|",
          ",",
          " ",
          ":",
          "(",
          ")",
          "{",
          "}",
          "]",
          "$rows",
          "//",
          "/*",
          "` DETACH DELETE n //",
          "=1+1",
          "../",
          "é",
          "漢",
          "😀",
          "\u0001",
          "\u2028",
          "\ufeff",
          "\ue000",
          "null",
          "x");
  private static final int SCALAR_TYPES = 11;
  private static final int FIRST_DAY = -1_000_000;
  private static final int LAST_DAY = 4_000_000;

  private final Random random;
  private final List<String> ids;
  private final List<String> labels;
  private final List<String> names;

  RandomHistory(long seed, int idCount, int labelCount, int nameCount) {
    random = new Random(seed);
    ids = IntStream.range(0, idCount).mapToObj(i -> text() + i + text()).toList();
    labels = IntStream.range(0, labelCount).mapToObj(i -> text() + i + text()).toList();
    names = new ArrayList<>(List.of("_id", "__id", "_rank"));
    IntStream.range(0, nameCount).forEach(i -> names.add(text() + i + text()));
  }

  void commit(Store store, int editCount) {
    Edits edits = new Edits();
    for (int i = 0; i < editCount; i++) {
      var entity = random.nextInt(5) < 2 ? node() : edge();
      if (random.nextInt(5) == 0) {
        edits.remove(entity);
      } else {
        edits.put(entity);
      }
    }
    edits.commit(store);
  }

  /** Many nodes with the same names and types, of every type. */
  void commitAlike(Store store, int count) {
    Edits edits = new Edits();
    for (int i = 0; i < count; i++) {
      Map<String, Object> properties = new HashMap<>(Map.of("none", List.of()));
      for (int type = 0; type < SCALAR_TYPES; type++) {
        properties.put("one" + type, scalar(type));
        properties.put(
            "many" + type,
            i % 2 == 0 ? List.of(scalar(type)) : List.of(scalar(type), scalar(type)));
      }
      edits.put(new Node(i + text(), List.of(), properties));
    }
    edits.commit(store);
  }

  private Node node() {
    List<String> own = IntStream.range(0, random.nextInt(3)).mapToObj(i -> pick(labels)).toList();
    return new Node(pick(ids), random.nextInt(20) == 0 ? List.of("Graft") : own, properties());
  }

  private Edge edge() {
    if (random.nextBoolean()) {
      return new Edge(pick(ids), pick(labels), pick(ids), pick(ids), 0, properties());
    }
    List<String> few = ids.subList(0, ids.size() / 4);
    long rank = pick(List.of(0L, 0L, -1L, Long.MIN_VALUE));
    return new Edge(null, pick(labels), pick(few), pick(few), rank, properties());
  }

  private Map<String, Object> properties() {
    Map<String, Object> properties = new HashMap<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      properties.put(pick(names), value());
    }
    return properties;
  }

  private Object value() {
    int type = random.nextInt(SCALAR_TYPES);
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> IntStream.range(0, random.nextInt(4)).mapToObj(i -> scalar(type)).toList();
      case 3 -> Arrays.asList(scalar(type), pick(Arrays.asList(null, 1L, List.of(1L))));
      default -> scalar(type);
    };
  }

  private Object scalar(int type) {
    LocalDate date = LocalDate.ofEpochDay(random.nextInt(FIRST_DAY, LAST_DAY));
    LocalTime time =
        pick(List.of(LocalTime.NOON, LocalTime.ofNanoOfDay(random.nextLong(86_400_000_000_000L))));
    return switch (type) {
      case 0 -> pick(List.of(Long.MIN_VALUE, Long.MAX_VALUE, 1L, random.nextLong()));
      case 1 -> pick(List.of(1.0, Double.MIN_VALUE, -Double.MAX_VALUE, random.nextGaussian()));
      case 2 -> random.nextFloat();
      case 3 -> BigDecimal.valueOf(random.nextLong(), random.nextInt(30));
      case 4 -> random.nextBoolean();
      case 5 -> date;
      case 6 -> time;
      case 7 -> date.atTime(time);
      case 8 -> Instant.ofEpochSecond(date.toEpochDay() * 86_400, time.toNanoOfDay());
      case 9 -> Json.parse(JsonText.of(Map.of(text(), List.of(text()))));
      default -> text() + (random.nextInt(5) == 0 ? "\0" : "") + text();
    };
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(3); left > 0; left--) {
      text.append(pick(PIECES));
    }
    return text.toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

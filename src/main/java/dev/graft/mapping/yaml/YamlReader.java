package dev.graft.mapping.yaml;

import com.fasterxml.jackson.core.JsonToken;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Limits;
import dev.graft.graph.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Builds the tree of one YAML document. An alias shares its anchor's node but counts at that node's
 * full size and depth, so whoever walks the tree does bounded work.
 */
public final class YamlReader {
  private static final int DEEPEST = 200;
  private static final String STANDARD_TAGS = "tag:yaml.org,2002:";

  private record Anchored(Yaml node, long size, int height) {}

  private final YamlTokens tokens;
  private final String text;
  private final String file;
  private final @Nullable UnaryOperator<Yaml.Scalar> rewrite;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long size;
  private int deepest;

  private YamlReader(
      YamlTokens tokens, String text, String file, @Nullable UnaryOperator<Yaml.Scalar> rewrite) {
    this.text = text;
    this.tokens = tokens;
    this.file = file;
    this.rewrite = rewrite;
  }

  /** Reads a file as it is; an empty one gives a null scalar. */
  public static Yaml read(Path file) {
    return parse(load(file), file.toString(), null);
  }

  /** The file's bytes, or enough of them for {@link #parse} to refuse it as too large. */
  public static byte[] load(Path file) {
    if (Files.isDirectory(file)) {
      throw new GraftException(Code.USAGE, "this is a folder, not a YAML file", file.toString(), 0);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(Limits.MAPPING_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new GraftException(Code.USAGE, "there is no such file", file.toString(), 0);
    } catch (IOException e) {
      throw GraftException.io("read", file, e);
    }
  }

  /**
   * Reads a document.
   *
   * @param file what errors call it
   * @param rewrite applied to every scalar that is not a key
   */
  public static Yaml parse(
      byte[] bytes, String file, @Nullable UnaryOperator<Yaml.Scalar> rewrite) {
    String text = YamlText.decode(bytes, file);
    try (YamlTokens tokens = YamlTokens.of(text)) {
      return new YamlReader(tokens, text, file, rewrite).document();
    } catch (IOException e) {
      throw GraftException.io("read", file, e);
    }
  }

  private Yaml document() {
    if (next() == null) {
      return new Yaml.Scalar("", true, new Place(file, 1));
    }
    Yaml root = node(1);
    while (next() != null) {
      Place place = place();
      if (!node(1).isNull()) {
        throw place.mistake("a second YAML document starts here; keep to one for each file");
      }
    }
    return root;
  }

  private @Nullable JsonToken next() {
    try {
      return tokens.nextToken();
    } catch (IOException | NumberFormatException e) {
      throw syntaxError(e);
    }
  }

  private GraftException syntaxError(Exception error) {
    if (error.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      String problem = Texts.printable(String.valueOf(marked.getProblem()));
      boolean unfinished = problem.contains("end of stream") || problem.contains("could not find");
      int line =
          unfinished && marked.getContextMark() != null
              ? marked.getContextMark().getLine()
              : marked.getProblemMark().getLine();
      return new Place(file, line + 1)
          .mistake("not valid YAML: " + problem + YamlText.cure(problem, text));
    }
    Event event = tokens.event();
    if (event != null && !event.is(Event.ID.Scalar) && !(error instanceof NumberFormatException)) {
      return place().mistake("a key must be text; put a template in quotes, as in \"{column}\"");
    }
    return place().mistake("not valid YAML after this point; check the quotes and escapes");
  }

  private Place place() {
    Event event = tokens.event();
    return new Place(file, event == null ? 1 : event.getStartMark().getLine() + 1);
  }

  private Yaml node(int depth) {
    Event event = tokens.event();
    if (event instanceof AliasEvent alias) {
      return resolve(alias.getAnchor(), depth);
    }
    long sizeBefore = size;
    int deepestOutside = deepest;
    deepest = 0;
    grow(1, depth);
    Yaml node;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar);
    } else {
      node = event.is(Event.ID.MappingStart) ? table(depth) : sequence(depth);
    }
    if (event instanceof NodeEvent named && named.getAnchor() != null) {
      anchors.put(named.getAnchor(), new Anchored(node, size - sizeBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestOutside);
    return node;
  }

  private Yaml resolve(String anchor, int depth) {
    Anchored known = anchors.get(anchor);
    if (known == null) {
      throw place()
          .mistake(
              "no anchor "
                  + Texts.quote(anchor)
                  + " ends before this alias"
                  + Texts.didYouMean(anchor, anchors.keySet()));
    }
    grow(known.size(), depth + known.height());
    return known.node();
  }

  private void grow(long more, int depth) {
    size += more;
    deepest = Math.max(deepest, depth);
    if (size > Limits.MAPPING_BYTES) {
      throw place()
          .mistake("with its aliases and variables spelled out, this is past the limit of 4 MiB");
    }
    if (depth > DEEPEST) {
      throw place().mistake("this is nested past the limit of " + DEEPEST + " levels");
    }
  }

  private Yaml.Scalar scalar(ScalarEvent event) {
    String tag = event.getTag();
    if (tag != null && !tag.startsWith(STANDARD_TAGS)) {
      // Else the first word of "! (row.a = 'x')" would be lost, and with it the negation.
      throw place().mistake("YAML takes a leading '!' for a tag; put the whole value in quotes");
    }
    boolean plain = event.isPlain() && !(STANDARD_TAGS + "str").equals(tag);
    Yaml.Scalar written = new Yaml.Scalar(event.getValue(), plain, place());
    Yaml.Scalar scalar = rewrite == null ? written : rewrite.apply(written);
    grow(scalar.text().length(), 0);
    return scalar;
  }

  private Yaml sequence(int depth) {
    Place place = place();
    List<Yaml> items = new ArrayList<>();
    while (next() != JsonToken.END_ARRAY) {
      items.add(node(depth + 1));
    }
    return new Yaml.Sequence(Collections.unmodifiableList(items), place);
  }

  private Yaml table(int depth) {
    Place place = place();
    Map<String, Yaml.Entry> entries = new LinkedHashMap<>();
    List<Yaml> merged = new ArrayList<>();
    while (next() != JsonToken.END_OBJECT) {
      ScalarEvent key = (ScalarEvent) tokens.event();
      Place keyPlace = place();
      grow(key.getValue().length(), 0);
      next();
      Yaml value = node(depth + 1);
      if (key.isPlain() && key.getValue().equals("<<")) {
        merged.addAll(value instanceof Yaml.Sequence list ? list.items() : List.of(value));
      } else {
        add(entries, new Yaml.Entry(key.getValue(), keyPlace, value));
      }
    }
    return new Yaml.Table(Collections.unmodifiableMap(merge(merged, entries)), place);
  }

  private static void add(Map<String, Yaml.Entry> entries, Yaml.Entry entry) {
    Yaml.Entry earlier = entries.put(entry.key(), entry);
    if (earlier != null) {
      throw entry
          .place()
          .mistake(
              "the key "
                  + Texts.quote(entry.key())
                  + " is repeated: it is on line "
                  + earlier.place().line()
                  + " already; keep one of them");
    }
  }

  /** A map's own keys win, and then those of the earlier merged map. Merged keys come first. */
  private static Map<String, Yaml.Entry> merge(List<Yaml> merged, Map<String, Yaml.Entry> own) {
    if (merged.isEmpty()) {
      return own;
    }
    Map<String, Yaml.Entry> all = new LinkedHashMap<>();
    for (Yaml node : merged) {
      if (!(node instanceof Yaml.Table table)) {
        throw node.place().mistake("'<<' takes a map or a list of maps, as in <<: *name");
      }
      for (Yaml.Entry entry : table.entries().values()) {
        all.putIfAbsent(entry.key(), entry);
      }
    }
    all.putAll(own);
    return all;
  }
}

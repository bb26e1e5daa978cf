package dev.graft.mapping;

import dev.graft.graph.Allowance;
import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Schema;
import dev.graft.mapping.yaml.Yaml;
import dev.graft.mapping.yaml.YamlReader;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mapping, checked as far as that takes neither a store nor an input. Every mistake is a {@link
 * dev.graft.graph.GraftException} with code {@code bad-mapping}, a file and a line. Immutable.
 */
public final class Mapping {
  static final List<String> KEYS =
      List.of("sources", "graph", "defaults", "maxRejects", "maxPrune");

  /** All that another process needs to have the same mapping, and no more of the environment. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  public record Portable(byte[] yaml, String file, Map<String, String> variables)
      implements Serializable {
    public Mapping parse() {
      return Mapping.parse(yaml, Path.of(file), variables, Map.of());
    }
  }

  private final byte[] yaml;
  private final Variables variables;
  private final Path file;
  private final Hash128 digest;
  private final GraphSection graph;
  private final List<Source> sources;
  private final Allowance maxRejects;
  private final @Nullable Allowance maxPrune;

  private Mapping(Path file, byte[] yaml, Variables variables) {
    this.yaml = yaml;
    this.variables = variables;
    Yaml root = YamlReader.parse(yaml, file.toString(), variables);
    if (!(root instanceof Yaml.Table)) {
      throw root.place().mistake("a mapping is a YAML map that starts with 'sources:' or 'graph:'");
    }
    Section top = new Section(new Setting("mapping", root.place(), root), "a mapping", KEYS);
    if (!top.has("graph")) {
      top.need("sources", "a list of inputs, each with a path and rules");
    }
    this.file = file;
    graph = new GraphSection(top.section("graph", "'graph'", GraphSection.KEYS));
    sources = SourceReader.readAll(top);
    Allowance rejects = top.allowance("maxRejects");
    maxRejects = rejects == null ? Allowance.NONE : rejects;
    maxPrune = top.allowance("maxPrune");
    digest = Hash128.of(content(root, new Bytes()));
  }

  /** Reads a file; a variable that is not among {@code variables} comes from the environment. */
  public static Mapping read(
      Path file, Map<String, String> variables, Map<String, String> environment) {
    return parse(YamlReader.load(file), file, variables, environment);
  }

  /** Reads a mapping as if it lay in that file. */
  public static Mapping parse(
      byte[] yaml, Path file, Map<String, String> variables, Map<String, String> environment) {
    return new Mapping(file, yaml, new Variables(variables, environment));
  }

  private static Bytes content(Yaml node, Bytes out) {
    if (node instanceof Yaml.Scalar scalar) {
      out.putByte(scalar.plain() ? 'p' : 'q').putText(scalar.text());
    } else if (node instanceof Yaml.Sequence sequence) {
      out.putByte('[').putVarint(sequence.items().size());
      for (Yaml item : sequence.items()) {
        content(item, out);
      }
    } else if (node instanceof Yaml.Table table) {
      out.putByte('{').putVarint(table.entries().size());
      for (Yaml.Entry entry : table.entries().values()) {
        content(entry.value(), out.putText(entry.key()));
      }
    }
    return out;
  }

  public Portable portable() {
    return new Portable(yaml, file.toString(), Map.copyOf(variables.used));
  }

  /** The folder from which the sources' paths start. */
  public Path folder() {
    Path parent = file.getParent();
    return parent == null ? Path.of("") : parent;
  }

  /** A hash of what the mapping says, with its variables filled in; comments do not count. */
  public Hash128 digest() {
    return digest;
  }

  public List<Source> sources() {
    return sources;
  }

  /** For the sources that have none of their own. */
  public Allowance maxRejects() {
    return maxRejects;
  }

  /** Null where the default holds. */
  public @Nullable Allowance maxPrune() {
    return maxPrune;
  }

  /** The schema that a store has after this mapping; {@code stored} is null for a new store. */
  public Schema schemaOver(@Nullable Schema stored) {
    return graph.over(stored);
  }
}

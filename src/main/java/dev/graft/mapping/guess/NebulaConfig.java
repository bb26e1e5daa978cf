package dev.graft.mapping.guess;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import dev.graft.input.InputFile;
import dev.graft.mapping.yaml.YamlReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Converts a nebula-importer v3 config. Nothing of its client or remote settings is read. */
final class NebulaConfig {
  private static final Pattern STATEMENT = Pattern.compile("(?m)(?:^|;)\\s*([A-Za-z]+ +[A-Za-z]+)");
  private static final Pattern KNOWN_STATEMENT =
      Pattern.compile("(CREATE|DROP|ALTER|CLEAR|UPDATE|REBUILD|SUBMIT|INSERT|DELETE|ADD) \\w+");

  private final InputFile file;
  private final DataFiles files;
  private final Warnings warnings;
  private final NebulaSchema schema = new NebulaSchema();

  NebulaConfig(InputFile file, DataFiles files, Warnings warnings) {
    this.file = file;
    this.files = files;
    this.warnings = warnings;
  }

  Block convert() {
    ConfigNode config = new ConfigNode(YamlReader.read(file.path()));
    List<ConfigNode> sources = config.get("sources").items();
    if (sources.stream().noneMatch(s -> s.get("tags").exists() || isEdges(s))) {
      throw new GraftException(
          Code.USAGE,
          "this is not a nebula-importer v3 config, which has 'sources' with 'tags' or 'edges'",
          file.path().toString(),
          0);
    }
    Block mapping = new Block();
    mapping.note(
        "Converted by graft init from "
            + Texts.quote(String.valueOf(file.path().getFileName()))
            + ".");
    mapping.note("Its client, log and batch settings have no use here, and were not copied.");
    mapping.note("Unlike nebula-importer, graft trims cells and reads an empty one as null.");
    nameHooks(config.get("manager").get("hooks"), mapping);
    List<Block> converted = new ArrayList<>();
    for (ConfigNode source : sources) {
      if (source.get("tags").items().size() + source.get("edges").items().size() > 0) {
        converted.add(source(source));
      }
    }
    return mapping.put("graph", schema.toBlock()).put("sources", converted);
  }

  private static boolean isEdges(ConfigNode source) {
    return source.get("edges").items().stream().anyMatch(edge -> edge.get("src").exists());
  }

  /** Names only the kinds of statement, since one may hold a password. */
  private void nameHooks(ConfigNode hooks, Block mapping) {
    Set<String> kinds = new LinkedHashSet<>();
    List<ConfigNode> statements =
        Stream.of("before", "after")
            .flatMap(time -> hooks.get(time).items().stream())
            .flatMap(hook -> hook.get("statements").items().stream())
            .toList();
    for (ConfigNode statement : statements) {
      STATEMENT
          .matcher(statement.text("").replaceAll("\"[^\"]*\"|'[^']*'", ""))
          .results()
          .map(found -> found.group(1).toUpperCase(Locale.ROOT))
          .filter(KNOWN_STATEMENT.asMatchPredicate())
          .forEach(kinds::add);
    }
    if (!statements.isEmpty()) {
      String named = kinds.isEmpty() ? "" : " (" + String.join(", ", kinds) + ")";
      warnings.add(
          mapping,
          file.name(),
          "the hooks"
              + named
              + " are not carried over; the schema has the properties that the"
              + " sources write, with no DEFAULT or NOT NULL");
    }
  }

  private Block source(ConfigNode config) {
    Block source = new Block();
    Path path = pathOf(config, source);
    source.put("path", files.nameOf(path));
    NebulaSource data = new NebulaSource(path, config.get("csv"));
    NebulaRules rules = new NebulaRules(data, schema, warnings, file.name());
    List<Block> nodes = config.get("tags").items().stream().map(rules::node).toList();
    List<Block> edges = config.get("edges").items().stream().map(rules::edge).toList();
    data.putKeys(source, text -> warnings.add(source, file.name(), text));
    if (rules.updates()) {
      source.doubt("as in nebula-importer, an update of what is not there does not stop the rest");
      source.put("maxRejects", "100%");
    }
    return source.putUnlessEmpty("nodes", nodes).putUnlessEmpty("edges", edges);
  }

  private Path pathOf(ConfigNode config, Block source) {
    String path = config.get("path").text(config.get("local").get("path").text(""));
    for (String key : config.keysBesides("path", "local", "csv", "tags", "edges", "batch")) {
      ConfigNode remote = config.get(key);
      String place = remote.get("key").text(remote.get("path").text(""));
      if (path.isEmpty() && !place.isEmpty()) {
        path = place.substring(place.lastIndexOf('/') + 1);
        warnings.add(
            source,
            file.name(),
            "graft reads local files; fetch " + Texts.quote(path) + " from " + key);
      } else {
        warnings.add(source, file.name(), Texts.quote(key) + " is not carried over");
      }
    }
    try {
      return file.path()
          .toAbsolutePath()
          .resolveSibling(path.isEmpty() ? config.need("path") : path);
    } catch (InvalidPathException e) {
      throw config.mistake(Texts.quote(path) + " is not a path");
    }
  }
}

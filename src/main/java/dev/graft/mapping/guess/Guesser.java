package dev.graft.mapping.guess;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import dev.graft.input.InputFile;
import dev.graft.mapping.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes the text of a mapping, and checks that it is one. */
public final class Guesser {
  private static final Pattern CONFIG = Pattern.compile("(?is).*\\.ya?ml");

  private final Warnings warnings = new Warnings();
  private final DataFiles files;

  /** The mapping's paths will start from {@code folder}. */
  public Guesser(Path folder) {
    files = new DataFiles(folder);
  }

  /** From data files and folders, or from one nebula-importer config. */
  public String guess(List<Path> paths) {
    List<InputFile> found = files.find(paths);
    boolean config = found.stream().anyMatch(file -> CONFIG.matcher(file.name()).matches());
    if (found.isEmpty() || (config && found.size() > 1)) {
      throw new GraftException(Code.USAGE, "give CSV and JSON files, or one config by itself");
    }
    String text =
        YamlWriter.write(
            config ? new NebulaConfig(found.get(0), files, warnings).convert() : fromData(found));
    Mapping.parse(text.getBytes(UTF_8), Path.of("the guessed mapping"), Map.of(), Map.of());
    return text;
  }

  /** What the mapping leaves out or changes; it has each as a comment too. */
  public List<String> warnings() {
    return warnings.list();
  }

  private Block fromData(List<InputFile> found) {
    Block mapping = new Block();
    mapping.note("Guessed by graft init. Comments marked CHECK say what it could not know.");
    mapping.note("See what it would import with: graft plan THIS_FILE");
    List<Table> tables = new ArrayList<>();
    for (Table table : Tables.of(found)) {
      if (table.columns.isEmpty() && table.nested.isEmpty()) {
        String name = table.fileName();
        warnings.add(
            mapping, name, Texts.quote(name) + " is left out: it has no rows with columns");
      } else {
        tables.add(table);
      }
    }
    if (tables.isEmpty()) {
      throw new GraftException(
          Code.BAD_FILE,
          "there is nothing to guess from; give a table, or JSON whose rows are objects",
          found.get(0).name(),
          0);
    }
    Roles roles = new Roles(tables);
    if (roles.nodes.values().stream().anyMatch(set -> !set.prefix.isEmpty())) {
      mapping.note("Ids have a prefix where two kinds of node could have the same one.");
    }
    tables.sort(Comparator.comparing(table -> !roles.nodes.containsKey(table)));
    return mapping.put("sources", tables.stream().map(table -> source(table, roles)).toList());
  }

  private Block source(Table table, Roles roles) {
    Block source = SourceKeys.of(table, warnings);
    if (table.isMarked()) {
      new MarkedRules(table, roles, warnings).addTo(source);
    } else {
      new PlainRules(table, roles, warnings).addTo(source);
    }
    return source;
  }
}

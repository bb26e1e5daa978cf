package dev.graft.output;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import dev.graft.output.csv.CsvExport;
import dev.graft.output.neo4j.AdminFolder;
import dev.graft.output.neo4j.CypherScript;
import dev.graft.output.statements.Gql;
import dev.graft.output.statements.Ngql;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The formats of exports and diff scripts. A format's code is loaded only when it is used. */
public enum Format {
  JSONL,
  CSV,
  GRAPHML,
  NEO4J,
  GQL,
  NGQL,
  CYPHER;

  /** The format of that name, in any letter case. */
  public static Format named(String name) {
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    List<String> names = Arrays.stream(values()).map(Format::toString).toList();
    throw new GraftException(
        Code.USAGE,
        "there is no format " + Texts.quote(name) + "; use one of " + String.join(", ", names));
  }

  /** Whether an export is a folder, and so needs a path. */
  public boolean isFolder() {
    return this == CSV || this == NEO4J;
  }

  TextFormat text() {
    return switch (this) {
      case GRAPHML -> GraphMl::export;
      case GQL -> Gql::export;
      case NGQL -> Ngql::export;
      case CYPHER -> CypherScript::export;
      default ->
          throw new GraftException(
              Code.USAGE, "the " + this + " export is a folder; name it with --out");
    };
  }

  FolderFormat folder() {
    return switch (this) {
      case CSV -> CsvExport::write;
      case NEO4J -> AdminFolder::write;
      default -> throw new IllegalStateException(this + " is not a folder");
    };
  }

  DiffFormat diff() {
    return switch (this) {
      case GQL -> Gql::diff;
      case NGQL -> Ngql::diff;
      case CYPHER -> CypherScript::diff;
      default ->
          throw new GraftException(
              Code.USAGE, "a diff cannot be written as " + this + "; use gql, ngql or cypher");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

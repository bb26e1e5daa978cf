package dev.graft.output.neo4j;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Texts;
import dev.graft.output.Content;
import dev.graft.output.Folder;
import dev.graft.output.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A folder for {@code neo4j-admin database import}. A first pass over the graph finds the columns
 * and the options, and a second writes the rows.
 */
public final class AdminFolder {
  private static final String INSTRUCTIONS =
      """
      With the server stopped, import into an empty database, from inside this folder:

          neo4j-admin database import full neo4j @import.args

      Then start the server, and add the indexes and any property that these files cannot hold:

          cypher-shell --file finish.cypher
      """;

  private record Group(boolean ofNodes, List<String> labels) {}

  private final Content content;
  private final Folder folder;
  private final Warnings warnings;
  private final AdminDialect dialect = new AdminDialect();
  private final List<AdminTable> tables = new ArrayList<>();
  private final Map<Group, List<AdminTable>> tablesByGroup = new HashMap<>();

  private AdminFolder(Content content, Folder folder, Warnings warnings) {
    this.content = content;
    this.folder = folder;
    this.warnings = warnings;
  }

  public static void write(Content content, Folder folder, Warnings warnings) throws IOException {
    try {
      new AdminFolder(content, folder, warnings).write();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void write() throws IOException {
    Delta firstPass = entities(new Conversion(warnings));
    firstPass.writtenNodes(this::survey);
    firstPass.edges(this::survey);
    if (tables.isEmpty()) {
      // The importer insists on a file of nodes.
      tables.add(new AdminTable(folder, true, List.of()));
    }
    char separator = dialect.takeItemSeparator();
    List<String> arguments = dialect.arguments(separator);
    for (AdminTable table : tables) {
      table.writeHeader();
      arguments.add(table.argument());
    }
    folder.create("import", ".args").append(String.join("\n", arguments)).append('\n');
    folder.create("README", ".txt").append(INSTRUCTIONS);
    ScriptWriter.write(
        folder.create("finish", ".cypher"), finish -> writeRows(finish, String.valueOf(separator)));
  }

  private Delta entities(Conversion conversion) {
    return new Delta.Whole(content.nodes(), content.edges(), content::hasEndsOf, conversion);
  }

  private void survey(Change change) {
    Entity entity = change.entity();
    Map<String, Object> cells = cells(entity);
    dialect.see(entity, cells);
    tableFor(entity, cells).addColumns(cells);
  }

  private void writeRows(ChangeWriter finish, String separator) {
    Delta secondPass = entities(Conversion.QUIET);
    secondPass.writtenNodes(
        change -> {
          if (!writeRow(change.entity(), separator)) {
            finish.writeNode(change);
          }
        });
    finish.flush();
    secondPass.edges(
        change -> {
          if (change.entity() instanceof Edge edge && edge.id() != null) {
            finish.indexIdsOf(edge.label());
          }
          if (!writeRow(change.entity(), separator)) {
            finish.changeEdge(change);
          }
        });
  }

  /** Returns whether the row holds all of the entity. */
  private boolean writeRow(Entity entity, String separator) {
    Map<String, Object> cells = cells(entity);
    try {
      tableFor(entity, cells).writeRow(entity, cells, separator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    boolean whole = true;
    for (String name : entity.properties().keySet()) {
      if (!cells.containsKey(name)) {
        whole = false;
        warnings.count(
            "neo4j-admin reads no empty list, and no name with a bracket or a control character, so finish.cypher sets "
                + Texts.quote(name),
            entity);
      }
    }
    return whole;
  }

  private static Map<String, Object> cells(Entity entity) {
    Map<String, Object> cells = Statements.withIdentity(entity);
    cells.entrySet().removeIf(cell -> !AdminTable.canHold(cell.getKey(), cell.getValue()));
    if (entity instanceof Node) {
      cells.remove(Reserved.ID);
    }
    return cells;
  }

  /**
   * The first table of the entity's labels that agrees with it. A column never changes its type, so
   * both passes find the same one.
   */
  private AdminTable tableFor(Entity entity, Map<String, Object> cells) {
    Group group = new Group(entity instanceof Node, entity.labels());
    List<AdminTable> candidates = tablesByGroup.computeIfAbsent(group, unused -> new ArrayList<>());
    for (AdminTable table : candidates) {
      if (table.agreesWith(cells)) {
        return table;
      }
    }
    try {
      AdminTable table = new AdminTable(folder, group.ofNodes(), group.labels());
      candidates.add(table);
      tables.add(table);
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.graft.output.csv;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.Type;
import dev.graft.output.Folder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The file of one table. */
final class TableFile {
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_]+");
  private static final int LONGEST_HEADING = 100;

  /**
   * A property's column.
   *
   * @param heading the property's name, with nothing left in it that a mapping or a spreadsheet
   *     gives a meaning
   */
  record Column(String property, String storedName, Type type, String heading) {}

  private final Folder.File file;
  private final List<String> identityKeys = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<@Nullable Object> row = new ArrayList<>();

  TableFile(Table table, Schema schema, Folder folder) throws IOException {
    file = folder.create(table.name(), ".csv");
    Kind kind = table.subject().kind();
    if (kind != Kind.RANKED_EDGE) {
      identityKeys.add("id");
    }
    if (table.hasEdges()) {
      identityKeys.addAll(table.hasRanks() ? List.of("from", "to", "rank") : List.of("from", "to"));
    }
    List<String> header = new ArrayList<>(identityKeys.stream().map(TableFile::headingOf).toList());
    Set<String> taken = new HashSet<>(header);
    String label = table.name();
    table
        .types()
        .forEach(
            (name, type) -> {
              String heading = newHeading(name, taken);
              header.add(heading);
              String storedName = schema.storedName(kind, label, name);
              columns.add(new Column(name, storedName, ColumnTypes.settled(type), heading));
            });
    Cells.writeHeader(header, file);
  }

  static String headingOf(String identityKey) {
    return "_" + identityKey;
  }

  private static String newHeading(String property, Set<String> taken) {
    int kept = Math.min(property.length(), LONGEST_HEADING);
    String stem = UNSAFE.matcher(property.substring(0, kept)).replaceAll("_");
    String heading = stem;
    for (int number = 2; !taken.add(heading); number++) {
      heading = stem + "_" + number;
    }
    return heading;
  }

  String name() {
    return file.name();
  }

  /** The keys of a rule that say which entity a row is. Their columns come first. */
  List<String> identityKeys() {
    return identityKeys;
  }

  List<Column> columns() {
    return columns;
  }

  void write(Entity entity) throws IOException {
    row.clear();
    for (String key : identityKeys) {
      row.add(entity instanceof Edge edge ? identity(edge, key) : ((Node) entity).id());
    }
    for (Column column : columns) {
      row.add(entity.properties().get(column.storedName()));
    }
    Cells.writeRow(entity, row, file);
  }

  private static @Nullable Object identity(Edge edge, String key) {
    return switch (key) {
      case "from" -> edge.from();
      case "to" -> edge.to();
      case "rank" -> edge.rank();
      default -> edge.id();
    };
  }
}

package dev.graft.output.neo4j;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Texts;
import dev.graft.output.Folder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** One file for neo4j-admin: converted entities with the same labels, and one type to a column. */
final class AdminTable {
  /** The importer tells empty text from null by the quotes. */
  private static final CSVFormat CSV =
      CSVFormat.RFC4180
          .builder()
          .setQuoteMode(QuoteMode.ALL_NON_NULL)
          .setRecordSeparator('\n')
          .get();

  private final Folder.File file;
  private final boolean ofNodes;
  private final Map<String, String> types = new TreeMap<>(Texts.BY_CODE_POINT);

  AdminTable(Folder folder, boolean ofNodes, List<String> labels) throws IOException {
    // The importer takes a file name for a regular expression, in which a plus means something.
    String stem =
        (ofNodes ? "nodes" : "edges") + (labels.isEmpty() ? "" : "-") + String.join("-", labels);
    this.file = folder.create(stem.replace('+', '_'), ".csv");
    this.ofNodes = ofNodes;
  }

  /**
   * Whether a column can hold the property. In a header, brackets start an id space or options; and
   * an empty cell is no list at all.
   */
  static boolean canHold(String name, Object value) {
    boolean emptyCell =
        value instanceof List<?> items && (items.isEmpty() || items.equals(List.of("")));
    return !emptyCell
        && name.chars().noneMatch(c -> c == '(' || c == '{' || Character.isISOControl(c));
  }

  /** Whether no column has another type than the entity's property of that name. */
  boolean agreesWith(Map<String, Object> properties) {
    for (Map.Entry<String, Object> property : properties.entrySet()) {
      String type = types.get(property.getKey());
      if (type != null && !type.equals(typeOf(property.getValue()))) {
        return false;
      }
    }
    return true;
  }

  void addColumns(Map<String, Object> properties) {
    properties.forEach((name, value) -> types.computeIfAbsent(name, unused -> typeOf(value)));
  }

  private static String typeOf(Object value) {
    return value instanceof List<?> items
        ? typeOf(items.get(0)) + "[]"
        : HeldType.of(value).toString();
  }

  String argument() {
    return (ofNodes ? "--nodes=" : "--relationships=") + file.name();
  }

  void writeHeader() throws IOException {
    List<String> cells =
        new ArrayList<>(
            ofNodes
                ? List.of(Reserved.ID + ":ID", ":LABEL")
                : List.of(":START_ID", ":END_ID", ":TYPE"));
    types.forEach((name, type) -> cells.add(name + ":" + type));
    CSV.printRecord(file, cells.toArray());
  }

  void writeRow(Entity entity, Map<String, Object> properties, String itemSeparator)
      throws IOException {
    List<@Nullable String> cells = new ArrayList<>();
    if (entity instanceof Node node) {
      List<String> labels = new ArrayList<>(node.labels());
      labels.add(Reserved.NODE);
      cells.addAll(List.of(node.id(), String.join(itemSeparator, labels)));
    } else if (entity instanceof Edge edge) {
      cells.addAll(List.of(edge.from(), edge.to(), edge.label()));
    }
    for (String name : types.keySet()) {
      Object value = properties.get(name);
      if (value instanceof List<?> items) {
        cells.add(items.stream().map(HeldType::text).collect(Collectors.joining(itemSeparator)));
      } else {
        cells.add(value == null ? null : HeldType.text(value));
      }
    }
    CSV.printRecord(file, cells.toArray());
  }
}

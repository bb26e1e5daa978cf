package dev.graft.output.neo4j;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Looks at all text of an export, to find the options under which neo4j-admin reads it right. */
final class AdminDialect {
  private static final int DEFAULT_READ_BUFFER = 4 << 20;
  private static final int LONGEST_OTHER_VALUE = 48;

  /** The importer cannot escape the separator of a list's items. */
  private final Separators separators = new Separators();

  private boolean multiline;
  private long longestRow;

  void see(Entity entity, Map<String, Object> properties) {
    long row = see(entity.labels());
    if (entity instanceof Node node) {
      row += see(node.id());
    } else if (entity instanceof Edge edge) {
      row += see(edge.from()) + see(edge.to());
    }
    for (Map.Entry<String, Object> property : properties.entrySet()) {
      row += see(property.getKey()) + see(property.getValue());
    }
    longestRow = Math.max(longestRow, row);
  }

  /** Returns at least the characters that the value takes in a file. */
  private long see(Object value) {
    if (value instanceof List<?> items) {
      long length = 0;
      for (Object item : items) {
        if (item instanceof String text) {
          separators.avoid(text);
        }
        length += see(item);
      }
      return length;
    }
    if (value instanceof String text) {
      multiline |= text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
      return 2L * text.length() + 3;
    }
    return LONGEST_OTHER_VALUE;
  }

  /** Once, when all has been seen. */
  char takeItemSeparator() {
    return separators.take(';');
  }

  List<String> arguments(char itemSeparator) {
    List<String> arguments = new ArrayList<>();
    arguments.add("--id-type=string");
    arguments.add(
        "--array-delimiter=U+" + HexFormat.of().withUpperCase().toHexDigits(itemSeparator));
    if (multiline) {
      arguments.add("--multiline-fields=true");
    }
    if (2 * longestRow > DEFAULT_READ_BUFFER) {
      arguments.add("--read-buffer-size=" + 2 * longestRow);
    }
    return arguments;
  }
}

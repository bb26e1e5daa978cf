package dev.graft.output.neo4j;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How the properties of new entities travel in rows. By position, into a map in the pattern, they
 * are created about a quarter faster than by a {@code SET}; where the names are many, the rows
 * would be mostly nulls, and so carry a map each.
 */
final class Columns {
  private static final int MOST = 64;

  private final Set<String> names = new TreeSet<>();

  Columns(List<Map<String, Object>> properties) {
    properties.forEach(each -> names.addAll(each.keySet()));
  }

  private boolean byPosition() {
    return names.size() <= MOST;
  }

  List<@Nullable Object> row(Map<String, Object> properties) {
    List<@Nullable Object> row = new ArrayList<>();
    if (byPosition()) {
      names.forEach(name -> row.add(properties.get(name)));
    } else {
      row.add(properties);
    }
    return row;
  }

  String inPattern(String row) {
    if (!byPosition()) {
      return "";
    }
    StringJoiner map = new StringJoiner(", ", " {", "}");
    int position = 0;
    for (String name : names) {
      map.add(CypherText.name(name) + ": " + row + "[" + position++ + "]");
    }
    return map.toString();
  }

  String afterPattern(String entity, String row) {
    return byPosition() ? "" : " SET " + entity + " = " + row + "[0]";
  }
}

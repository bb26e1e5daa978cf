package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the properties of a table's rules. */
final class PropertyList {
  private static final Set<String> TIME_WORDS =
      Set.of("date", "time", "timestamp", "at", "ts", "created", "updated", "birthday");
  private static final long EARLIEST_MILLIS = 100_000_000_000L;
  private static final long EARLIEST_SECONDS = 100_000_000L;

  private final Table table;
  private final DecimalMarks marks;
  private final Warnings warnings;

  PropertyList(Table table, Warnings warnings) {
    this.table = table;
    this.warnings = warnings;
    marks = DecimalMarks.of(table);
  }

  Block of(List<Column> columns) {
    Block properties = new Block();
    Set<String> taken = new HashSet<>(Set.of("*", ""));
    for (Column column : columns) {
      boolean declared = column.heading.role() != Heading.Role.UNMARKED;
      Typing typing = declared ? declared(column, properties) : guessed(column);
      if (typing.doubt() != null) {
        properties.doubt(typing.doubt());
      }
      String name = Naming.unique(column.heading.name(), taken);
      Map<String, Object> keys = Block.inline("type", typing.type());
      if (!name.equals(column.name())) {
        keys.put("column", column.name());
      }
      if (typing.format() != null) {
        keys.put("format", typing.format());
      }
      if (column.heading.list()) {
        keys.put("split", Heading.LIST_SEPARATOR);
      }
      properties.put(name, keys.size() == 1 ? typing.type() : keys);
    }
    return properties;
  }

  private Typing declared(Column column, Block properties) {
    Type type = column.heading.graftType();
    if (type == null || !column.declaredTypeHolds()) {
      String cause = type == null ? "graft has no type like " : "not every value is a valid ";
      warnings.add(
          properties,
          table.fileName(),
          Texts.quote(column.name()) + " is kept as text: " + cause + column.heading.type());
      type = Type.STRING;
    }
    return Typing.of((column.heading.list() ? Type.listOf(type) : type).toString());
  }

  private Typing guessed(Column column) {
    if (column.isScalar()) {
      return scalar(column);
    }
    Column items = column.onlyItems();
    if (items == null || !items.isScalar() || items.nulls > 0 || items.filled < items.scalars) {
      return Typing.JSON;
    }
    Typing item = items.types.typing(marks);
    return new Typing("list<" + item.type() + ">", item.format(), item.doubt());
  }

  private Typing scalar(Column column) {
    if (column.spoiledBy != null) {
      return Typing.text(
          "text only because of %s, which other columns have too; if it means null, add it to nullValues"
              .formatted(Texts.quote(column.spoiledBy)));
    }
    Typing typing = column.types.typing(marks);
    long greatest = column.types.numbers.greatest;
    boolean epoch =
        typing.type().equals("int")
            && greatest >= EARLIEST_SECONDS
            && !Collections.disjoint(column.words(), TIME_WORDS);
    String unit = greatest >= EARLIEST_MILLIS ? "millis" : "seconds";
    return epoch
        ? new Typing("int", null, "a time? Write {type: timestamp, format: epoch-" + unit + "}")
        : typing;
  }
}

package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import dev.graft.input.Cell;
import dev.graft.input.InputFile;
import dev.graft.input.Items;
import dev.graft.input.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads all the rows of a JSON table, and lays out what they hold as columns and nested tables. */
final class JsonProfiler {
  private static final int MOST_PLACES = 4000;
  private static final int MOST_TOP_KEYS = 1000;
  private static final int MOST_INNER_KEYS = 60;
  private static final int DEEPEST = 6;

  /** An object with more values than this is kept whole, as one json property. */
  private static final int MOST_FLATTENED = 16;

  /** How many places share the memory equally; later ones get little. */
  private static final int FAVOURED_PLACES = 64;

  private final Column root = new Column(List.of(), Heading.unmarked(""), 0);
  private final Items[] cursors = Stream.generate(Items::new).limit(DEEPEST).toArray(Items[]::new);
  private final Cell cell = new Cell();
  private final Table table;
  private final int slots;
  private int places;
  private @Nullable String leftOut;

  private JsonProfiler(Table table, long slots) {
    this.table = table;
    this.slots = (int) (slots / FAVOURED_PLACES);
  }

  static void profile(Table table, long slots) {
    JsonProfiler profiler = new JsonProfiler(table, slots);
    for (InputFile file : table.files) {
      Rows.visit(file, table.options, row -> table.count(file, row, profiler::addRow));
    }
    profiler.layOut(table, profiler.root);
    if (profiler.leftOut != null) {
      table.losses.add(
          "some keys are left out, such as "
              + Texts.quote(profiler.leftOut)
              + "; \"*\" among the properties takes them");
    }
  }

  private void addRow(Row row) {
    for (Items members = cursors[0].of(row.object(cell)); members.next(); ) {
      String key = members.key().toString();
      Column member = HeaderRow.isReserved(key) ? null : member(root, key, MOST_TOP_KEYS);
      if (member == null) {
        leftOut = key;
      } else {
        add(member, members.value(), 1);
      }
    }
  }

  private void add(Column column, Cell value, int depth) {
    switch (value.kind()) {
      case ABSENT, NULL -> column.nulls++;
      case OBJECT -> addObject(column, value, depth);
      case ARRAY -> addArray(column, value, depth);
      default -> column.add(value.kind(), value.text());
    }
  }

  private void addObject(Column column, Cell object, int depth) {
    column.objects++;
    column.opaque |= depth == DEEPEST;
    if (column.opaque) {
      return;
    }
    for (Items members = cursors[depth].of(object); members.next(); ) {
      String key = members.key().toString();
      Column member = key.isEmpty() ? null : member(column, key, MOST_INNER_KEYS);
      if (member == null) {
        column.opaque = true;
        column.members.clear();
        return;
      }
      add(member, members.value(), depth + 1);
    }
  }

  private void addArray(Column column, Cell array, int depth) {
    column.arrays++;
    column.opaque |= depth == DEEPEST;
    if (column.opaque) {
      return;
    }
    if (column.items == null) {
      column.items = place(List.of(Column.ITEM), column.heading.name());
    }
    Column item = column.items;
    for (Items items = cursors[depth].of(array); items.next(); ) {
      add(item, items.value(), depth + 1);
    }
  }

  private @Nullable Column member(Column parent, String key, int mostKeys) {
    Column member = parent.members.get(key);
    boolean room = parent.path.isEmpty() || places < MOST_PLACES;
    if (member == null && room && parent.members.size() < mostKeys) {
      List<String> path = Stream.concat(parent.path.stream(), Stream.of(key)).toList();
      int first = path.get(0).equals(Column.ITEM) ? 1 : 0;
      member = place(path, String.join("_", path.subList(first, path.size())));
      parent.members.put(key, member);
    }
    return member;
  }

  private Column place(List<String> path, String name) {
    return new Column(path, Heading.unmarked(name), places++ < FAVOURED_PLACES ? slots : 0);
  }

  private void layOut(Table into, Column record) {
    for (Column column : leaves(record)) {
      Column items = column.onlyItems();
      if (into.each == null && items != null && items.isRecord()) {
        Table nested = new Table(column.words(), table.options, List.of(), column);
        nested.files.addAll(table.files);
        nested.rows = items.objects;
        layOut(nested, items);
        into.nested.add(nested);
      } else {
        into.columns.add(column);
      }
    }
  }

  private static List<Column> leaves(Column record) {
    List<Column> leaves = new ArrayList<>();
    for (Column member : record.members.values()) {
      List<Column> inner = member.isRecord() ? leaves(member) : List.of();
      leaves.addAll(inner.isEmpty() || inner.size() > MOST_FLATTENED ? List.of(member) : inner);
    }
    return leaves;
  }
}

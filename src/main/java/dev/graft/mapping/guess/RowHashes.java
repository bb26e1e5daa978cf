package dev.graft.mapping.guess;

import dev.graft.input.Cell;
import dev.graft.input.InputFile;
import dev.graft.input.Items;
import dev.graft.input.JsonPath;
import dev.graft.input.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares the rows of a table by the hashes of their cells, reading its files again. */
final class RowHashes {
  private static final int PAIR_SLOTS = 1 << 21;
  private static final int REMEMBERED_CELLS = 1 << 18;

  private RowHashes() {}

  /** Whether two rows agree in all these columns. */
  static boolean repeat(Table table, List<Column> columns) {
    ValueSet seen = new ValueSet(PAIR_SLOTS);
    hashes(
        table,
        columns,
        cells -> {
          long all = 0;
          for (long cell : cells) {
            all = Long.rotateLeft(all, 23) * 31 + cell;
          }
          seen.add(Math.max(1, all & Long.MAX_VALUE));
        });
    return seen.repeats();
  }

  /** The columns in which rows with the same key differ. */
  static List<Column> varying(Table table, Column key) {
    Map<Long, long[]> firstRows = new HashMap<>();
    BitSet differing = new BitSet();
    int keyAt = table.columns.indexOf(key);
    hashes(
        table,
        table.columns,
        cells -> {
          long[] first = firstRows.get(cells[keyAt]);
          if (first != null) {
            IntStream.range(0, cells.length)
                .filter(i -> cells[i] != first[i])
                .forEach(differing::set);
          } else if (firstRows.size() * cells.length < REMEMBERED_CELLS) {
            firstRows.put(cells[keyAt], cells.clone());
          }
        });
    return differing.stream().mapToObj(table.columns::get).toList();
  }

  private static void hashes(Table table, List<Column> columns, Consumer<long[]> visitor) {
    Hasher hasher = new Hasher(table, columns, visitor);
    for (InputFile file : table.files) {
      Rows.visit(file, table.options, hasher);
    }
  }

  /** Hands on the hashes of some cells of each sound row, or of each of its items. */
  private static final class Hasher implements Predicate<Row> {
    private final boolean json;
    private final @Nullable JsonPath each;
    private final int[] places;
    private final List<JsonPath> paths = new ArrayList<>();
    private final long[] hashes;
    private final Consumer<long[]> visitor;
    private final Cell whole = new Cell();
    private final Cell cell = new Cell();
    private final Items items = new Items();

    Hasher(Table table, List<Column> columns, Consumer<long[]> visitor) {
      this.visitor = visitor;
      json = table.isJson();
      each = table.each == null ? null : JsonPath.of(table.each.path);
      places = columns.stream().mapToInt(table.columns::indexOf).toArray();
      hashes = new long[places.length];
      for (Column column : columns) {
        paths.add(JsonPath.of(column.path.subList(each == null ? 0 : 1, column.path.size())));
      }
    }

    @Override
    public boolean test(Row row) {
      if (row.fault() != null) {
        return true;
      }
      if (each == null) {
        hash(row, row.object(whole));
      } else {
        for (items.of(row.value(each, whole)); items.next(); ) {
          hash(row, items.value());
        }
      }
      return true;
    }

    private void hash(Row row, Cell object) {
      for (int i = 0; i < hashes.length; i++) {
        Cell value = json ? object.get(paths.get(i), cell) : row.cell(places[i], cell);
        hashes[i] = ValueSet.hash(value.text());
      }
      visitor.accept(hashes);
    }
  }
}

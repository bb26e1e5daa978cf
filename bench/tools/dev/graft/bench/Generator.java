package dev.graft.bench;

import dev.graft.bench.Population.Table;
import dev.graft.bench.Sheet.Form;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/**
 * Writes a workload's files, and prints their rows and uncompressed bytes as JSON.
 *
 * <p>Arguments: WORKLOAD FOLDER PEOPLE SEED.
 */
final class Generator {
  private final Path folder;
  private final Population population;
  private long rows;
  private long bytes;

  Generator(Path folder, Population population) {
    this.folder = folder;
    this.population = population;
  }

  public static void main(String[] args) throws IOException {
    Population population = new Population(Integer.parseInt(args[2]), Long.parseLong(args[3]));
    Generator generator = new Generator(Path.of(args[1]), population);
    generator.write(args[0]);
    System.out.println("{\"rows\": " + generator.rows + ", \"bytes\": " + generator.bytes + "}");
  }

  void write(String workload) throws IOException {
    Table people = population.people();
    Table follows = population.follows();
    switch (workload) {
      case "main" -> save(Form.CSV, Sheet::add, people, follows);
      case "delta" -> save(Form.CSV, Sheet::add, population.delta());
      case "jsonl" -> save(Form.JSON_LINES, Sheet::add, people, follows);
      case "gzip" -> save(Form.GZIP, Sheet::add, people, follows);
      case "quoted" -> save(Form.QUOTED, Sheet::add, people, follows);
      case "small-files" -> save(Form.SMALL_FILES, Sheet::add, people, follows);
      case "wide" -> save(Form.CSV, Sheet::add, population.wide());
      case "hub" -> save(Form.CSV, Sheet::add, people, population.hub());
      case "hot-key" -> {
        save(Form.CSV, (sheet, row) -> addAlsoUnderHotKey(sheet, row, 1), people);
        save(Form.CSV, (sheet, row) -> addAlsoUnderHotKey(sheet, row, 2), follows);
      }
      case "rejects" -> save(Form.CSV, Generator::addWithEveryTenthBad, people, follows);
      case "prune" -> {
        save(Form.CSV, Generator::addPersonWhoStays, people);
        save(Form.CSV, Generator::addFollowThatStays, follows);
      }
      default -> throw new IllegalArgumentException("there is no workload " + workload);
    }
  }

  private void save(Form form, BiConsumer<Sheet, String[]> adder, Table... tables)
      throws IOException {
    for (Table table : tables) {
      Sheet sheet = new Sheet(folder.resolve(table.name()), table.columns(), form);
      try (sheet) {
        table.rows().accept(row -> adder.accept(sheet, row));
      }
      rows += sheet.rows();
      bytes += sheet.bytes();
    }
  }

  private static void addAlsoUnderHotKey(Sheet sheet, String[] row, int keyColumns) {
    sheet.add(row);
    for (int i = 0; i < keyColumns; i++) {
      row[i] = "popular";
    }
    sheet.add(row);
  }

  /** The bad rows are extra ones, so that no edge loses an end to them. */
  private static void addWithEveryTenthBad(Sheet sheet, String[] row) {
    sheet.add(row);
    if (sheet.rows() % 10 == 9) {
      row[row.length - 1] = "unknown"; // where a date or a number belongs
      sheet.add(row);
    }
  }

  private static void addPersonWhoStays(Sheet sheet, String[] row) {
    if (stays(row[0])) {
      sheet.add(row);
    }
  }

  /** Besides the edges of those who left, one in fifty goes on its own. */
  private static void addFollowThatStays(Sheet sheet, String[] row) {
    if (stays(row[0]) && stays(row[1]) && Population.personOf(row[0]) % 50 != 1) {
      sheet.add(row);
    }
  }

  private static boolean stays(String id) {
    return Population.personOf(id) % 20 != 0;
  }
}

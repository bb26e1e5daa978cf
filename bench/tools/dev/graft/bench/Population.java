package dev.graft.bench;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The rows of a made-up social network, in no useful order. They depend on size and seed alone. */
record Population(int size, long seed) {
  /** A table's header, and a way to have its rows. */
  record Table(String name, List<String> columns, Consumer<Consumer<String[]>> rows) {}

  private static final int FOLLOWS_EACH = 4;
  private static final int HUB_EDGES_EACH = 5;
  private static final int WIDE_COLUMNS = 200;

  private static final String[] GIVEN = {
    "Ama", "Léa", "Ivo", "Noor", "Søren", "Tariq", "Mei", "Uma", "Zoë", "Kai"
  };
  private static final String[] FAMILY = {
    "Abara", "Berg", "D'Arcy", "Ito", "Kovacs", "Mehta", "Novak", "Silva", "Walsh"
  };
  private static final String[] CITIES = {
    "Accra", "Bogotá", "Cork", "Hanoi", "Kraków", "Lima", "Cambridge, MA", "Perth"
  };
  private static final String[] DAYS =
      IntStream.range(0, 6000)
          .mapToObj(day -> LocalDate.of(2008, 1, 1).plusDays(day).toString())
          .toArray(String[]::new);
  private static final String[] SCORES = fractions(0, 100_000, 100);
  private static final String[] WEIGHTS = fractions(1, 1000, 1000);

  Table people() {
    List<String> columns =
        List.of("id", "name", "email", "age", "city", "score", "active", "joined");
    return new Table("people", columns, this::people);
  }

  private void people(Consumer<String[]> out) {
    SplittableRandom random = random("people");
    for (int person : shuffled(size, random)) {
      out.accept(
          new String[] {
            id(person),
            pick(GIVEN, random) + " " + pick(FAMILY, random),
            "u" + Long.toString(random.nextLong(1L << 40), 36) + "@example.org",
            Integer.toString(random.nextInt(18, 90)),
            pick(CITIES, random),
            pick(SCORES, random),
            Boolean.toString(random.nextBoolean()),
            pick(DAYS, random)
          });
    }
  }

  /** Everyone follows four people, and a few people have most of the followers. */
  Table follows() {
    return new Table("follows", List.of("src", "dst", "since", "weight"), this::follows);
  }

  private void follows(Consumer<String[]> out) {
    SplittableRandom random = random("follows");
    int[] byFame = shuffled(size, random);
    for (int edge : shuffled(size * FOLLOWS_EACH, random)) {
      double draw = random.nextDouble();
      int tier = (int) (draw * draw * draw * (size / FOLLOWS_EACH));
      // A tier has one member for each of a follower's edges, so no pair comes twice.
      int followed = byFame[tier * FOLLOWS_EACH + edge % FOLLOWS_EACH];
      out.accept(
          new String[] {
            id(edge / FOLLOWS_EACH), id(followed), pick(DAYS, random), pick(WEIGHTS, random)
          });
    }
  }

  /** One person in ten, at an age that nobody had before. */
  Table delta() {
    return new Table("people-delta", List.of("id", "age", "score"), this::delta);
  }

  private void delta(Consumer<String[]> out) {
    SplittableRandom random = random("delta");
    int[] order = shuffled(size, random);
    for (int i = 0; i < size / 10; i++) {
      String age = Integer.toString(random.nextInt(90, 110));
      out.accept(new String[] {id(order[i]), age, pick(SCORES, random)});
    }
  }

  /** The first person follows everyone five times. */
  Table hub() {
    return new Table("follows", List.of("src", "dst", "rank", "since", "weight"), this::hub);
  }

  private void hub(Consumer<String[]> out) {
    SplittableRandom random = random("hub");
    for (int edge : shuffled(size * HUB_EDGES_EACH, random)) {
      String rank = Integer.toString(edge % HUB_EDGES_EACH);
      out.accept(
          new String[] {
            id(0), id(edge / HUB_EDGES_EACH), rank, pick(DAYS, random), pick(WEIGHTS, random)
          });
    }
  }

  /** People with 200 short cells each. */
  Table wide() {
    List<String> columns = new ArrayList<>(List.of("id"));
    while (columns.size() < WIDE_COLUMNS) {
      columns.add("c" + columns.size());
    }
    return new Table("people", columns, this::wide);
  }

  private void wide(Consumer<String[]> out) {
    SplittableRandom random = random("wide");
    for (int person : shuffled(size, random)) {
      String[] row = new String[WIDE_COLUMNS];
      row[0] = id(person);
      for (int column = 1; column < row.length; column++) {
        row[column] = pick(column % 2 == 0 ? GIVEN : WEIGHTS, random);
      }
      out.accept(row);
    }
  }

  private static String id(int person) {
    return "p" + person;
  }

  static int personOf(String id) {
    return Integer.parseInt(id, 1, id.length(), 10);
  }

  private SplittableRandom random(String table) {
    return new SplittableRandom(seed * 31 + table.hashCode());
  }

  private static String pick(String[] choices, SplittableRandom random) {
    return choices[random.nextInt(choices.length)];
  }

  private static String[] fractions(int from, int to, double divisor) {
    return IntStream.range(from, to)
        .mapToObj(number -> Double.toString(number / divisor))
        .toArray(String[]::new);
  }

  private static int[] shuffled(int count, SplittableRandom random) {
    int[] numbers = IntStream.range(0, count).toArray();
    for (int last = count - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int held = numbers[other];
      numbers[other] = numbers[last];
      numbers[last] = held;
    }
    return numbers;
  }
}

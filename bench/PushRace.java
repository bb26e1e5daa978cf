import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;

/** The work of bench/push-race: {@code PushRace ADDRESS IMPORT_FOLDER PEOPLE}. */
public final class PushRace {
  private static final int EDGES_EACH = 4;

  private static final String MAPPING =
      """
      sources:
        - path: people-${DAY}.csv
          nodes:
            - {label: Person, id: id, properties: {name: string, age: int, score: double, joined: date}}
        - path: follows-${DAY}.csv
          edges:
            - {label: FOLLOWS, from: src, to: dst, properties: {since: date, weight: double}}
      """;

  private static final String LOAD_PEOPLE =
      """
      LOAD CSV WITH HEADERS FROM 'file:///people-%s.csv' AS row
      CALL (row) {
        MERGE (n:Person {id: row.id})
        SET n.name = row.name, n.age = toInteger(row.age), n.score = toFloat(row.score),
            n.joined = date(row.joined)
      } IN TRANSACTIONS OF 10000 ROWS""";

  private static final String LOAD_FOLLOWS =
      """
      LOAD CSV WITH HEADERS FROM 'file:///follows-%s.csv' AS row
      CALL (row) {
        MATCH (a:Person {id: row.src}) MATCH (b:Person {id: row.dst})
        MERGE (a)-[r:FOLLOWS]->(b) SET r.since = date(row.since), r.weight = toFloat(row.weight)
      } IN TRANSACTIONS OF 10000 ROWS""";

  private final String address;
  private final Path folder;
  private final Session session;
  private final int people;

  private PushRace(String address, Path folder, Session session, int people) {
    this.address = address;
    this.folder = folder;
    this.session = session;
    this.people = people;
  }

  public static void main(String[] arguments) throws Exception {
    Logger.getLogger("").setLevel(Level.WARNING); // the driver tells when it starts and stops
    var credentials = AuthTokens.basic("neo4j", System.getenv("NEO4J_PASSWORD"));
    try (Driver driver = GraphDatabase.driver(arguments[0], credentials);
        Session session = driver.session()) {
      Path folder = Path.of(arguments[1]);
      Files.writeString(folder.resolve("mapping.yaml"), MAPPING);
      int people = Integer.parseInt(arguments[2]);
      // Else the side that goes first would pay for compiling the server.
      new PushRace(arguments[0], folder, session, people / 4).race();
      System.out.print(new PushRace(arguments[0], folder, session, people).race());
    }
  }

  private String race() throws IOException, InterruptedException {
    writeRows();
    String store = Files.createTempDirectory(folder, "store").toString();
    String mapping = folder.resolve("mapping.yaml").toString();

    double firstRun = graft("run", mapping, "--var", "DAY=1", "--store", store);
    double firstPush = graft("push", address, "--store", store);
    double secondRun = graft("run", mapping, "--var", "DAY=2", "--store", store);
    double secondPush = graft("push", address, "--store", store);
    List<Object> pushed = takeContent();

    session.run("CREATE CONSTRAINT person FOR (n:Person) REQUIRE n.id IS UNIQUE").consume();
    double firstLoad = load("1");
    double changedLoad = load("changed");
    double secondLoad = load("2");
    List<Object> loaded = takeContent();
    if (!pushed.equals(loaded) || !pushed.get(0).equals((long) people)) {
      throw new IllegalStateException("the graphs differ: " + pushed + " and " + loaded);
    }

    return String.format(
            Locale.ROOT,
            "%-28s%8s%8s%12s%10s%n",
            "job",
            "run s",
            "push s",
            "LOAD CSV s",
            "speed-up")
        + line("first load", firstRun, firstPush, firstLoad)
        + line("1% changed, whole files", secondRun, secondPush, secondLoad)
        + line("1% changed, only those rows", secondRun, secondPush, changedLoad);
  }

  private static String line(String job, double run, double push, double load) {
    return String.format(
        Locale.ROOT, "%-28s%8.1f%8.1f%12.1f%10.1f%n", job, run, push, load, load / push);
  }

  /** Writes two days' files, which differ in one row of a hundred, and those rows alone. */
  private void writeRows() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Rows rows = new Rows("people", "id,name,joined,age,score")) {
      for (int person = 0; person < people; person++) {
        rows.add(
            "p"
                + person
                + ",Name "
                + random.nextInt()
                + ","
                + day(random)
                + ","
                + random.nextInt(18, 90),
            random);
      }
    }
    try (Rows rows = new Rows("follows", "src,dst,since,weight")) {
      for (int i = 0; i < people * EDGES_EACH; i++) {
        // A few people are followed by many; the remainder keeps a person's targets apart.
        int target =
            (int) (Math.pow(random.nextDouble(), 3) * people / EDGES_EACH) * EDGES_EACH
                + i / people;
        rows.add("p" + i % people + ",p" + target % people + "," + day(random), random);
      }
    }
  }

  private static LocalDate day(SplittableRandom random) {
    return LocalDate.ofEpochDay(random.nextInt(14_000, 20_000));
  }

  private double graft(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("./graft"));
    command.addAll(List.of(arguments));
    command.add("--quiet");
    long start = System.nanoTime();
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException(command + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private double load(String day) {
    long start = System.nanoTime();
    session.run(LOAD_PEOPLE.formatted(day)).consume();
    session.run(LOAD_FOLLOWS.formatted(day)).consume();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Sums up the database, and empties it. */
  private List<Object> takeContent() {
    String sums =
        "MATCH (n:Person) WITH count(n) AS nodes, sum(n.score) AS scores"
            + " MATCH ()-[r]->() WITH nodes, scores, count(r) AS edges, sum(r.weight) AS weights"
            + " RETURN [nodes, scores, edges, weights]";
    List<Object> content = session.run(sums).single().get(0).asList();
    session.run("MATCH ()-[r]->() CALL (r) { DELETE r } IN TRANSACTIONS OF 20000 ROWS").consume();
    session.run("MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS OF 20000 ROWS").consume();
    for (var constraint : session.run("SHOW CONSTRAINTS YIELD name").list()) {
      session.run("DROP CONSTRAINT " + constraint.get(0).asString()).consume();
    }
    return content;
  }

  private final class Rows implements AutoCloseable {
    private final Writer first;
    private final Writer second;
    private final Writer changed;

    Rows(String name, String header) throws IOException {
      first = open(name + "-1.csv", header);
      second = open(name + "-2.csv", header);
      changed = open(name + "-changed.csv", header);
    }

    private Writer open(String file, String header) throws IOException {
      return Files.newBufferedWriter(folder.resolve(file)).append(header).append('\n');
    }

    /** Ends the row with a number in halves, whose sums are exact. */
    void add(String start, SplittableRandom random) throws IOException {
      String row = start + "," + random.nextInt(1000);
      first.write(row + ".0\n");
      if (random.nextInt(100) == 0) {
        changed.write(row + ".5\n");
        second.write(row + ".5\n");
      } else {
        second.write(row + ".0\n");
      }
    }

    @Override
    public void close() throws IOException {
      first.close();
      second.close();
      changed.close();
    }
  }
}

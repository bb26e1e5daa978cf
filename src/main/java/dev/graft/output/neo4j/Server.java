package dev.graft.output.neo4j;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.TransactionCallback;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.SessionExpiredException;

/** A connection to one database. Every failure is a {@link Code#TARGET} error in plain words. */
final class Server implements AutoCloseable {
  private static final int CONNECT_SECONDS = 10;
  private static final int RETRY_SECONDS = 30;
  private static final int FETCHED_ROWS = 10_000;

  private final Address address;
  private final PushOptions options;
  private final Driver driver;

  private Server(Address address, PushOptions options) {
    this.address = address;
    this.options = options;
    this.driver = GraphDatabase.driver(address.uri(), credentials(options), config());
  }

  /** Tries once, so that a wrong address or password is told at once and locks no account. */
  static Server connect(Address address, PushOptions options) {
    Server server = new Server(address, options);
    try {
      server.stream("RETURN 1", row -> {});
      return server;
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
  }

  private static AuthToken credentials(PushOptions options) {
    String password = options.password();
    return password == null ? AuthTokens.none() : AuthTokens.basic(options.user(), password);
  }

  @SuppressWarnings({
    "deprecation",
    "removal"
  }) // The successor is the JVM's logging, which is not ours to set.
  private static Config config() {
    return Config.builder()
        .withLogging(Logging.none())
        .withTelemetryDisabled(true)
        .withUserAgent("graft")
        .withEventLoopThreads(1)
        .withFetchSize(FETCHED_ROWS)
        .withConnectionTimeout(CONNECT_SECONDS, SECONDS)
        .withConnectionAcquisitionTimeout(CONNECT_SECONDS, SECONDS)
        .withAutoCommitRetriesDisabled(true)
        .withMaxTransactionRetryTime(RETRY_SECONDS, SECONDS)
        .build();
  }

  /** Runs a transaction, and again with growing pauses while its failure is one that may pass. */
  <T> T write(TransactionCallback<T> work) {
    try (Session session = session()) {
      return session.executeWrite(work);
    } catch (Neo4jException e) {
      throw explain(e);
    }
  }

  /** Reads a short result. */
  List<Record> read(String query) {
    return write(transaction -> transaction.run(query).list());
  }

  /** Reads a result of any length. */
  void stream(String query, Consumer<Record> action) {
    try (Session session = session()) {
      session.run(query, Map.of()).forEachRemaining(action);
    } catch (Neo4jException e) {
      throw explain(e);
    }
  }

  /** Reads go to the leader too: a follower may lag behind the marker. */
  private Session session() {
    SessionConfig.Builder config = SessionConfig.builder().withDefaultAccessMode(AccessMode.WRITE);
    String database = options.database();
    return driver.session(
        database == null ? config.build() : config.withDatabase(database).build());
  }

  private GraftException explain(Neo4jException e) {
    return new GraftException(new Failure(Code.TARGET, words(e)), e);
  }

  private String words(Neo4jException e) {
    if (e instanceof AuthenticationException) {
      return options.password() == null
          ? address + " wants a password; set NEO4J_USERNAME and NEO4J_PASSWORD"
          : address
              + " refused the user name or the password; check NEO4J_USERNAME and NEO4J_PASSWORD";
    }
    String database = options.database();
    if (database != null && e.code().endsWith("DatabaseNotFound")) {
      return address + " has no database " + Texts.quote(database) + "; check --database";
    }
    // The pool's time runs out on a server that takes the connection and says nothing.
    boolean silent = firstLine(e).startsWith("Unable to acquire connection");
    if (silent
        || e instanceof ServiceUnavailableException
        || e instanceof SessionExpiredException) {
      return "cannot reach Neo4j at "
          + address
          + " ("
          + (silent ? "no answer" : firstLine(rootCause(e)))
          + "); check that it runs, that this is its Bolt port, and whether it wants TLS (bolt+s://)";
    }
    return address + " said: " + firstLine(e).replace("user '" + options.user() + "'", "this user");
  }

  private static Throwable rootCause(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown : rootCause(cause);
  }

  private static String firstLine(Throwable thrown) {
    String message = thrown.getMessage();
    return message == null
        ? thrown.getClass().getSimpleName()
        : Texts.printable(message.lines().findFirst().orElse(""));
  }

  @Override
  public void close() {
    driver.close();
  }
}

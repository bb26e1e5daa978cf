package dev.graft.script.tck;

import dev.graft.graph.Code;
import dev.graft.graph.Dialect;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.JsonText;
import dev.graft.graph.Progress;
import dev.graft.graph.Result;
import dev.graft.script.CheckedScript;
import dev.graft.script.tck.Feature.Step;
import dev.graft.script.text.ScriptText;
import dev.graft.store.Snapshot;
import dev.graft.store.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plays one run of a scenario. Each query is a script, committed on scratch space. */
final class Player implements AutoCloseable {
  /**
   * What came of a query and of the step that checks it.
   *
   * @param fault how graft differs; null if it does not, or if the query is not covered
   */
  record Outcome(String place, boolean covered, @Nullable String fault) {}

  private static final Pattern HASHED = Pattern.compile("columns ([0-9,]+) should be hashed");

  private final Path data;
  private final List<Transaction> versions = new ArrayList<>();
  private Snapshot graph = Snapshot.empty();
  private @Nullable Failure failure;
  private @Nullable Result result;

  Player(Path data) {
    this.data = data;
  }

  List<Outcome> play(List<Step> steps) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step.words().contains(" query") || step.words().startsWith("having executed")) {
        exec(step.text().toString());
        boolean covered = failure == null || !failure.message().contains("not covered:");
        Step next = steps.get(Math.min(i + 1, steps.size() - 1));
        outcomes.add(new Outcome(step.place(), covered, covered ? fault(next) : null));
      } else {
        prepare(step);
      }
    }
    return outcomes;
  }

  private void prepare(Step step) throws IOException {
    String words = step.words();
    if (words.startsWith("create a space")) {
      StringJoiner options = new StringJoiner(", ", "CREATE SPACE s (", ")");
      step.table().forEach(row -> options.add(row.get(0) + " = " + row.get(1)));
      start(options.toString());
    } else if (words.contains("\"nba")) {
      start(NbaGraph.script(data, words.split("\"", 3)[1]));
    } else if (!words.matches("(an empty graph|wait|drop the used|the |an? \\w+Error).*")) {
      throw new IllegalStateException(step.place() + ": unknown step: " + words);
    }
  }

  private void start(String script) {
    graph = Snapshot.empty();
    exec(script);
    if (failure != null) {
      throw new IllegalStateException("cannot make the space: " + failure);
    }
  }

  private void exec(String script) {
    result = null;
    try {
      CheckedScript checked = CheckedScript.of(ScriptText.of("query", script), Dialect.NGQL);
      Transaction version = graph.beginScratch();
      versions.add(version);
      CheckedScript.Options options =
          new CheckedScript.Options(false, 16 << 20, last -> result = last, Progress.SILENT);
      failure = checked.run(version, options).failure();
      graph = failure == null ? version.result() : graph;
    } catch (GraftException e) {
      if (e.code() != Code.BAD_SCRIPT) {
        throw e;
      }
      failure = e.failure();
    }
  }

  private @Nullable String fault(Step check) {
    if (check.words().contains("Error should be raised")) {
      return failure == null ? "succeeds, but " + check.words() : null;
    }
    if (failure != null) {
      return "fails with " + failure.code() + ": " + failure.message();
    }
    if (!check.words().startsWith("the result should be")) {
      return null;
    }
    if (result == null) {
      return "gives no result";
    }
    return gives(result, check)
        ? null
        : "gives " + result.columns() + JsonText.of(result.rows()) + ", not " + check.table();
  }

  private static boolean gives(Result actual, Step check) {
    List<List<String>> table = check.table();
    if (!plain(actual.columns()).equals(plain(table.get(0)))) {
      return false;
    }
    Matcher hashed = HASHED.matcher(check.words());
    List<String> hashedColumns = hashed.find() ? List.of(hashed.group(1).split(",")) : List.of();
    List<List<@Nullable Object>> left = new ArrayList<>(actual.rows());
    for (List<String> row : table.subList(1, table.size())) {
      List<Predicate<@Nullable Object>> tests = new ArrayList<>();
      for (String cell : row) {
        boolean hash =
            hashedColumns.contains(String.valueOf(tests.size())) && cell.matches("[\"'].*");
        tests.add(Expected.of(hash ? "hash(" + cell + ")" : cell, check.words().contains("relax")));
      }
      int reach = check.words().contains("any order") ? left.size() : 1;
      Optional<List<@Nullable Object>> found =
          left.stream().limit(reach).filter(cells -> Expected.holds(tests, cells)).findFirst();
      if (found.isEmpty()) {
        return false;
      }
      left.remove(found.get());
    }
    return left.isEmpty();
  }

  /** NebulaGraph names a column by printing its expression again, and graft as it was written. */
  private static List<String> plain(List<String> columns) {
    return columns.stream()
        .map(name -> name.replaceAll("[ ()]", "").toLowerCase(Locale.ROOT))
        .toList();
  }

  @Override
  public void close() {
    Collections.reverse(versions);
    versions.forEach(Transaction::close);
  }
}

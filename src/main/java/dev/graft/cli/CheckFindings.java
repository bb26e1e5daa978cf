package dev.graft.cli;

import dev.graft.Check;
import dev.graft.Difference;
import dev.graft.cli.Terminal.Colour;
import dev.graft.graph.Code;
import dev.graft.graph.Conflict;
import dev.graft.graph.Failure;
import dev.graft.graph.Json;
import dev.graft.graph.Origin;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A check as a list of claims that held or did not, in the forms in which it is printed. */
final class CheckFindings {
  private static final String MAPPING_IS_SOUND = "the mapping is sound";
  private static final String NO_WARNING = "there is no conflict or other warning";

  private final List<Step> steps = new ArrayList<>();
  private final List<Object> differences = new ArrayList<>();
  private List<Reject> rejects = List.of();
  private @Nullable Report first;

  /** One claim; it held if there is no failure. */
  record Step(String claim, @Nullable Failure failure, List<String> details) {}

  private CheckFindings() {}

  static CheckFindings soundMapping() {
    return new CheckFindings().add(MAPPING_IS_SOUND, null, List.of());
  }

  static CheckFindings stoppedBy(Failure failure) {
    String claim = failure.code() == Code.BAD_MAPPING ? MAPPING_IS_SOUND : "the check can be run";
    return new CheckFindings().add(claim, failure, List.of());
  }

  static CheckFindings of(Check check, boolean strict, @Nullable String expected) {
    CheckFindings findings = soundMapping();
    Report first = check.first();
    findings.first = first;
    findings.rejects = first.rejects();
    findings.add("the first run succeeds", first.failure(), ReportText.rejects(first));
    if (first.failure() != null) {
      return findings;
    }
    for (Check.Repeat repeat : check.repeats()) {
      findings.addRepeat(repeat);
    }
    findings.addConflicts(first, strict);
    if (expected != null) {
      String got = first.fingerprint().toString();
      String message = "the fingerprint is " + got + ", not " + expected;
      Failure failure = got.equals(expected) ? null : new Failure(Code.UNEXPECTED, message);
      findings.add("the fingerprint is the expected one", failure, List.of());
    }
    return findings;
  }

  List<Step> steps() {
    return steps;
  }

  List<String> warnings() {
    return first == null ? List.of() : first.warnings();
  }

  /** Why the first claim that did not hold failed. */
  @Nullable Failure failure() {
    for (Step step : steps) {
      if (step.failure() != null) {
        return step.failure();
      }
    }
    return null;
  }

  Map<String, Object> toJson() {
    Failure failure = failure();
    Map<String, Object> json = ReportJson.object("status", failure == null ? "passed" : "failed");
    if (first != null && first.failure() == null) {
      json.put("fingerprint", first.fingerprint().toString());
    }
    json.put("differences", differences);
    List<Conflict> conflicts = first == null ? List.of() : first.conflicts();
    json.put("conflicts", conflicts.stream().map(CheckFindings::toJson).toList());
    json.put("rejects", ReportJson.rejects(rejects));
    json.put("warnings", warnings());
    if (failure != null) {
      json.put("error", ReportJson.error(failure));
    }
    return json;
  }

  List<String> toText(Terminal terminal) {
    List<String> lines = new ArrayList<>();
    for (Step step : steps) {
      boolean held = step.failure() == null;
      String mark = terminal.paint(held ? Colour.GREEN : Colour.RED, held ? "ok  " : "FAIL");
      lines.add(mark + "  " + step.claim());
      step.details().forEach(detail -> lines.add("        " + detail));
    }
    String fingerprint =
        first != null && first.failure() == null ? ", fingerprint " + first.fingerprint() : "";
    lines.add((failure() == null ? "passed" : "failed") + fingerprint);
    return lines;
  }

  private CheckFindings add(String claim, @Nullable Failure failure, List<String> details) {
    steps.add(new Step(claim, failure, details));
    return this;
  }

  private void addRepeat(Check.Repeat repeat) {
    boolean again = repeat.kind() == Check.Kind.SECOND_RUN;
    String run = again ? "a second run" : "a run with other threads";
    Failure failure = repeat.report().failure();
    List<String> details = new ArrayList<>();
    if (failure != null) {
      String message = run + " fails: " + failure.message();
      failure = new Failure(failure.code(), message, failure.file(), failure.line());
      details.addAll(ReportText.rejects(repeat.report()));
      rejects = repeat.report().rejects();
    } else if (!repeat.passed()) {
      String cure =
          again
              ? "; a rule depends on what is stored: give it 'once', or make it write only what the row says"
              : "; please report this";
      failure = new Failure(Code.UNEXPECTED, run + " gives another graph" + cure);
    }
    for (Difference difference : repeat.differences()) {
      details.add(describe(difference));
      differences.add(toJson(again ? "second-run" : "other-threads", difference));
    }
    if (repeat.differences().size() == Report.MOST_LISTED) {
      details.add("only the first " + Texts.grouped(Report.MOST_LISTED) + " are listed");
    }
    add(run + (again ? " changes nothing" : " gives the same graph"), failure, details);
  }

  private void addConflicts(Report report, boolean strict) {
    List<String> conflicts = report.conflicts().stream().map(Conflict::toString).toList();
    if (strict && !(conflicts.isEmpty() && report.warnings().isEmpty())) {
      String message = "--strict allows no " + (conflicts.isEmpty() ? "warning" : "conflict");
      List<String> details = conflicts.isEmpty() ? report.warnings() : conflicts;
      add(NO_WARNING, new Failure(Code.WARNINGS, message), details);
    } else if (strict) {
      add(NO_WARNING, null, List.of());
    } else if (!conflicts.isEmpty()) {
      add("rows replace each other's values, which only --strict forbids", null, conflicts);
    }
  }

  private static String describe(Difference difference) {
    String property = difference.property();
    return difference.entity().describe()
        + (property == null ? "" : ", property " + Texts.quote(property))
        + ": "
        + describe(difference.first())
        + " became "
        + describe(difference.second());
  }

  private static String describe(Difference.Side side) {
    Origin origin = side.origin();
    String value = side.value() == null ? "absent" : EntityText.value(side.value());
    return origin == null ? value : value + " (" + EntityText.place(origin) + ")";
  }

  private static Map<String, Object> toJson(String run, Difference difference) {
    Map<String, Object> json = ReportJson.object("run", run);
    json.put("entity", difference.entity().describe());
    if (difference.property() != null) {
      json.put("property", difference.property());
    }
    json.put("first", toJson(difference.first()));
    json.put("second", toJson(difference.second()));
    return json;
  }

  private static Map<String, Object> toJson(Difference.Side side) {
    Origin origin = side.origin();
    return origin == null
        ? ReportJson.object("value", asJson(side.value()))
        : toJson(side.value(), origin.file(), origin.line());
  }

  private static Map<String, Object> toJson(Conflict conflict) {
    Map<String, Object> json =
        ReportJson.object("entity", conflict.entity(), "property", conflict.property());
    json.put("earlier", toJson(conflict.earlier()));
    json.put("later", toJson(conflict.later()));
    return json;
  }

  private static Map<String, Object> toJson(Conflict.Side side) {
    return toJson(side.value(), side.file(), side.line());
  }

  private static Map<String, Object> toJson(@Nullable Object value, String file, long line) {
    return ReportJson.object("value", asJson(value), "file", file, "line", line);
  }

  private static Object asJson(@Nullable Object value) {
    return value == null ? new Json("null") : value;
  }
}

package dev.graft.cli;

import dev.graft.graph.Change;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Code;
import dev.graft.graph.Counts;
import dev.graft.graph.Failure;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reports, counts and failures as {@code --json} prints them. */
final class ReportJson {
  private ReportJson() {}

  /** An object with these keys and values, in turn. The map is the caller's to extend. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      json.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return json;
  }

  static Map<String, Object> of(Report report) {
    Map<String, Object> json = object("status", report.status().toString());
    json.put("version", report.version());
    json.put("fingerprint", report.fingerprint().toString());
    json.put("rows", report.rows());
    json.put("rejected", report.rejected());
    json.put("skipped", report.skipped());
    json.putAll(of(report.changes()));
    json.put("sources", sources(report.sources()));
    json.put("rejects", rejects(report.rejects()));
    json.put("warnings", report.warnings());
    Map<String, Object> millis = object();
    for (Map.Entry<String, Duration> phase : report.times().entrySet()) {
      millis.put(phase.getKey(), phase.getValue().toMillis());
    }
    json.put("millis", millis);
    Failure failure = report.failure();
    if (failure != null) {
      json.put("error", error(failure));
    }
    return json;
  }

  static Map<String, Object> of(Failure failure) {
    return object("status", "failed", "error", error(failure));
  }

  static Map<String, Object> of(ChangeSummary changes) {
    Map<String, Object> json = object("nodes", of(changes.nodes()), "edges", of(changes.edges()));
    json.put("nodeLabels", labels(changes.nodeLabels()));
    json.put("edgeLabels", labels(changes.edgeLabels()));
    return json;
  }

  static Map<String, Object> of(Counts counts) {
    Map<String, Object> json = changed(counts);
    json.put("unchanged", counts.unchanged());
    return json;
  }

  /** The side on which the entity is absent is null. */
  static Map<String, @Nullable Object> change(Change change) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("change", change.verb());
    json.put("before", change.before());
    json.put("after", change.after());
    return json;
  }

  static Map<String, Object> error(Failure failure) {
    Map<String, Object> json =
        object("code", failure.code().toString(), "message", failure.message());
    if (failure.file() != null) {
      json.put("file", failure.file());
    }
    if (failure.line() > 0) {
      json.put("line", failure.line());
    }
    return json;
  }

  private static Map<String, Object> changed(Counts counts) {
    return object(
        "created", counts.created(), "updated", counts.updated(), "deleted", counts.deleted());
  }

  private static Map<String, Object> labels(Map<String, ChangeSummary.Label> labels) {
    Map<String, Object> json = object();
    for (Map.Entry<String, ChangeSummary.Label> label : labels.entrySet()) {
      Map<String, Object> properties = object();
      for (Map.Entry<String, Counts> property : label.getValue().properties().entrySet()) {
        properties.put(property.getKey(), changed(property.getValue()));
      }
      Map<String, Object> counts = of(label.getValue().entities());
      counts.put("properties", properties);
      json.put(label.getKey(), counts);
    }
    return json;
  }

  private static List<Object> sources(List<Report.Source> sources) {
    List<Object> list = new ArrayList<>();
    for (Report.Source source : sources) {
      Map<String, Object> json = object("name", source.name(), "rows", source.rows());
      json.put("rejected", source.rejected());
      json.put("skipped", source.skipped());
      json.put("rejectsByCode", new TreeMap<Code, Long>(source.rejectsByCode()));
      list.add(json);
    }
    return list;
  }

  static List<Object> rejects(List<Reject> rejects) {
    List<Object> list = new ArrayList<>();
    for (Reject reject : rejects) {
      list.add(reject.toJson());
    }
    return list;
  }
}

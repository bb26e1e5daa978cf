package dev.graft.pipeline.model;

import dev.graft.graph.Code;
import dev.graft.graph.Counts;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema.Model;
import dev.graft.pipeline.model.Scenario.Pruning;
import dev.graft.pipeline.model.Scenario.Rule;
import dev.graft.pipeline.model.Scenario.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A run as the manual tells it: one write at a time, on two maps. */
final class PlainRun {
  /** Nodes by id; edges by id, or by "from label rank to". */
  record Graph(Map<String, Thing> nodes, Map<String, Thing> edges) {
    static Graph empty() {
      return new Graph(new TreeMap<>(), new TreeMap<>());
    }
  }

  final Graph after;
  boolean clashed;
  long skipped;

  /** As "file:line code", by source, line and rule. */
  private final Map<List<Integer>, String> rejects = new TreeMap<>(PlainRun::compare);

  private final Scenario scenario;
  private final List<Source> sources;
  private final Graph before;
  private final Map<String, List<PlainWrite>> addressedNodes = new HashMap<>();
  private final Map<String, List<PlainWrite>> addressedEdges = new HashMap<>();
  private final Set<String> incompleteLabels = new HashSet<>();

  PlainRun(Scenario scenario, List<Source> sources, Graph before) {
    this.scenario = scenario;
    this.sources = sources;
    this.before = before;
    after = new Graph(new TreeMap<>(before.nodes()), new TreeMap<>(before.edges()));
    writeAll(false);
    prune(false, after.nodes(), addressedNodes);
    after.edges().values().removeIf(edge -> isGone(edge.from()) || isGone(edge.to()));
    writeAll(true);
    prune(true, after.edges(), addressedEdges);
  }

  private boolean isGone(String node) {
    return before.nodes().containsKey(node) && !after.nodes().containsKey(node);
  }

  private void writeAll(boolean edges) {
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      for (int r = 0; r < source.rows().size(); r++) {
        Map<String, String> row = source.rows().get(r);
        String where = source.placeOf(r) + " ";
        for (int n = 0; n < source.rules().size(); n++) {
          Rule rule = source.rules().get(n);
          if (row == null) {
            rejects.put(List.of(s, r, 0), where + Code.BAD_ROW);
            lose(rule);
          } else if (rule.edge() == edges && (!rule.filtered() || row.get("op").equals("x"))) {
            try {
              write(new PlainWrite(scenario, rule, row));
            } catch (Rejection rejection) {
              rejects.put(List.of(s, r, n), where + rejection.code());
            }
          }
        }
      }
    }
  }

  private void lose(Rule rule) {
    List<String> any = rule.edge() ? Scenario.EDGE_LABELS : Scenario.NODE_LABELS;
    incompleteLabels.addAll(rule.labels().isEmpty() ? any : rule.labels());
  }

  private void write(PlainWrite write) {
    Rule rule = write.rule();
    String key = write.key();
    if (key == null && rule.optional()) {
      skipped++;
      return;
    }
    if (key == null) {
      if (rule.edgeId()) {
        address(write.row().get("eid"), write);
      } else {
        lose(rule);
      }
      throw PlainWrite.rejected(Code.MISSING_ID);
    }
    address(key, write);
    boolean deleting = rule.mode().equals("delete");
    if (write.hasSchema() && write.labels().contains("Z")) {
      throw PlainWrite.rejected(Code.UNDECLARED);
    }
    write.values();
    if (rule.edge() && !deleting && !rule.dangling().equals("allow") && dangles(write.row())) {
      if (rule.dangling().equals("reject")) {
        throw PlainWrite.rejected(Code.DANGLING);
      }
      skipped++;
      return;
    }
    (rule.edge() ? after.edges() : after.nodes())
        .compute(key, (unused, stored) -> write.apply(stored));
  }

  private boolean dangles(Map<String, String> row) {
    return !after.nodes().containsKey(row.get("id")) || !after.nodes().containsKey(row.get("to"));
  }

  private void address(String key, PlainWrite write) {
    List<PlainWrite> writes =
        (write.rule().edge() ? addressedEdges : addressedNodes)
            .computeIfAbsent(key, unused -> new ArrayList<>());
    for (PlainWrite other : canClash(write.rule()) ? writes : List.<PlainWrite>of()) {
      clashed |= canClash(other.rule()) && Collections.disjoint(other.labels(), write.labels());
    }
    writes.add(write);
  }

  private boolean canClash(Rule rule) {
    return scenario.model() == Model.OPEN
        && !rule.edge()
        && !rule.shared()
        && !rule.labels().isEmpty()
        && !rule.mode().equals("delete");
  }

  private void prune(
      boolean edges, Map<String, Thing> things, Map<String, List<PlainWrite>> addressed) {
    List<Rule> rules =
        sources.stream()
            .flatMap(source -> source.rules().stream())
            .filter(rule -> rule.edge() == edges && rule.pruning() != Pruning.NONE)
            .filter(rule -> !incompleteLabels.contains(rule.labels().get(0)))
            .toList();
    for (String key : List.copyOf(things.keySet())) {
      Thing written = things.get(key);
      Thing thing = written.copy();
      List<PlainWrite> writes = addressed.getOrDefault(key, List.of());
      for (Rule rule : rules) {
        String label = rule.labels().get(0);
        if (selects(rule, written)
            && writes.stream().noneMatch(write -> edges || write.labels().contains(label))) {
          thing.drop(label);
        }
      }
      boolean lostLast = thing.labels().isEmpty() && !written.labels().isEmpty();
      if (lostLast && (writes.isEmpty() || scenario.model() != Model.OPEN)) {
        things.remove(key);
      } else {
        things.put(key, thing);
      }
    }
  }

  private boolean selects(Rule rule, Thing thing) {
    String prefix =
        scenario.model() == Model.TAGGED && !rule.edge() ? rule.labels().get(0) + "." : "";
    return switch (rule.pruning()) {
      case LOW -> thing.properties().get(prefix + "a") instanceof Long a && a < 5;
      case FROM -> addressedNodes.containsKey(thing.from());
      default -> true;
    };
  }

  List<String> rejects() {
    return List.copyOf(rejects.values());
  }

  Counts nodeCounts() {
    return count(before.nodes(), after.nodes(), addressedNodes.keySet());
  }

  Counts edgeCounts() {
    return count(before.edges(), after.edges(), addressedEdges.keySet());
  }

  private static Counts count(
      Map<String, Thing> old, Map<String, Thing> now, Set<String> addressed) {
    List<String> kept = now.keySet().stream().filter(old::containsKey).toList();
    List<String> same = kept.stream().filter(key -> old.get(key).equals(now.get(key))).toList();
    return new Counts(
        now.size() - kept.size(),
        kept.size() - same.size(),
        old.size() - kept.size(),
        same.stream().filter(addressed::contains).count());
  }

  private static int compare(List<Integer> left, List<Integer> right) {
    return Arrays.compare(left.toArray(Integer[]::new), right.toArray(Integer[]::new));
  }
}

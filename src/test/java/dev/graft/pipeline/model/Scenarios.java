package dev.graft.pipeline.model;

import dev.graft.graph.Schema.Model;
import dev.graft.pipeline.model.Scenario.Assign;
import dev.graft.pipeline.model.Scenario.Declared;
import dev.graft.pipeline.model.Scenario.Pruning;
import dev.graft.pipeline.model.Scenario.Rule;
import dev.graft.pipeline.model.Scenario.Source;
import dev.graft.pipeline.model.Scenario.When;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws scenarios. Ids come from a small pool, so that keys repeat within and across runs. */
final class Scenarios {
  private final SplittableRandom random;
  private final Model model;
  private final int ids;
  private final int mostRows;

  /** A tame scenario has only repeatable rules and sound rows. */
  private final boolean tame;

  private Scenarios(long seed) {
    random = new SplittableRandom(seed);
    model = Model.values()[(int) (seed % 3)];
    tame = seed % 4 == 0;
    boolean large = seed % 10 == 0;
    ids = large ? 300 : 4 + random.nextInt(20);
    mostRows = large ? 2500 : 60;
  }

  static Scenario draw(long seed) {
    return new Scenarios(seed).scenario();
  }

  private Scenario scenario() {
    Map<String, Declared> declared = new TreeMap<>();
    if (model != Model.OPEN) {
      for (List<String> labels : List.of(Scenario.NODE_LABELS, Scenario.EDGE_LABELS)) {
        for (String label : labels) {
          declared.put(label, new Declared(oneIn(2) ? 7L : null, wild(5)));
        }
      }
    }
    return new Scenario(model, declared, Stream.generate(this::sources).limit(4).toList());
  }

  private List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      List<Rule> rules = new ArrayList<>();
      Stream.generate(() -> rule(false)).limit(random.nextInt(3)).forEach(rules::add);
      Stream.generate(() -> rule(true))
          .limit(random.nextInt(rules.isEmpty() ? 1 : 0, 3))
          .forEach(rules::add);
      boolean broken = wild(4);
      List<@Nullable Map<String, String>> rows = new ArrayList<>();
      // A long dump lists every id, and so leaves nothing to prune.
      boolean prunes = rules.stream().anyMatch(rule -> rule.pruning() != Pruning.NONE);
      for (int left = random.nextInt(prunes ? ids : mostRows); left > 0; left--) {
        rows.add(broken && oneIn(30) ? null : row(broken));
      }
      sources.add(new Source("s" + i, rules, rows));
    }
    return sources;
  }

  private Rule rule(boolean edge) {
    String mode =
        wild(4)
            ? pick("insert", "update")
            : pick(
                "upsert",
                "upsert",
                "upsert",
                "upsert",
                "overwrite",
                "overwrite",
                "insert-if-absent",
                "delete");
    List<String> labels = labels(edge);
    boolean merging = mode.equals("upsert") || mode.equals("update");
    Map<String, String> properties = mode.equals("delete") ? Map.of() : properties(merging);
    // Expressions name a property without its tag only in a rule with one label.
    boolean single = labels.size() <= 1;
    When when = When.ALWAYS;
    if (!mode.startsWith("insert") && wild(3)) {
      when = single && properties.containsKey("a") && oneIn(2) ? When.GREATER : When.OP_IS_X;
    }
    boolean assigns = merging && single && !properties.containsKey("a") && wild(2);
    Pruning pruning = Pruning.NONE;
    if (labels.size() == 1 && !mode.equals("delete") && oneIn(edge ? 4 : 2)) {
      pruning = pick(Pruning.ALL, Pruning.LOW, edge ? Pruning.FROM : Pruning.ALL);
    }
    return new Rule(
        edge,
        edge && oneIn(2),
        labels,
        mode,
        properties,
        merging && oneIn(5),
        mode.equals("delete") || oneIn(4),
        oneIn(3),
        model == Model.OPEN && !edge && !oneIn(4),
        wild(2) ? "reject" : pick("skip", "allow"),
        when,
        assigns ? pick(Assign.ADD, Assign.ADD_FROM_ZERO, Assign.CONSTANT) : Assign.NONE,
        pruning);
  }

  private List<String> labels(boolean edge) {
    if (oneIn(5)) {
      return List.of();
    }
    if (edge) {
      return List.of(pick("E", "F"));
    }
    if (model == Model.TYPED) {
      return List.of(wild(3) ? "B" : "A");
    }
    return oneIn(4) ? pick(List.of("A", "B"), List.of("B", "C")) : List.of(pick("A", "B", "C"));
  }

  private Map<String, String> properties(boolean merging) {
    Map<String, String> properties = new TreeMap<>();
    if (!oneIn(3)) {
      properties.put(
          "a", merging && oneIn(2) ? pick("min", "max", wild(1) ? "sum" : "keep") : "replace");
    }
    if (!oneIn(3)) {
      properties.put("b", merging && oneIn(3) ? pick("keep", "max") : "replace");
    }
    if (oneIn(3)) {
      properties.put("l", merging && oneIn(2) ? "union" : "replace");
    }
    return properties;
  }

  private Map<String, String> row(boolean broken) {
    Map<String, String> row = new HashMap<>();
    row.put("id", "n" + random.nextInt(ids));
    row.put("to", "n" + random.nextInt(oneIn(2) ? 3 : ids));
    row.put("eid", "e" + random.nextInt(ids));
    row.put("rank", pick("0", "0", "1", "-2"));
    row.put("kind", wild(20) ? "Z" : tame && model == Model.TYPED ? "A" : pick("A", "B", "C"));
    row.put("link", wild(20) ? "Z" : pick("E", "F"));
    row.put("op", pick("x", "y", "y"));
    row.put("a", wild(15) ? pick("many", "300") : Integer.toString(random.nextInt(12)));
    row.put("b", pick("p", "q", "rs", "tuv"));
    row.put("l", pick("i", "i;j", "k;i", "j;j"));
    for (String column : broken ? List.of("a", "b", "l", "id", "to") : List.of("a", "b", "l")) {
      if (oneIn(column.length() == 1 ? 6 : 25)) {
        row.remove(column);
      }
    }
    return row;
  }

  private boolean wild(int odds) {
    return !tame && oneIn(odds);
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

package dev.graft.mapping;

import dev.graft.graph.Names;
import dev.graft.graph.Schema;
import dev.graft.input.InputFile;
import dev.graft.input.Layout;
import dev.graft.write.Mode;
import dev.graft.write.Prune;
import dev.graft.write.WriteRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mapping, compiled for one schema and one numbering of names. Immutable. */
public final class ImportPlan {
  /**
   * Where a {@link WriteRule} comes from.
   *
   * @param source its index in {@link Mapping#sources}
   * @param once the name under which the rule's files are remembered
   * @param labels the constant labels that it writes; none for a delete
   * @param anyLabel whether it writes labels that come from the data
   */
  public record RuleInfo(
      int source, boolean edges, @Nullable String once, List<String> labels, boolean anyLabel) {
    public boolean canWrite(boolean onEdges, String label) {
      return edges == onEdges && (anyLabel || labels.contains(label));
    }
  }

  private final List<Source> sources;
  private final List<List<PlannedRule>> rulesBySource = new ArrayList<>();
  private final List<WriteRule> writeRules = new ArrayList<>();
  private final List<RuleInfo> infos = new ArrayList<>();
  private final List<Prune> prunes = new ArrayList<>();

  private ImportPlan(List<Source> sources) {
    this.sources = sources;
  }

  /** Compiles a mapping for what its {@link Mapping#schemaOver} gave, or throws a mapping error. */
  public static ImportPlan compile(Mapping mapping, Schema schema, Names names) {
    ImportPlan plan = new ImportPlan(mapping.sources());
    for (Source source : mapping.sources()) {
      List<PlannedRule> rules = new ArrayList<>();
      for (Rule rule : source.rules) {
        PlannedRule planned = new PlannedRule(rule, source, schema, names, plan.writeRules.size());
        plan.add(planned, plan.rulesBySource.size());
        rules.add(planned);
      }
      plan.rulesBySource.add(rules);
    }
    return plan;
  }

  private void add(PlannedRule planned, int source) {
    Rule rule = planned.rule;
    LabelSpec labels = rule.target().labels();
    boolean writes = rule.mode() != Mode.DELETE;
    RuleInfo info =
        new RuleInfo(
            source,
            rule.target().edge(),
            rule.once(),
            writes ? labels.constants() : List.of(),
            writes && !labels.isConstant());
    for (WriteRule writeRule : planned.writeRules) {
      writeRules.add(writeRule);
      infos.add(info);
    }
    Prune prune = planned.prune();
    if (prune != null) {
      prunes.add(prune);
    }
  }

  /** By index, in the mapping's order. One rule of the mapping may have several in a row. */
  public List<WriteRule> rules() {
    return List.copyOf(writeRules);
  }

  /** By the index of the write rule. */
  public RuleInfo info(int rule) {
    return infos.get(rule);
  }

  public List<Prune> prunes() {
    return List.copyOf(prunes);
  }

  /**
   * Checks a file's header against a source's rules, or throws a mapping error. A binding serves
   * one reading of the file.
   */
  public Binding bind(int source, InputFile file, Layout layout) {
    return new Binding(sources.get(source), rulesBySource.get(source), file.name(), layout);
  }
}

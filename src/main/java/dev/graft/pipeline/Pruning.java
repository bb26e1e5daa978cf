package dev.graft.pipeline;

import dev.graft.graph.Names;
import dev.graft.graph.Texts;
import dev.graft.mapping.ImportPlan;
import dev.graft.mapping.ImportPlan.RuleInfo;
import dev.graft.mapping.Source;
import dev.graft.write.Prune;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which labels a run prunes: only those whose input is known to be whole. */
record Pruning(ImportPlan plan, List<Source> sources, Inputs inputs, OncePlan once, Names names) {
  /**
   * The prunes that take effect.
   *
   * @param lossyRules those that lost a write whose entity is unknown
   * @param warnings gains one for each label that is spared
   */
  List<Prune> select(BitSet lossyRules, List<String> warnings) {
    List<Prune> selected = new ArrayList<>();
    for (Prune prune : plan.prunes()) {
      String label = names.text(prune.label());
      String doubt = doubtAbout(prune.edges(), label, lossyRules);
      if (doubt == null) {
        selected.add(prune);
        continue;
      }
      String warning =
          (prune.edges() ? "edge" : "node")
              + " label "
              + Texts.quote(label)
              + " was not pruned, since the input may not list all of it: "
              + doubt;
      if (!warnings.contains(warning)) {
        warnings.add(warning);
      }
    }
    return selected;
  }

  private @Nullable String doubtAbout(boolean edges, String label, BitSet lossyRules) {
    int rules = plan.rules().size();
    for (int rule = 0; rule < rules; rule++) {
      RuleInfo info = plan.info(rule);
      if (!info.canWrite(edges, label)) {
        continue;
      }
      String source = "source " + Texts.quote(sources.get(info.source()).name());
      if (!inputs.takesPart(info.source())) {
        return sources.get(info.source()).optional()
            ? source + " was left out, or has no file. Give it one, or pass --no-prune"
            : source + " was left out. Run with all sources, or pass --no-prune";
      }
      if (lossyRules.get(rule)) {
        return source + " has a rejected row whose id is unknown. Mend it and run again";
      }
      if (info.once() != null && once.passesOverRows(info.once())) {
        return source + " has rows that were skipped, as once has counted them before";
      }
    }
    return null;
  }
}

package dev.graft.pipeline;

import dev.graft.graph.Allowance;
import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import dev.graft.mapping.Mapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges whether a run has more rejects than it may commit with.
 *
 * @param override replaces every limit of the mapping
 */
record RejectLimits(Mapping mapping, @Nullable Allowance override, OncePlan once) {
  /** The failure, if there is one; {@code read} has an entry for each source of the mapping. */
  @Nullable Failure check(List<Report.Source> read) {
    long rows = 0;
    long rejected = 0;
    for (int i = 0; i < read.size(); i++) {
      Report.Source source = read.get(i);
      String where = " of source " + Texts.quote(source.name());
      if (source.rejected() > 0 && once.countsSource(i)) {
        return failure(
            Texts.count(source.rejected(), "reject")
                + " in the rows"
                + where
                + ", which has a once rule and so may have none: the mended file would be counted"
                + " again. Mend the rows and run again");
      }
      Allowance own = override == null ? mapping.sources().get(i).maxRejects() : null;
      if (own == null) {
        rows += source.rows();
        rejected += source.rejected();
      } else if (!own.allows(source.rejected(), source.rows())) {
        return tooMany(source.rejected(), source.rows(), where, own);
      }
    }
    Allowance limit = override != null ? override : mapping.maxRejects();
    return limit.allows(rejected, rows) ? null : tooMany(rejected, rows, "", limit);
  }

  private static Failure tooMany(long rejected, long rows, String where, Allowance limit) {
    return failure(
        Texts.count(rejected, "reject")
            + " in "
            + Texts.count(rows, "row")
            + where
            + ", and maxRejects allows "
            + limit
            + ". Mend the rows, or allow more with maxRejects or --max-rejects");
  }

  private static Failure failure(String message) {
    return new Failure(Code.TOO_MANY_REJECTS, message);
  }
}

package dev.graft.pipeline;

import dev.graft.graph.Allowance;
import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import dev.graft.mapping.Mapping;
import dev.graft.write.Findings;
import dev.graft.write.PruneTally;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reasons for which a run that has read its input may still not commit, by precedence. */
record Guards(Mapping mapping, ImportRequest request, Inputs inputs, OncePlan once) {
  /** {@code read} has an entry for each source of the mapping. */
  @Nullable Failure firstFailure(List<Report.Source> read, Findings findings) {
    Failure failure = once.failure();
    if (failure == null && request.prune()) {
      failure = tooFewRows(read);
    }
    if (failure == null && findings.clash() != null) {
      failure = findings.clash().what();
    }
    if (failure == null) {
      failure = new RejectLimits(mapping, request.maxRejects(), once).check(read);
    }
    Allowance maxPrune = request.maxPrune() != null ? request.maxPrune() : mapping.maxPrune();
    for (PruneTally tally : findings.pruned()) {
      failure = failure != null ? failure : tally.exceeding(maxPrune);
    }
    return failure;
  }

  private @Nullable Failure tooFewRows(List<Report.Source> read) {
    for (int i = 0; i < read.size(); i++) {
      long least = mapping.sources().get(i).minRows();
      if (inputs.takesPart(i) && read.get(i).rows() < least) {
        return new Failure(
            Code.TOO_FEW_ROWS,
            ("source %s has %s, and its minRows is %s. Check that the input is whole; if it is"
                    + " meant to be partial, pass --no-prune")
                .formatted(
                    Texts.quote(read.get(i).name()),
                    Texts.count(read.get(i).rows(), "row"),
                    Texts.grouped(least)));
      }
    }
    return null;
  }
}

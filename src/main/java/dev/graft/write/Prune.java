package dev.graft.write;

import dev.graft.expr.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * A rule's claim that the input lists everything with its label.
 *
 * @param label the label's number
 * @param filter limits it to the entities for which this is true
 * @param fromOnly limits it to the edges from the nodes that the run addressed
 * @param line the rule's line in the mapping
 */
public record Prune(
    boolean edges, int label, @Nullable Evaluator<WriteScope> filter, boolean fromOnly, int line) {}

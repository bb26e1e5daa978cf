package dev.graft.write;

import dev.graft.expr.Evaluator;

/**
 * One line of a {@code set}.
 *
 * @param name the stored name's number
 */
public record Assignment(int name, Evaluator<WriteScope> value) {}

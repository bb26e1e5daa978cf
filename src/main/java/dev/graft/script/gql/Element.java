package dev.graft.script.gql;

import dev.graft.expr.Evaluator;
import dev.graft.script.run.Scope;
import java.util.List;
import java.util.Map;

/**
 * A node or an edge of a pattern.
 *
 * @param hints by name, what a {@code WHERE} says that it equals; they only narrow the search
 * @param idLists likewise, the lists that a {@code WHERE} says its id is in
 */
record Element(
    int variable,
    boolean named,
    Content content,
    Map<String, Evaluator<Scope>> hints,
    List<Evaluator<Scope>> idLists) {}

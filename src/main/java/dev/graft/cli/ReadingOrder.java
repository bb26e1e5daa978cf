package dev.graft.cli;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Orders changes for a person, since the store gives them in the order of their hashes. */
final class ReadingOrder {
  /** Nobody reads more, and the rest must not wait for a sort. */
  private static final int MOST_SORTED = 1000;

  private static final Comparator<Edge> EDGES =
      Comparator.comparing(Edge::from, Texts.BY_CODE_POINT)
          .thenComparing(Edge::label, Texts.BY_CODE_POINT)
          .thenComparing(Edge::to, Texts.BY_CODE_POINT)
          .thenComparingLong(Edge::rank)
          .thenComparing(edge -> Objects.toString(edge.id(), ""), Texts.BY_CODE_POINT);

  private ReadingOrder() {}

  /** Nodes by id, and then edges by where they start. */
  static Stream<Change> of(Stream<Change> changes) {
    Iterator<Change> rest = changes.iterator();
    List<Change> first = new ArrayList<>();
    while (first.size() < MOST_SORTED && rest.hasNext()) {
      first.add(rest.next());
    }
    first.sort((left, right) -> compare(left.entity(), right.entity()));
    return Stream.concat(
        first.stream(),
        StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(rest, Spliterator.ORDERED), false));
  }

  private static int compare(Entity left, Entity right) {
    if (left instanceof Node first && right instanceof Node second) {
      return Texts.compare(first.id(), second.id());
    }
    if (left instanceof Edge first && right instanceof Edge second) {
      return EDGES.compare(first, second);
    }
    return left instanceof Node ? -1 : 1;
  }
}

package dev.graft.output;

import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.output.Outline.Group;
import dev.graft.output.Outline.Link;
import dev.graft.store.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds an outline, by one pass over the nodes and one over the edges. */
final class OutlineCounter {
  /** Past these bounds, new sets of labels and new links count under one catch-all group. */
  private static final int MOST_GROUPS = 10_000;

  private static final int MOST_LINKS = 100_000;
  private static final int OTHERS = 0;

  private static final Comparator<@Nullable Group> BY_LABELS =
      Comparator.nullsLast(
          Comparator.comparing(group -> String.join("\0", group.labels()), Texts.BY_CODE_POINT));

  private record Ends(int from, int label, int to) {}

  private final Names names;
  private final NodeIndex groupOfNode;
  private final Map<List<String>, Integer> groupNumbers = new HashMap<>();
  private final List<List<String>> groupLabels = new ArrayList<>(List.of(List.of("(others)")));
  private final long[] groupSizes = new long[MOST_GROUPS];
  private final Map<Ends, long[]> linkSizes = new HashMap<>();
  private final Slice in = new Slice();
  private final Slice id = new Slice();

  private OutlineCounter(Snapshot graph, ScratchFile scratch) {
    names = graph.names();
    groupOfNode = new NodeIndex(graph.hasher(), scratch);
  }

  static Outline count(Snapshot graph) {
    try (ScratchFile scratch = new ScratchFile()) {
      OutlineCounter counter = new OutlineCounter(graph, scratch);
      Records.nodesOf(graph).forEach(counter::countNode);
      Records.edgesOf(graph).forEach(counter::countEdge);
      return counter.outline();
    }
  }

  private void countNode(Packed node) {
    List<String> labels = new ArrayList<>();
    for (int left = in.set(node.shape).readCount(); left > 0; left--) {
      labels.add(names.text(in.readCount()));
    }
    int group = groupNumbers.getOrDefault(labels, OTHERS);
    if (group == OTHERS && groupLabels.size() < MOST_GROUPS) {
      group = groupLabels.size();
      groupNumbers.put(labels, group);
      groupLabels.add(List.copyOf(labels));
    }
    groupSizes[group]++;
    groupOfNode.add(node.hash, group);
  }

  private void countEdge(Packed edge) {
    int from = groupOfNode.find(in.set(edge.endpoints()).readSized(id));
    int to = groupOfNode.find(in.readSized(id));
    Ends ends = new Ends(from, edge.firstLabel(), to);
    if (linkSizes.size() >= MOST_LINKS && !linkSizes.containsKey(ends)) {
      ends = new Ends(OTHERS, ends.label(), OTHERS);
    }
    linkSizes.computeIfAbsent(ends, unused -> new long[1])[0]++;
  }

  private Outline outline() {
    Map<Integer, Group> groups = new HashMap<>();
    boolean hasOthers = groupSizes[OTHERS] > 0 || linkSizes.size() > MOST_LINKS;
    for (int number = hasOthers ? OTHERS : OTHERS + 1; number < groupLabels.size(); number++) {
      groups.put(number, new Group(groupLabels.get(number), groupSizes[number]));
    }
    List<Link> links = new ArrayList<>();
    linkSizes.forEach(
        (ends, size) -> {
          String label = names.text(ends.label());
          links.add(new Link(groups.get(ends.from()), label, groups.get(ends.to()), size[0]));
        });
    links.sort(
        Comparator.comparingLong(Link::count)
            .reversed()
            .thenComparing(Link::label, Texts.BY_CODE_POINT)
            .thenComparing(Link::from, BY_LABELS)
            .thenComparing(Link::to, BY_LABELS));
    Comparator<Group> order =
        Comparator.comparingLong(Group::count).reversed().thenComparing(BY_LABELS);
    return new Outline(groups.values().stream().sorted(order).toList(), List.copyOf(links));
  }
}

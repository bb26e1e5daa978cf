package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.List;

/** Writes the parts that all guessed edge rules have. */
final class EdgeRule {
  final Block block = new Block();
  private final Table table;
  private final Warnings warnings;
  private final List<Reference> ends = new ArrayList<>();
  private boolean optional;

  EdgeRule(Table table, Warnings warnings) {
    this.table = table;
    this.warnings = warnings;
  }

  /** The file's topic, without the names of the two ends: KNOWS for "person_knows_person". */
  String labelBetween(Reference from, Reference to) {
    List<String> words = table.topic;
    int start = 0;
    int end = words.size();
    for (int i = 1; i < words.size(); i++) {
      start = isCalled(from, words.subList(0, i)) ? i : start;
      end = isCalled(to, words.subList(i, words.size())) ? i : end;
    }
    boolean verb = start > 0 && start < end && !words.subList(start, end).equals(List.of("to"));
    return Naming.edgeLabel(verb ? words.subList(start, end) : words);
  }

  private static boolean isCalled(Reference end, List<String> words) {
    return Naming.gist(Naming.words(end.space())).equals(Naming.gist(words));
  }

  /** An end that is the node which the same row writes. */
  EdgeRule from(NodeSet own) {
    block.put("from", own.id());
    optional |= own.hasGaps();
    return this;
  }

  EdgeRule end(String key, Reference reference) {
    return end(key, reference, List.of(reference.column()));
  }

  EdgeRule end(String key, Reference reference, List<Column> parts) {
    Column column = reference.column();
    if (!reference.named()) {
      String rivals = String.join(", ", reference.rivals());
      block.doubt(
          "only its values say that %s points to %s%s"
              .formatted(
                  Texts.quote(column.heading.name()),
                  reference.space(),
                  rivals.isEmpty() ? "" : "; they also fit " + rivals));
    }
    block.put(key, Ids.of(reference.prefix(), parts));
    ends.add(reference);
    boolean item = column.name().equals(Column.ITEM);
    optional |= item ? column.filled < column.scalars : !parts.stream().allMatch(table::isFull);
    return this;
  }

  /** Says that the rule cannot do without this column. */
  void needs(Column column) {
    optional |= !table.isFull(column);
  }

  /** Keeps apart the rows that agree in these columns, which would else be one edge. */
  void keepParallel(List<Column> identity, List<Column> properties) {
    if (!RowHashes.repeat(table, identity)) {
      return;
    }
    if (properties.isEmpty()) {
      block.doubt("some rows join the same two nodes, and become one edge");
    } else {
      block.doubt("some rows join the same two nodes; without this id they would be one edge");
      block.put("id", Ids.GENERATED);
    }
  }

  Block finish(List<Column> properties) {
    if (optional) {
      block.note("Rows with an empty end give no edge.").put("optional", true);
    }
    dangling();
    return block.putUnlessEmpty("properties", new PropertyList(table, warnings).of(properties));
  }

  private void dangling() {
    if (ends.stream().anyMatch(end -> end.targets().isEmpty())) {
      warnings.add(block, table.fileName(), "no file given has the nodes at these edges' ends");
      block.put("dangling", "allow");
      return;
    }
    for (Reference end : ends) {
      if (end.share() < 1) {
        warnings.add(
            block,
            table.fileName(),
            "%s%% of the ids in %s name no node; their edges are skipped"
                .formatted(
                    (int) Math.ceil(100 * (1 - end.share())), Texts.quote(end.column().name())));
      }
    }
    if (ends.stream().anyMatch(end -> end.share() < 1)) {
      block.put("dangling", "skip");
    } else if (!ends.stream().allMatch(Reference::isKnownExactly)) {
      block.doubt(
          "only a sample of the ids was compared; without this, an unknown one is a reject");
      block.put("dangling", "skip");
    }
  }
}

package dev.graft.output;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Packed;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import dev.graft.store.Finder;
import dev.graft.store.Scan;
import dev.graft.store.Snapshot;
import java.util.List;
import java.util.function.Consumer;

/** The difference between two versions of one store. */
public final class VersionPair implements Difference, AutoCloseable {
  private final Snapshot before;
  private final Snapshot after;
  private final ScratchFile scratch = new ScratchFile();
  private final NodeLookup nodesAfter;

  public VersionPair(Snapshot before, Snapshot after) {
    this.before = before;
    this.after = after;
    this.nodesAfter = new NodeLookup(after, scratch);
  }

  @Override
  public Schema schemaBefore() {
    return before.version() == 0 ? Schema.OPEN : before.schema();
  }

  @Override
  public Schema schemaAfter() {
    // The way to the empty graph deletes entities, and leaves the schema alone.
    return after.version() == 0 ? schemaBefore() : after.schema();
  }

  @Override
  public Iterable<Change> changes() {
    return after.changesSince(before);
  }

  @Override
  public boolean hasEndsOf(Edge edge) {
    return nodesAfter.hasEndsOf(edge);
  }

  @Override
  public void forEachEdgeMadeWhole(Consumer<Edge> action) {
    NodeLookup nodesBefore = new NodeLookup(before, scratch);
    for (Kind kind : List.of(Kind.ID_EDGE, Kind.RANKED_EDGE)) {
      Finder inBefore = before.finder(kind);
      for (Scan edges = after.scan(kind); edges.next(); ) {
        Edge edge = (Edge) after.packer().unpack(edges.record());
        if (!nodesBefore.hasEndsOf(edge)
            && hasEndsOf(edge)
            && inBefore.find(before.packer().pack(edge)) != null) {
          action.accept(edge);
        }
      }
    }
  }

  @Override
  public boolean strandsEdges() {
    NodeIndex deleted = new NodeIndex(after.hasher(), scratch);
    for (Change change : changes()) {
      if (!(change.entity() instanceof Node node)) {
        break;
      }
      if (change.after() == null) {
        deleted.add(after.hasher().ofId(Slice.of(node.id())), 0);
      }
    }
    return !deleted.isEmpty() && hasEdgeAt(deleted);
  }

  private boolean hasEdgeAt(NodeIndex some) {
    Slice ends = new Slice();
    Slice id = new Slice();
    Records.Cursor edges = Records.edgesOf(after).open();
    for (Packed edge = edges.next(); edge != null; edge = edges.next()) {
      if (some.find(ends.set(edge.endpoints()).readSized(id)) != NodeIndex.ABSENT
          || some.find(ends.readSized(id)) != NodeIndex.ABSENT) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() {
    scratch.close();
  }
}

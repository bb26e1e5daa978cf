package dev.graft.output;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Packed;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import dev.graft.graph.Stats;
import dev.graft.graph.Texts;
import dev.graft.store.Snapshot;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a snapshot that an export asks for, in the order that it asks for. */
final class Selection implements Content, AutoCloseable {
  private static final long MOST_SORT_MEMORY = 64 << 20;

  private final Snapshot graph;
  private final boolean sorted;
  private final BitSet labels = new BitSet();
  private final ScratchFile scratch = new ScratchFile();
  private @Nullable Records nodes;
  private @Nullable Records edges;
  private @Nullable NodeIndex index;

  Selection(Snapshot graph, Set<String> labels, boolean sorted, Warnings warnings) {
    this.graph = graph;
    this.sorted = sorted;
    if (!labels.isEmpty()) {
      choose(labels, warnings);
    }
  }

  private void choose(Set<String> chosen, Warnings warnings) {
    Stats stats = graph.stats();
    Set<String> known = new TreeSet<>(stats.nodeLabels().keySet());
    known.addAll(stats.edgeLabels().keySet());
    known.remove("");
    for (String label : new TreeSet<>(chosen)) {
      labels.set(graph.names().number(label));
      if (!known.contains(label)) {
        warnings.add(
            "nothing has the label " + Texts.quote(label) + Texts.didYouMean(label, known));
      }
    }
  }

  Records nodeRecords() {
    if (nodes == null) {
      nodes = ordered(filtered(Records.nodesOf(graph)));
    }
    return nodes;
  }

  Records edgeRecords() {
    if (edges == null) {
      edges = ordered(filtered(Records.edgesOf(graph)));
    }
    return edges;
  }

  private Records ordered(Records records) {
    if (!sorted) {
      return records;
    }
    long memory = Math.min(MOST_SORT_MEMORY, Runtime.getRuntime().maxMemory() / 8);
    return new SortedRecords(records, graph.names(), new ExternalSort(scratch, memory));
  }

  private Records filtered(Records records) {
    if (labels.isEmpty()) {
      return records;
    }
    return () -> {
      Records.Cursor all = records.open();
      return () -> {
        Packed record = all.next();
        while (record != null && !isChosen(record)) {
          record = all.next();
        }
        return record;
      };
    };
  }

  private boolean isChosen(Packed record) {
    Slice shape = new Slice().set(record.shape);
    for (int left = shape.readCount(); left > 0; left--) {
      if (labels.get(shape.readCount())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Schema schema() {
    return graph.schema();
  }

  @Override
  public Iterable<Node> nodes() {
    return () -> entities(nodeRecords()).map(Node.class::cast).iterator();
  }

  @Override
  public Iterable<Edge> edges() {
    return () -> entities(edgeRecords()).map(Edge.class::cast).iterator();
  }

  private Stream<Entity> entities(Records records) {
    Records.Cursor cursor = records.open();
    return Stream.iterate(cursor.next(), Objects::nonNull, unused -> cursor.next())
        .map(graph.packer()::unpack);
  }

  @Override
  public boolean hasEndsOf(Edge edge) {
    if (index == null) {
      index = NodeIndex.of(filtered(Records.nodesOf(graph)), graph.hasher(), scratch);
    }
    return index.contains(edge.from()) && index.contains(edge.to());
  }

  @Override
  public void close() {
    scratch.close();
  }
}

package dev.graft.script.edit;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Slice;
import dev.graft.graph.Values;
import dev.graft.store.edits.Index;
import dev.graft.store.edits.Overlay;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Reads a graph as the writes so far left it. A receiver may read further, but not write. */
public final class Lookups {
  private static final List<Kind> NODES = List.of(Kind.NODE);
  private static final List<Kind> EDGES = List.of(Kind.ID_EDGE, Kind.RANKED_EDGE);
  private static final int FEW_SEARCHES = 8;

  private final Overlay overlay;
  private final Packer packer;
  private final Map<List<Object>, Index> indexes = new HashMap<>();
  private final Map<String, Long> searches = new HashMap<>();

  Lookups(Overlay overlay, Packer packer) {
    this.overlay = overlay;
    this.packer = packer;
  }

  public @Nullable Node node(String id) {
    return (Node) find(packer.key(Kind.NODE, id));
  }

  public @Nullable Edge edge(String id) {
    return (Edge) find(packer.key(Kind.ID_EDGE, id));
  }

  public @Nullable Edge edge(EdgeKey key) {
    return (Edge) find(packer.pack(key.bare()));
  }

  /** The entity with the identity of another, as it is now. */
  public @Nullable Entity again(Entity entity) {
    return entity instanceof Edge edge ? edge(EdgeKey.of(edge)) : node(((Node) entity).id());
  }

  private @Nullable Entity find(Packed key) {
    Packed record = overlay.find(key);
    return record == null ? null : packer.unpack(record);
  }

  /** Each node, or each edge, that has the label if one is given. */
  public void withLabel(boolean nodes, @Nullable String label, Consumer<Entity> receiver) {
    if (label == null) {
      for (Kind kind : nodes ? NODES : EDGES) {
        overlay.forEach(kind, record -> receiver.accept(packer.unpack(record)));
      }
      return;
    }
    int number = packer.names().number(label);
    Index index = index(nodes, "label", label, record -> record.hasLabel(number) ? 1 : 0);
    index.forEach(1, record -> receiver.accept(packer.unpack(record)));
  }

  /** Whether {@link #withValue} can search for it. */
  public static boolean isSearchable(@Nullable Object value) {
    return value instanceof String || value instanceof Number;
  }

  /** Counts a search by that property, and returns whether there have been many. */
  public boolean isSoughtOften(String name) {
    return searches.merge(name, 1L, Long::sum) > FEW_SEARCHES;
  }

  /** Each node, or each edge, whose property equals the value, and perhaps a few more. */
  public void withValue(boolean nodes, String name, Object value, Consumer<Entity> receiver) {
    ToLongFunction<Packed> hashOf = record -> hashOf(packer.unpack(record).properties().get(name));
    index(nodes, "value", name, hashOf)
        .forEach(hashOf(value), record -> receiver.accept(packer.unpack(record)));
  }

  /** Numbers of any type that are equal have one hash. */
  private long hashOf(@Nullable Object value) {
    if (value instanceof Long whole) {
      return Double.doubleToLongBits(whole.doubleValue()) * 3 | 1;
    }
    if (value instanceof Number number) {
      return Double.doubleToLongBits(Double.parseDouble(Values.text(number)) + 0.0) * 3 | 1;
    }
    return value instanceof String text ? packer.hasher().ofId(Slice.of(text)) | 1 : Index.LEFT_OUT;
  }

  /** Each edge from one node, to one node, or between two; null stands for any. */
  public void edges(@Nullable String from, @Nullable String to, Consumer<Edge> receiver) {
    boolean byFrom = from != null;
    boolean byTo = to != null;
    ToLongFunction<Packed> hashOf =
        record -> {
          Slice in = new Slice().set(record.endpoints());
          Slice source = in.readSized(new Slice());
          return hashOfEnds(byFrom ? source : null, byTo ? in.readSized(new Slice()) : null);
        };
    index(false, "ends", List.of(byFrom, byTo), hashOf)
        .forEach(
            hashOfEnds(from == null ? null : Slice.of(from), to == null ? null : Slice.of(to)),
            record -> {
              Edge edge = (Edge) packer.unpack(record);
              if ((!byFrom || edge.from().equals(from)) && (!byTo || edge.to().equals(to))) {
                receiver.accept(edge);
              }
            });
  }

  private long hashOfEnds(@Nullable Slice from, @Nullable Slice to) {
    long first = from == null ? 0 : packer.hasher().ofId(from);
    return (first * 31 + (to == null ? 0 : packer.hasher().ofId(to))) | 1;
  }

  /** Each edge that starts or ends at the node, once. */
  public void edgesAt(String id, Consumer<Edge> receiver) {
    edges(id, null, receiver);
    edges(
        null,
        id,
        edge -> {
          if (!edge.from().equals(id)) {
            receiver.accept(edge);
          }
        });
  }

  private Index index(boolean nodes, String by, Object which, ToLongFunction<Packed> hashOf) {
    return indexes.computeIfAbsent(
        List.of(nodes, by, which), key -> overlay.index(nodes ? NODES : EDGES, hashOf));
  }
}

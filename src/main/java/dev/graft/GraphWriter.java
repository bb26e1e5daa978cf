package dev.graft;

import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.GraftException;
import dev.graft.graph.Node;
import dev.graft.graph.Rejection;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import dev.graft.script.edit.EdgeKey;
import dev.graft.script.edit.EditAccount;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.edit.Ids;
import dev.graft.script.edit.Lookups;
import dev.graft.script.edit.Rules;
import dev.graft.store.Transaction;
import dev.graft.write.WriteRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes from code, which become one new version at {@link #commit} or not at all. It holds the
 * store's lock until then, or until it is closed. Reads see the writes so far, and there may be
 * more writes than memory holds. For one thread.
 *
 * <p>A write that the graph refuses throws a {@link GraftException} with the reject's code, and
 * changes nothing; the writer can go on. In a tagged graph a node's properties are named {@code
 * tag.name}.
 */
public final class GraphWriter implements AutoCloseable {
  private static final String SOURCE = "api";

  private final Transaction transaction;
  private final GraphEditor editor;
  private final long start = System.nanoTime();
  private boolean allowDangling;
  private long writes;
  private boolean ended;

  GraphWriter(Transaction transaction) {
    this.transaction = transaction;
    editor = new GraphEditor(transaction, transaction.base().schema(), GraphEditor.defaultMemory());
  }

  /** True lets an edge be written although an endpoint is not there; else that is "dangling". */
  public GraphWriter allowDangling(boolean allowDangling) {
    this.allowDangling = allowDangling;
    return this;
  }

  /** Creates the entity, or adds its labels and writes its properties. A null value removes one. */
  public GraphWriter upsert(Entity entity) {
    return write(Rules.UPSERT, entity);
  }

  /** Creates the entity, or replaces all of it; in a tagged graph, the tags that it has. */
  public GraphWriter overwrite(Entity entity) {
    return write(Rules.OVERWRITE, entity);
  }

  /** Creates the entity; one that is there with other content is a "duplicate". */
  public GraphWriter insert(Entity entity) {
    return write(Rules.INSERT, entity);
  }

  /** Creates the entity, unless it is there. */
  public GraphWriter insertIfAbsent(Entity entity) {
    return write(Rules.INSERT_IF_ABSENT, entity);
  }

  /** As {@link #upsert}, but an entity that is absent is "not-found". */
  public GraphWriter update(Entity entity) {
    return write(Rules.UPDATE, entity);
  }

  /** Removes the node with all its edges, if it is there. */
  public GraphWriter deleteNode(String id) {
    return write(() -> editor.deleteNode(nodeId(CallerValues.text(id)), true));
  }

  /** Removes the edge with this one's identity, if it is there. */
  public GraphWriter deleteEdge(Edge edge) {
    return write(() -> editor.writeEdge(Rules.DELETE, keyOf(edge), CallerValues.of(edge)));
  }

  /** The node as the writes so far left it. */
  public Optional<Node> node(String id) {
    return Optional.ofNullable(lookups().node(id));
  }

  /** The edge with that id. */
  public Optional<Edge> edge(String id) {
    return Optional.ofNullable(lookups().edge(id));
  }

  /** The edge without an id that has this identity. */
  public Optional<Edge> edge(String from, String label, long rank, String to) {
    return Optional.ofNullable(lookups().edge(new EdgeKey(null, label, from, to, rank)));
  }

  /** The edges that start or end at the node, in no set order. */
  public List<Edge> edgesOf(String nodeId) {
    List<Edge> edges = new ArrayList<>();
    lookups().edgesAt(nodeId, edges::add);
    return edges;
  }

  /** Makes a version if the writes changed anything, counted by net effect, and closes. */
  public Report commit() {
    checkOpen();
    try {
      Report.Source source = new Report.Source(SOURCE, writes, 0, Map.of());
      return editor.commit(new EditAccount("write", source, List.of(), List.of(), start));
    } finally {
      close();
    }
  }

  /** Drops the writes unless they were committed, and releases the lock. */
  @Override
  public void close() {
    ended = true;
    try (transaction) {
      editor.close();
    }
  }

  private GraphWriter write(WriteRule rule, Entity entity) {
    return write(
        () -> {
          Map<String, @Nullable Object> values = CallerValues.of(entity);
          if (entity instanceof Edge edge) {
            EdgeKey key = keyOf(edge);
            checkEndpoint(key.from(), edge);
            checkEndpoint(key.to(), edge);
            editor.writeEdge(rule, key, values);
          } else {
            editor.writeNode(rule, nodeId(((Node) entity).id()), entity.labels(), values);
          }
        });
  }

  private GraphWriter write(Runnable work) {
    checkOpen();
    try {
      editor.atomically(0, work);
    } catch (Rejection e) {
      throw new GraftException(e.code(), e.reason());
    }
    writes++;
    return this;
  }

  private void checkEndpoint(String id, Edge edge) {
    if (!allowDangling && editor.lookups().node(id) == null) {
      throw new Rejection(
          Code.DANGLING,
          edge.describe() + " needs node " + Texts.quote(id) + "; write that first, or allow it");
    }
  }

  private EdgeKey keyOf(Edge edge) {
    String id = edge.id() == null ? null : Ids.of(edge.id());
    return new EdgeKey(id, edge.label(), nodeId(edge.from()), nodeId(edge.to()), edge.rank());
  }

  private String nodeId(String id) {
    return Ids.ofNode(id, editor.schema().idType());
  }

  private Lookups lookups() {
    checkOpen();
    return editor.lookups();
  }

  private void checkOpen() {
    if (ended) {
      throw new IllegalStateException("the writer is committed or closed");
    }
  }
}

package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Change;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Hash128;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Node;
import dev.graft.graph.Origin;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Schema;
import dev.graft.graph.Stats;
import dev.graft.graph.Version;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One whole version of a graph, which nothing that happens to the store afterwards can change. Safe
 * for many threads.
 */
public final class Snapshot implements AutoCloseable {
  private static final List<Kind> EDGE_KINDS = List.of(Kind.ID_EDGE, Kind.RANKED_EDGE);

  private final Disk disk;
  private final Packer packer;
  private final Manifest manifest;
  private final VersionEntry entry;
  private final OpenFiles files;
  private final List<List<LayerPages>> pagesByKind = new ArrayList<>();
  private final Map<String, Origins> originsByLayer = new HashMap<>();

  Snapshot(Disk disk, Names names, Manifest manifest, VersionEntry entry, OpenFiles files) {
    this.disk = disk;
    this.packer = new Packer(names, new KeyHasher(manifest.seed()));
    this.manifest = manifest;
    this.entry = entry;
    this.files = files;
    for (Kind kind : Kind.values()) {
      pagesByKind.add(pagesAbove(0, kind));
    }
  }

  /** The graph of a store that does not exist, on which to begin scratch transactions. */
  public static Snapshot empty() {
    return ofNewStore(Disk.LOCAL, new Names());
  }

  static Snapshot ofNewStore(Disk disk, Names names) {
    Manifest manifest = Manifest.ofNewStore(disk);
    return new Snapshot(disk, names, manifest, manifest.newest(), new OpenFiles());
  }

  /** The disk that it is read through, for the scratch files of work on it. */
  public Disk disk() {
    return disk;
  }

  /** Whether there is no store yet, and so no schema to keep to. */
  public boolean isNew() {
    return manifest.versions().isEmpty();
  }

  /** The version's number; 0 for the empty graph. */
  public long version() {
    return entry.number();
  }

  /** The version's entry in the log. */
  public Version info() {
    return LogCodec.read(entry, files);
  }

  /** 32 hex digits, drawn when the store was made. */
  public String storeIdentity() {
    return manifest.identity().toString();
  }

  /** The size of the store, with all its versions. */
  public long storeBytes() {
    return manifest.storeBytes();
  }

  public Hash128 fingerprint() {
    return entry.fingerprint();
  }

  /** {@link Schema#OPEN} for a new store. */
  public Schema schema() {
    return isNew() ? Schema.OPEN : SchemaCodec.read(files.read(entry.schema()));
  }

  public Stats stats() {
    return counters().stats();
  }

  public Ledger ledger() {
    Bytes joined = new Bytes();
    for (Blob piece : entry.ledger()) {
      joined.put(files.read(piece));
    }
    return new Ledger(joined);
  }

  /** The receipts with those keys whose runs ended with this graph, schema and ledger. */
  public List<Receipt> receipts(Hash128 run, Hash128 sizes) {
    return manifest.receipts().matching(entry.state(), run, sizes);
  }

  public Names names() {
    return packer.names();
  }

  public KeyHasher hasher() {
    return packer.hasher();
  }

  public Packer packer() {
    return packer;
  }

  public Finder finder(Kind kind) {
    return new Finder(pages(kind), kind, packer);
  }

  public Scan scan(Kind kind) {
    return scan(kind, 0, -1);
  }

  /** The records from one unsigned hash to another, both included. */
  public Scan scan(Kind kind, long firstHash, long lastHash) {
    return new Scan(pages(kind), kind, packer, firstHash, lastHash);
  }

  public @Nullable Node node(String id) {
    return (Node) entity(Kind.NODE, id);
  }

  public @Nullable Edge edge(String id) {
    return (Edge) entity(Kind.ID_EDGE, id);
  }

  private @Nullable Entity entity(Kind kind, String id) {
    Packed record = finder(kind).find(packer.key(kind, id));
    return record == null ? null : packer.unpack(record);
  }

  /** In the store's order, which differs from store to store. */
  public Iterable<Node> nodes() {
    return new Entities<>(this, Node.class, List.of(Kind.NODE), null);
  }

  public Iterable<Edge> edges() {
    return new Entities<>(this, Edge.class, EDGE_KINDS, null);
  }

  /** The edges that start or end at any of the nodes, each once. It reads all edges. */
  public Iterable<Edge> edgesOf(Collection<String> nodeIds) {
    return new Entities<>(this, Edge.class, EDGE_KINDS, new HashSet<>(nodeIds));
  }

  /** Null if the graph has no entity with that identity. */
  public @Nullable Origin origin(Entity entity) {
    Packed key = packer.pack(entity);
    LayerFinder holder = finder(key.kind).newestWith(key);
    if (holder == null) {
      return null;
    }
    Packed record = holder.found();
    return record == null ? null : originsOf(holder.layer()).of(record);
  }

  private synchronized Origins originsOf(Layer layer) {
    Origins origins = originsByLayer.get(layer.id());
    if (origins == null) {
      origins = Origins.read(files.read(layer.origins()));
      originsByLayer.put(layer.id(), origins);
    }
    return origins;
  }

  /**
   * What turns another graph into this one: nodes, then edges. The other may be older or newer, but
   * must come from the same store or the same {@link #empty} snapshot.
   */
  public Iterable<Change> changesSince(Snapshot other) {
    return () -> new Differences(other, this).changes();
  }

  /** The counts of {@link #changesSince}; none is of unchanged entities. */
  public ChangeSummary summarySince(Snapshot other) {
    return new Differences(other, this).tally().counters().summary();
  }

  /**
   * Begins a transaction on this graph that takes no lock and writes only scratch files, outside
   * the store. Close it before this snapshot.
   */
  public Transaction beginScratch() {
    return new Transaction(this, false, Folder.temporary(disk), null);
  }

  @Override
  public void close() {
    files.close();
  }

  Manifest manifest() {
    return manifest;
  }

  VersionEntry entry() {
    return entry;
  }

  OpenFiles files() {
    return files;
  }

  Counters counters() {
    return Counters.read(files.read(entry.counts()));
  }

  List<LayerPages> pages(Kind kind) {
    return pagesByKind.get(kind.code());
  }

  /** Newest first, and without the oldest {@code skipped} layers. */
  List<LayerPages> pagesAbove(int skipped, Kind kind) {
    return LayerPages.of(entry.layers().subList(skipped, entry.layers().size()), kind, files);
  }
}

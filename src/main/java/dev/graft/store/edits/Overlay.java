package dev.graft.store.edits;

import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Stats;
import dev.graft.store.Finder;
import dev.graft.store.LayerWriter;
import dev.graft.store.Scan;
import dev.graft.store.Snapshot;
import dev.graft.store.Transaction;
import dev.graft.store.edits.Slots.Slot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's base with changes laid over it, which reads see and which can be taken back. What
 * outgrows its memory goes to the transaction's scratch folder. For one thread.
 */
public final class Overlay implements AutoCloseable {
  /** Works out what becomes of a record; null is absent. */
  public interface Change {
    @Nullable Packed apply(@Nullable Packed current);
  }

  /** One look-up in the snapshot reads a page, which costs as much as copying this many records. */
  private static final int RECORDS_PER_LOOKUP = 32;

  private static final int FREE_LOOKUPS = 256;
  private static final int MOST_INDEXES = 32;
  private static final long WRITER_BYTES = 16 << 20;

  private final Transaction transaction;
  private final Snapshot base;
  private final List<ScratchPages> files = new ArrayList<>();
  private final ScratchPages treePages;
  private final Slots slots;
  private final long spoolBytes;
  private final Map<Kind, Finder> finders = new EnumMap<>(Kind.class);
  private final long[] lookups = new long[Kind.values().length];
  private final List<Index> indexes = new ArrayList<>();

  /** The kinds of which every record has a slot, so that the snapshot need not be asked. */
  private final Set<Kind> copied = EnumSet.noneOf(Kind.class);

  public Overlay(Transaction transaction, long memory) {
    this.transaction = transaction;
    base = transaction.base();
    ScratchPages trees = pages("edit-trees", memory / 16 * 7);
    treePages = trees;
    slots = new Slots(new Spool(pages("edit-log", memory / 2)), () -> new PairTree(trees));
    spoolBytes = memory / 32;
    if (base.isNew()) {
      copied.addAll(EnumSet.allOf(Kind.class));
    }
  }

  private ScratchPages pages(String name, long memory) {
    ScratchPages pages = new ScratchPages(() -> scratchFile(name), memory);
    files.add(pages);
    return pages;
  }

  private Path scratchFile(String name) {
    return transaction.scratchFolder().resolve(name);
  }

  /** Room for what the caller must keep while it changes the records that it came from. */
  public Spool newSpool() {
    return new Spool(pages("edit-spool-" + files.size(), spoolBytes));
  }

  /** The record with that key, which holds until the next call. */
  public @Nullable Packed find(Packed key) {
    return current(slotOf(key), key);
  }

  /** Changes one record. Whatever comes of it, the record counts as addressed. */
  public void change(Packed key, Change change) {
    Slot slot = slotOf(key);
    Packed before = current(slot, key);
    Packed after = change.apply(before);
    if (before != null || after != null) {
      slot = slot != null ? slot : slots.add(key);
      boolean same = before != null && after != null && before.sameContent(after);
      slots.write(slot, same && slot.state() != 0 ? before : after);
      index(slot, after);
    }
  }

  private @Nullable Slot slotOf(Packed key) {
    long done = ++lookups[key.kind.code()];
    if (done % FREE_LOOKUPS == 0 && !copied.contains(key.kind)) {
      Stats stats = base.stats();
      if (done > (key.kind == Kind.NODE ? stats.nodes() : stats.edges()) / RECORDS_PER_LOOKUP) {
        copyIn(key.kind);
      }
    }
    return slots.find(key);
  }

  private @Nullable Packed current(@Nullable Slot slot, Packed key) {
    if (slot != null && slot.state() != 0) {
      return slots.record(slot);
    }
    return slot == null && copied.contains(key.kind)
        ? null
        : finders.computeIfAbsent(key.kind, base::finder).find(key);
  }

  @Nullable Packed recordAt(long slotAddress) {
    Slot slot = slots.at(slotAddress);
    return current(slot, slot.key());
  }

  private void copyIn(Kind kind) {
    if (copied.add(kind)) {
      for (Scan scan = base.scan(kind); scan.next(); ) {
        Slot slot = slots.find(scan.record());
        if (slot == null || slot.state() == 0) {
          slots.copyIn(slot != null ? slot : slots.add(scan.record()), scan.record());
        }
      }
    }
  }

  /** Hands over each record of a kind. The receiver may read, but not write. */
  public void forEach(Kind kind, Consumer<Packed> receiver) {
    boolean onlySlots = copied.contains(kind);
    if (!onlySlots) {
      for (Scan scan = base.scan(kind); scan.next(); ) {
        Slot slot = slots.find(scan.record());
        Packed record = slot == null || slot.state() == 0 ? scan.record() : slots.record(slot);
        if (record != null) {
          receiver.accept(record);
        }
      }
    }
    Finder inBase = base.finder(kind);
    slots.forEach(
        kind,
        slot -> {
          Packed record = current(slot, slot.key());
          if (record != null && (onlySlots || inBase.find(slot.key()) == null)) {
            receiver.accept(record);
          }
        });
  }

  /**
   * A way to find records by something other than their key.
   *
   * @param hashOf gives the hash of that, or {@link Index#LEFT_OUT}
   */
  public Index index(List<Kind> kinds, ToLongFunction<Packed> hashOf) {
    return new Index(this, kinds, hashOf);
  }

  /** Fills the index and keeps it true from now on, unless there are too many to keep. */
  void build(Index index, List<Kind> kinds) {
    if (indexes.size() < MOST_INDEXES) {
      indexes.add(index);
      index.keepIn(new PairTree(treePages));
      for (Kind kind : kinds) {
        copyIn(kind);
        slots.forEach(kind, slot -> index.add(slot.address(), current(slot, slot.key())));
      }
    }
  }

  private void index(Slot slot, @Nullable Packed record) {
    for (int i = 0; i < indexes.size(); i++) {
      indexes.get(i).add(slot.address(), record);
    }
  }

  /** The present, for {@link #rollBackTo}. */
  public long mark() {
    return slots.mark();
  }

  public void rollBackTo(long mark) {
    while (slots.mark() != mark) {
      Slot slot = slots.takeBack();
      if (!indexes.isEmpty()) {
        index(slot, current(slot, slot.key()));
      }
    }
  }

  /** Writes the net effect of the changes into the transaction, which can then be committed. */
  public void flush() {
    LayerWriter writer = transaction.writer(WRITER_BYTES);
    List<Slot> sameHash = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Finder before = base.finder(kind);
      slots.forEach(
          kind,
          slot -> {
            if (!sameHash.isEmpty() && sameHash.get(0).key().hash != slot.key().hash) {
              drain(sameHash, before, writer);
            }
            if (slots.wasWritten(slot)) {
              sameHash.add(slot);
            }
          });
      drain(sameHash, before, writer);
    }
    writer.finish();
  }

  private void drain(List<Slot> sameHash, Finder before, LayerWriter writer) {
    if (sameHash.size() > 1) {
      sameHash.sort((left, right) -> left.key().compareKey(right.key(), base.names()));
    }
    for (Slot slot : sameHash) {
      writer.change(before.find(slot.key()), slots.record(slot));
    }
    sameHash.clear();
  }

  @Override
  public void close() {
    files.forEach(ScratchPages::close);
  }
}

package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Slice;

/** A decoded page, whose buffers serve for one page after another. */
final class Page {
  static final int PLAIN_CODEC = 0;

  // A record's head holds these flags, and above them the length of its values plus one.
  static final int OTHER_SHAPE = 1;
  static final int SAME_FROM = 2;
  static final int RANK_ZERO = 4;
  static final int FLAG_BITS = 3;
  static final int TOMBSTONE = 0;

  // The fields that are kept for each record.
  private static final int KEY_START = 0;
  private static final int KEY_END = 1;
  private static final int VALUES_START = 2;
  private static final int VALUES_SIZE = 3;
  private static final int SHAPE = 4;
  private static final int FIELDS = 5;

  /** A search tries this many records after the last one found before it bisects. */
  private static final int NEARBY = 8;

  private final Kind kind;
  private final Names names;
  private final KeyHasher hasher;

  private final Bytes content = new Bytes();
  private final Bytes shapes = new Bytes();

  /** The whole keys of ranked edges, which the page holds in parts. */
  private final Bytes rankedKeys = new Bytes();

  private final Column files = new Column();
  private final Column lines = new Column();
  private final Slice in = new Slice();
  private final Slice part = new Slice();

  private int[] nameNumbers = {};
  private int[] shapeBounds = {};
  private int[] fields = {};

  /** Each record's {@link #order}, and then the highest one as a stop. */
  private long[] orders = {};

  private int count;
  private int shape;
  private int fromStart;
  private int fromEnd;
  private long fromHash;

  Page(Kind kind, Packer packer) {
    this.kind = kind;
    this.names = packer.names();
    this.hasher = packer.hasher();
  }

  /** Maps a hash to a signed number that sorts as the unsigned hash does, and back. */
  static long order(long hash) {
    return hash ^ Long.MIN_VALUE;
  }

  void load(DataFile file, long offset, int length, int checksum) {
    count = 0;
    file.read(offset, length, checksum, content);
    int codec = in.set(content).readByte();
    if (codec != PLAIN_CODEC) {
      throw DataFile.newerFormat(file.path(), "page codec " + codec);
    }
    int records = in.readCount();
    readNames();
    readShapes();
    files.read(in, records);
    lines.read(in, records);
    if (orders.length <= records) {
      orders = new long[records + records / 4 + 1];
      fields = new int[orders.length * FIELDS];
    }
    rankedKeys.clear();
    readRecords(records);
    orders[records] = Long.MAX_VALUE;
    count = records;
  }

  private void readNames() {
    int size = in.readCount();
    if (nameNumbers.length < size) {
      nameNumbers = new int[2 * size];
    }
    for (int i = 0; i < size; i++) {
      nameNumbers[i] = names.number(in.readText());
    }
  }

  private void readShapes() {
    int size = in.readCount();
    if (shapeBounds.length <= size) {
      shapeBounds = new int[2 * size + 1];
    }
    shapes.clear();
    for (int i = 0; i < size; i++) {
      int labels = in.readSized(part).readCount();
      shapes.putVarint(labels);
      for (int label = 0; label < labels; label++) {
        shapes.putVarint(nameNumbers[part.readCount()]);
      }
      while (!part.isEmpty()) {
        shapes.putVarint(nameNumbers[part.readCount()]).putByte(part.readByte());
      }
      shapeBounds[i + 1] = shapes.size();
    }
  }

  private void readRecords(int records) {
    for (int index = 0; index < records; index++) {
      long head = in.readVarint();
      if ((head & OTHER_SHAPE) != 0) {
        shape = in.readCount();
      }
      int at = index * FIELDS;
      int size = (int) (head >>> FLAG_BITS);
      orders[index] = order(kind == Kind.RANKED_EDGE ? readRanked(head, at) : readId(size, at));
      fields[at + VALUES_START] = in.start();
      fields[at + VALUES_SIZE] = size;
      fields[at + SHAPE] = shape;
      in.skip(Math.max(0, size - 1));
    }
  }

  private long readId(int size, int at) {
    fields[at + KEY_START] = in.start();
    long hash = hasher.ofId(in.readSized(part));
    fields[at + KEY_END] = in.start();
    if (kind == Kind.ID_EDGE && size != TOMBSTONE) {
      in.skipSized();
      in.skipSized();
    }
    return hash;
  }

  private long readRanked(long head, int at) {
    if ((head & SAME_FROM) == 0) {
      fromStart = in.start();
      fromHash = hasher.ofId(in.readSized(part));
      fromEnd = in.start();
    }
    int toStart = in.start();
    long toHash = hasher.ofId(in.readSized(part));
    fields[at + KEY_START] = rankedKeys.size();
    rankedKeys.put(in.array(), fromStart, fromEnd).put(in.array(), toStart, in.start());
    rankedKeys.putVarint((head & RANK_ZERO) != 0 ? 0 : in.readVarint());
    fields[at + KEY_END] = rankedKeys.size();
    return KeyHasher.ofRankedEdge(fromHash, toHash);
  }

  int count() {
    return count;
  }

  /** The order of a record's hash; at {@link #count}, the highest there is. */
  long orderAt(int index) {
    return orders[index];
  }

  /** The first record whose order is at least the given one, found soonest just past the hint. */
  int firstFrom(long order, int hint) {
    int low = hint > 0 && orders[hint - 1] >= order ? 0 : hint;
    if (low + NEARBY < count && orders[low + NEARBY] < order) {
      return bisect(order, low + NEARBY);
    }
    while (orders[low] < order) {
      low++;
    }
    return low;
  }

  private int bisect(long order, int from) {
    int low = from;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (orders[middle] < order) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  boolean isTombstone(int index) {
    return fields[index * FIELDS + VALUES_SIZE] == TOMBSTONE;
  }

  /** Points the view at a record, until the next page is loaded. */
  Packed get(int index, Packed view) {
    int at = index * FIELDS;
    byte[] array = content.array();
    int keyEnd = fields[at + KEY_END];
    int values = fields[at + VALUES_START];
    int number = fields[at + SHAPE];
    view.kind = kind;
    view.hash = order(orders[index]);
    view.key.set(
        kind == Kind.RANKED_EDGE ? rankedKeys.array() : array, fields[at + KEY_START], keyEnd);
    if (kind == Kind.ID_EDGE) {
      view.ends.set(array, keyEnd, values);
    }
    view.shape.set(shapes.array(), shapeBounds[number], shapeBounds[number + 1]);
    view.values.set(array, values, values + Math.max(0, fields[at + VALUES_SIZE] - 1));
    view.file = (int) files.get(index);
    view.line = lines.get(index);
    return view;
  }
}

package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import java.util.Arrays;

/** Packs records, in key order, into pages. */
final class PageWriter {
  private static final int PAGE_BYTES = 32 << 10;

  /** A page grows with its names, so that very wide rows do not repeat them for every record. */
  private static final int BYTES_PER_NAME_BYTE = 4;

  private static final int MOST_HEAD_BYTES = 15;

  private final Names names;
  private final SegmentWriter segments;

  private final Bytes records = new Bytes();
  private final ShapeTable shapes = new ShapeTable();
  private final Bytes shapeTable = new Bytes();
  private final Bytes nameTable = new Bytes();
  private final Bytes page = new Bytes();
  private final Slice cursor = new Slice();
  private final Bytes tombstoneShape = new Bytes();
  private final Slice tombstoneView = new Slice();

  /** By a name's number: its place in this page's table plus one, or 0. */
  private int[] placeOfName = new int[64];

  private int nameCount;
  private long[] files = new long[256];
  private long[] lines = new long[256];
  private int count;
  private int room = PAGE_BYTES;
  private Kind kind = Kind.NODE;
  private long firstHash;
  private long lastHash;
  private int lastShape = -1;
  private int fromStart;
  private int fromLength;

  PageWriter(Names names, SegmentWriter segments) {
    this.names = names;
    this.segments = segments;
  }

  void add(Packed record) {
    begin(record, record.shape, record.values.length() + 1L);
    if (kind == Kind.ID_EDGE) {
      records.put(record.ends);
    }
    records.put(record.values);
    end(record.file, record.line);
  }

  /** Hides the record with that key in older layers. */
  void addTombstone(Packed key) {
    tombstoneShape.clear();
    if (key.kind == Kind.RANKED_EDGE) {
      tombstoneShape.putVarint(1).putVarint(key.firstLabel());
    } else {
      tombstoneShape.putVarint(0);
    }
    begin(key, tombstoneView.set(tombstoneShape), Page.TOMBSTONE);
    // Its origin is never read, and its neighbour's takes no more bits.
    end(count == 0 ? 0 : files[count - 1], count == 0 ? 0 : lines[count - 1]);
  }

  private void begin(Packed record, Slice shape, long size) {
    if (record.kind != kind || Long.compareUnsigned(record.hash, lastHash) < 0) {
      beginKind(record.kind);
    }
    int known = shapes.size();
    int number = shapes.number(shape);
    if (number == known) {
      define(shape);
    }
    Slice key = record.key;
    int start = key.start();
    int end = key.end();
    long head = size << Page.FLAG_BITS | (number == lastShape ? 0 : Page.OTHER_SHAPE);
    boolean ranked = kind == Kind.RANKED_EDGE;
    if (ranked && hasLastFrom(record)) {
      head |= Page.SAME_FROM;
      start += fromLength;
    }
    // Of all varints, only that of zero ends with a zero byte.
    if (ranked && key.array()[end - 1] == 0) {
      head |= Page.RANK_ZERO;
      end--;
    }
    byte[] array = records.reserve(MOST_HEAD_BYTES + end - start);
    int at = Words.setVarint(array, records.size(), head);
    if (number != lastShape) {
      at = Words.setVarint(array, at, number);
      lastShape = number;
    }
    if (ranked && start == key.start()) {
      int length = Words.getCount(key.array(), start);
      fromStart = at;
      fromLength = Words.varintLength(length) + length;
    }
    records.setSize(Words.copyWithSlack(key.array(), start, array, at, end - start));
    lastHash = record.hash;
  }

  private void beginKind(Kind next) {
    if (next.code() <= kind.code()) {
      throw new IllegalStateException("records must come kind by kind, in key order");
    }
    flush();
    kind = next;
  }

  private boolean hasLastFrom(Packed edge) {
    Slice key = edge.key;
    return count > 0
        && KeyHasher.firstEdgeFrom(edge.hash ^ lastHash) == 0
        && key.length() > fromLength
        && Words.equal(key.array(), key.start(), records.array(), fromStart, fromLength);
  }

  private void end(long file, long line) {
    if (count == 0) {
      firstHash = lastHash;
    } else if (count == files.length) {
      files = Arrays.copyOf(files, 2 * count);
      lines = Arrays.copyOf(lines, 2 * count);
    }
    files[count] = file;
    lines[count++] = line;
    if (records.size() >= room) {
      flush();
    }
  }

  private void define(Slice shape) {
    int mark = shapeTable.beginSized();
    int labels = cursor.set(shape).readCount();
    shapeTable.putVarint(labels);
    for (int i = 0; i < labels; i++) {
      shapeTable.putVarint(placeOf(cursor.readCount()));
    }
    while (!cursor.isEmpty()) {
      shapeTable.putVarint(placeOf(cursor.readCount())).putByte(cursor.readByte());
    }
    shapeTable.endSized(mark);
    room = Math.max(PAGE_BYTES, BYTES_PER_NAME_BYTE * nameTable.size()) - shapeTable.size();
  }

  private int placeOf(int name) {
    if (name >= placeOfName.length) {
      placeOfName = Arrays.copyOf(placeOfName, 2 * name);
    }
    if (placeOfName[name] == 0) {
      names.writeText(name, nameTable);
      placeOfName[name] = ++nameCount;
    }
    return placeOfName[name] - 1;
  }

  /** Hands on the page in hand, if it has a record. */
  void flush() {
    if (count == 0) {
      return;
    }
    page.clear().putByte(Page.PLAIN_CODEC).putVarint(count);
    page.putVarint(nameCount).put(nameTable).putVarint(shapes.size()).put(shapeTable);
    Column.write(files, count, page);
    Column.write(lines, count, page);
    segments.add(kind.code(), firstHash, lastHash, cursor.set(page.put(records)));
    records.clear();
    shapes.clear();
    shapeTable.clear();
    nameTable.clear();
    Arrays.fill(placeOfName, 0);
    nameCount = 0;
    count = 0;
    lastShape = -1;
  }
}

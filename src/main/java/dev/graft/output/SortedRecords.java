package dev.graft.output;

import dev.graft.graph.Bytes;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import java.util.Iterator;

/**
 * Records in an order that depends on their content alone: nodes by id; edges by from, label and
 * to, and then by id or, after those with one, by rank. Text is in code point order.
 */
final class SortedRecords implements Records {
  /** By code. */

  /** Each item is a key that sorts as bytes, then the record, then the key's length. */
  private final ExternalSort items;

  private final Names names;
  private final Bytes item = new Bytes();
  private final Bytes label = new Bytes();
  private final Slice in = new Slice();
  private final Slice text = new Slice();

  SortedRecords(Records unsorted, Names names, ExternalSort items) {
    this.names = names;
    this.items = items;
    Cursor cursor = unsorted.open();
    for (Packed record = cursor.next(); record != null; record = cursor.next()) {
      item.clear();
      putKey(record);
      int keyLength = item.size();
      record.writeContent(item);
      item.putInt(keyLength);
      items.add(item.toArray());
    }
  }

  private void putKey(Packed record) {
    if (record.kind == Kind.NODE) {
      putText(in.set(record.key));
      return;
    }
    putText(in.set(record.endpoints()));
    names.writeText(record.firstLabel(), label.clear());
    putText(new Slice().set(label));
    putText(in);
    item.putByte(record.kind.code());
    if (record.kind == Kind.ID_EDGE) {
      putText(in.set(record.key));
    } else {
      item.putLong(Long.reverseBytes(in.readSigned() ^ Long.MIN_VALUE));
    }
  }

  /** UTF-8 has no byte 0xFF, so adding one to each frees zero to end the text. */
  private void putText(Slice sized) {
    sized.readSized(text);
    while (!text.isEmpty()) {
      item.putByte(text.readByte() + 1);
    }
    item.putByte(0);
  }

  @Override
  public Cursor open() {
    Iterator<byte[]> sorted = items.iterator();
    Packed record = new Packed();
    return () -> sorted.hasNext() ? read(sorted.next(), record) : null;
  }

  private Packed read(byte[] bytes, Packed record) {
    int end = bytes.length - Integer.BYTES;
    in.set(bytes, Words.getInt(bytes, end), end);
    return record.readContent(in);
  }
}

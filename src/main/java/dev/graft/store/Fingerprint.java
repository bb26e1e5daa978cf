package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;

/** A running sum of entities' hashes. What it hashes can never change: see docs/format.md. */
final class Fingerprint {
  private final HashSum sum = new HashSum();
  private final Bytes canonical = new Bytes();
  private final Slice cursor = new Slice();

  /** Stands for a record's kind, labels, property names and types in its hash. */
  Hash128 digestOfShape(Packed record, Names names) {
    int labels = cursor.set(record.shape).readCount();
    canonical.clear().putByte(record.kind.code()).putVarint(labels);
    for (int i = 0; i < labels; i++) {
      names.writeText(cursor.readCount(), canonical);
    }
    while (!cursor.isEmpty()) {
      names.writeText(cursor.readCount(), canonical);
      canonical.putByte(cursor.readByte());
    }
    return Hash128.of(canonical);
  }

  void add(Packed record, Hash128 digest) {
    sum.add(canonicalForm(record, digest));
  }

  void subtract(Packed record, Hash128 digest) {
    sum.subtract(canonicalForm(record, digest));
  }

  private Bytes canonicalForm(Packed record, Hash128 digest) {
    int endsLength = record.kind == Kind.ID_EDGE ? record.ends.length() : 0;
    int length = 2 * Long.BYTES + record.key.length() + endsLength + record.values.length();
    byte[] array = canonical.clear().reserve(length);
    Words.setLong(array, 0, digest.low());
    Words.setLong(array, Long.BYTES, digest.high());
    int at = record.key.copyWithSlack(array, 2 * Long.BYTES);
    at = endsLength == 0 ? at : record.ends.copyWithSlack(array, at);
    canonical.setSize(record.values.copyWithSlack(array, at));
    return canonical;
  }

  Hash128 sum() {
    return sum.value();
  }
}

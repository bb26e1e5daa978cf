package dev.graft.store;

import com.dynatrace.hash4j.hashing.HashValue128;
import com.dynatrace.hash4j.hashing.Hasher128;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;

/** A running sum of entities' hashes. What it hashes can never change: see docs/format.md. */
final class Fingerprint {
  private static final Hasher128 HASHER = Hashing.xxh3_128();

  private final Bytes canonical = new Bytes();
  private final Slice cursor = new Slice();
  private long high;
  private long low;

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
    HashValue128 hash = hash(record, digest);
    long before = low;
    low += hash.getLeastSignificantBits();
    // The carry, without a branch that would be wrong half the time.
    long carry =
        ((before & hash.getLeastSignificantBits())
                | ((before | hash.getLeastSignificantBits()) & ~low))
            >>> 63;
    high += hash.getMostSignificantBits() + carry;
  }

  /** Relies on a - b = ~(~a + b). */
  void subtract(Packed record, Hash128 digest) {
    invert();
    add(record, digest);
    invert();
  }

  private void invert() {
    high = ~high;
    low = ~low;
  }

  private HashValue128 hash(Packed record, Hash128 digest) {
    digest.write(canonical.clear());
    canonical.put(record.key);
    if (record.kind == Kind.ID_EDGE) {
      canonical.put(record.ends);
    }
    canonical.put(record.values);
    return HASHER.hashBytesTo128Bits(canonical.array(), 0, canonical.size());
  }

  Hash128 sum() {
    return new Hash128(high, low);
  }
}

package dev.graft.graph;

import com.dynatrace.hash4j.hashing.HashValue128;
import com.dynatrace.hash4j.hashing.Hashing;
import java.io.Serializable;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A 128-bit XXH3 hash, or a sum of them such as a graph's fingerprint. */
public record Hash128(long high, long low) implements Serializable {
  public static final Hash128 ZERO = new Hash128(0, 0);

  public static Hash128 of(HashValue128 hash) {
    return new Hash128(hash.getMostSignificantBits(), hash.getLeastSignificantBits());
  }

  public static Hash128 of(Bytes bytes) {
    return of(Hashing.xxh3_128().hashBytesTo128Bits(bytes.array(), 0, bytes.size()));
  }

  public static Hash128 read(Slice in) {
    long low = in.readLong();
    return new Hash128(in.readLong(), low);
  }

  /** Writes it as a little-endian number. */
  public void write(Bytes out) {
    out.putLong(low).putLong(high);
  }

  /** The sum modulo 2^128. */
  public Hash128 plus(Hash128 other) {
    long sum = low + other.low;
    return new Hash128(high + other.high + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0), sum);
  }

  // Written out, since a record's own methods take tens of milliseconds to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hash128 that && high == that.high && low == that.low;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(low);
  }

  /** 32 hex digits. */
  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
  }
}

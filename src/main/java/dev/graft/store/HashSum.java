package dev.graft.store;

import com.dynatrace.hash4j.hashing.HashValue128;
import com.dynatrace.hash4j.hashing.Hasher128;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Words;

/**
 * A sum of XXH3-128 hashes, modulo 2^128. The library returns each hash as a new object, so the
 * lengths that most records have are hashed here; a test holds the two to the same results.
 */
final class HashSum {
  private static final Hasher128 LIBRARY = Hashing.xxh3_128();

  private static final int SHORTEST = 17;
  private static final int LONGEST = 128;
  private static final int LANE = 16;

  // The constants of XXH3, and the start of its default secret.
  private static final long PRIME_1 = 0x9E3779B185EBCA87L;
  private static final long PRIME_2 = 0xC2B2AE3D27D4EB4FL;
  private static final long PRIME_4 = 0x85EBCA77C2B2AE63L;
  private static final long AVALANCHE_PRIME = 0x165667919E3779F9L;
  private static final long[] SECRET = {
    0xBE4BA423396CFEB8L, 0x1CAD21F72C81017CL, 0xDB979083E96DD4DEL, 0x1F67B3B7A4A44072L,
    0x78E5C0CC4EE679CBL, 0x2172FFCC7DD05A82L, 0x8E2443F7744608B8L, 0x4C263A81E69035E0L,
    0xCB00C391BB52283CL, 0xA32E531B8B65D088L, 0x4EF90DA297486471L, 0xD8ACDEA946EF1938L,
    0x3F349CE33F76FAA8L, 0x1D4F0BC7C7BBDCF9L, 0x3159B4CD4BE0518AL, 0x647378D9C97E9FC8L
  };

  private long high;
  private long low;

  void add(Bytes input) {
    if (input.size() >= SHORTEST && input.size() <= LONGEST) {
      addShort(input.array(), input.size());
    } else {
      HashValue128 hash = LIBRARY.hashBytesTo128Bits(input.array(), 0, input.size());
      add(hash.getMostSignificantBits(), hash.getLeastSignificantBits());
    }
  }

  /** Relies on a - b = ~(~a + b). */
  void subtract(Bytes input) {
    invert();
    add(input);
    invert();
  }

  Hash128 value() {
    return new Hash128(high, low);
  }

  private void invert() {
    high = ~high;
    low = ~low;
  }

  private void addShort(byte[] input, int length) {
    long first = length * PRIME_1;
    long second = 0;
    for (int round = (length - 1) / (2 * LANE); round >= 0; round--) {
      int front = round * LANE;
      int back = length - front - LANE;
      long a = Words.getLong(input, front);
      long b = Words.getLong(input, front + Long.BYTES);
      long c = Words.getLong(input, back);
      long d = Words.getLong(input, back + Long.BYTES);
      first = (first + fold(a ^ SECRET[4 * round], b ^ SECRET[4 * round + 1])) ^ (c + d);
      second = (second + fold(c ^ SECRET[4 * round + 2], d ^ SECRET[4 * round + 3])) ^ (a + b);
    }
    add(
        -avalanche(first * PRIME_1 + second * PRIME_4 + length * PRIME_2),
        avalanche(first + second));
  }

  /** The two halves of the unsigned product, xored. */
  private static long fold(long left, long right) {
    long upper = Math.multiplyHigh(left, right) + ((left >> 63) & right) + ((right >> 63) & left);
    return upper ^ (left * right);
  }

  private static long avalanche(long value) {
    long mixed = (value ^ (value >>> 37)) * AVALANCHE_PRIME;
    return mixed ^ (mixed >>> 32);
  }

  private void add(long addedHigh, long addedLow) {
    long sum = low + addedLow;
    // The carry, without a branch that would be wrong half the time.
    high += addedHigh + (((low & addedLow) | ((low | addedLow) & ~sum)) >>> 63);
    low = sum;
  }
}

package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.Report;
import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** Rows, skips and rejects by source, counted by one thread. */
final class Tally {
  private static final int CODES = Code.values().length;

  /** The bare numbers, which can travel between machines. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Numbers(long[] rows, long[] skipped, long[] rejects) implements Serializable {}

  private final int[] sourceOfFile;
  private final long[] rows;
  private final long[] skipped;
  private final long[] rejects;

  Tally(int sources, int[] sourceOfFile) {
    this.sourceOfFile = sourceOfFile;
    rows = new long[sources];
    skipped = new long[sources];
    rejects = new long[sources * CODES];
  }

  void countRows(int file, long count) {
    rows[sourceOfFile[file]] += count;
  }

  void countSkip(int file) {
    skipped[sourceOfFile[file]]++;
  }

  @SuppressWarnings("EnumOrdinal") // only an index, which is not stored
  void countReject(int file, Code code) {
    rejects[sourceOfFile[file] * CODES + code.ordinal()]++;
  }

  Numbers numbers() {
    return new Numbers(rows, skipped, rejects);
  }

  void add(Numbers other) {
    add(rows, other.rows);
    add(skipped, other.skipped);
    add(rejects, other.rejects);
  }

  private static void add(long[] sums, long[] counts) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += counts[i];
    }
  }

  Report.Source report(int source, String name) {
    Map<Code, Long> byCode = new EnumMap<>(Code.class);
    int at = source * CODES;
    for (Code code : Code.values()) {
      long count = rejects[at++];
      if (count > 0) {
        byCode.put(code, count);
      }
    }
    return new Report.Source(
        name, rows[source], skipped[source], Collections.unmodifiableMap(byCode));
  }
}

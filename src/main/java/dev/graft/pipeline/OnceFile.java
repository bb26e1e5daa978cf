package dev.graft.pipeline;

import com.dynatrace.hash4j.hashing.HashStream128;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.graph.Json;
import dev.graft.graph.Rejection;
import dev.graft.input.Cell;
import dev.graft.input.Chunk;
import dev.graft.input.Content;
import dev.graft.input.FileDigest;
import dev.graft.input.Layout;
import dev.graft.input.Row;
import dev.graft.input.RowFile;
import dev.graft.store.Ledger;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** What {@code once} needs to know of a file: its first row, and the hashes of its beginnings. */
final class OnceFile {
  private static final int BLOCK_BYTES = 64 << 10;

  /** The hash of the bytes on disk, by which the run sees that it read the same ones. */
  final Hash128 digest;

  /** Null if the file has no rows. */
  final @Nullable Hash128 firstRow;

  private final Input input;
  private final Charset encoding;
  private final Map<Long, Hash128> hashByLength = new HashMap<>();
  private long length;

  /** Reads the file; {@code lengths} are those of the files that it may begin with. */
  OnceFile(Input input, SortedSet<Long> lengths) {
    this.input = input;
    digest = FileDigest.of(input.file());
    try (RowFile rows = input.open()) {
      encoding = rows.layout().encoding();
      firstRow = firstRowOf(rows);
    }
    try (Content content = Content.open(input.file())) {
      hash(content, lengths.iterator());
    }
  }

  /** By what it says, so that it is known again in a file that was saved another way. */
  private static @Nullable Hash128 firstRowOf(RowFile file) {
    Layout layout = file.layout();
    for (Chunk chunk = new Chunk(BLOCK_BYTES / 16); file.next(chunk); ) {
      Row row = chunk.rows();
      if (row.next()) {
        if (row.fault() != null) {
          return Hash128.ZERO;
        }
        return layout.isJson() ? hashOfObject(row) : hashOfCells(row, layout.names());
      }
    }
    return null;
  }

  private static Hash128 hashOfCells(Row row, List<String> names) {
    Hash128 sum = Hash128.ZERO;
    for (int i = 0; i < names.size(); i++) {
      Cell cell = row.cell(i, new Cell());
      if (cell.hasValue()) {
        String name = names.get(i).toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        sum = sum.plus(Hash128.of(new Bytes().putText(name).put(cell.text())));
      }
    }
    return sum;
  }

  private static Hash128 hashOfObject(Row row) {
    String written = row.object(new Cell()).text().toString();
    try {
      return Hash128.of(new Bytes().putText(Json.parse(written).text()));
    } catch (Rejection noCanonicalForm) {
      return Hash128.of(new Bytes().putText(written));
    }
  }

  private void hash(Content content, Iterator<Long> stops) {
    HashStream128 hash = Hashing.xxh3_128().hashStream();
    byte[] block = new byte[BLOCK_BYTES];
    long stop = stops.hasNext() ? stops.next() : Long.MAX_VALUE;
    for (int count; (count = content.read(block, 0, block.length)) >= 0; ) {
      int at = 0;
      for (; stop - length <= count; stop = stops.hasNext() ? stops.next() : Long.MAX_VALUE) {
        int end = (int) (stop - length);
        hashByLength.put(stop, Hash128.of(hash.putBytes(block, at, end - at).get()));
        at = end;
      }
      hash.putBytes(block, at, count - at);
      length += count;
    }
    hashByLength.put(length, Hash128.of(hash.get()));
  }

  String name() {
    return input.file().name();
  }

  long length() {
    return length;
  }

  Hash128 content() {
    return Objects.requireNonNull(hashByLength.get(length));
  }

  boolean beginsWith(Ledger.Entry earlier) {
    return earlier.content().equals(hashByLength.get(earlier.length()));
  }

  /** The number of lines in the first bytes, or -1 if those end in the middle of a line. */
  long linesIn(long bytes) {
    byte[] lineFeed = "\n".getBytes(encoding);
    byte[] carriageReturn = "\r".getBytes(encoding);

    try (InputStream in = Content.open(input.file())) {
      long lines = 0;
      boolean afterReturn = false;
      boolean atLineStart = true;
      byte[] block = new byte[BLOCK_BYTES];
      for (long left = bytes; left > 0; left -= block.length) {
        int count = in.readNBytes(block, 0, (int) Math.min(left, block.length));
        for (int at = 0; at < count; at += lineFeed.length) {
          boolean isFeed = startsWith(block, at, lineFeed);
          boolean isReturn = startsWith(block, at, carriageReturn);
          lines += isReturn || (isFeed && !afterReturn) ? 1 : 0;
          afterReturn = isReturn;
          atLineStart = isFeed || isReturn;
        }
      }
      if (atLineStart) {
        return lines;
      }
      byte[] next = in.readNBytes(lineFeed.length);
      return Arrays.equals(next, lineFeed) || Arrays.equals(next, carriageReturn) ? lines + 1 : -1;
    } catch (IOException e) {
      throw GraftException.io("read", name(), e);
    }
  }

  private static boolean startsWith(byte[] block, int at, byte[] unit) {
    return block[at] == unit[0] && Arrays.equals(block, at, at + unit.length, unit, 0, unit.length);
  }
}

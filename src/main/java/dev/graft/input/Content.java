package dev.graft.input;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.graft.graph.GraftException;
import dev.graft.graph.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;

/** A file's bytes after decompression. Reading fails with a {@link GraftException}. */
public final class Content extends BlockInput {
  private static final List<String> SUFFIXES = List.of(".gz", ".gzip", ".zst", ".zstd");
  private static final int GZIP_MAGIC = 0x8B1F;
  private static final int ZSTD_MAGIC = 0xFD2FB528;
  private static final int ZSTD_SKIPPABLE_MAGIC = 0x184D2A50;

  private final InputFile file;
  private final RawInput raw;
  private final InputStream in;
  private final boolean compressed;

  private Content(InputFile file, RawInput raw) throws IOException {
    this.file = file;
    this.raw = raw;
    PushbackInputStream start = new PushbackInputStream(raw, Integer.BYTES);
    byte[] first = new byte[Integer.BYTES];
    start.unread(first, 0, start.readNBytes(first, 0, first.length));
    int magic = Words.getInt(first, 0);
    if ((magic & 0xFFFF) == GZIP_MAGIC) {
      in = GzipParts.open(start, raw.size());
    } else if (magic == ZSTD_MAGIC || (magic & ~0xF) == ZSTD_SKIPPABLE_MAGIC) {
      in = ZstdParts.open(start);
    } else {
      in = start;
    }
    compressed = in != start;
  }

  public static Content open(InputFile file) {
    RawInput raw = new RawInput(file);
    try {
      return new Content(file, raw);
    } catch (IOException e) {
      raw.close();
      throw broken(file, e);
    } catch (RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  /** A file's name without the extension that stands for compression. */
  public static String plainName(String name) {
    for (String suffix : SUFFIXES) {
      int stem = name.length() - suffix.length();
      if (stem > 0 && name.regionMatches(true, stem, suffix, 0, suffix.length())) {
        return name.substring(0, stem);
      }
    }
    return name;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    try {
      return length == 0 ? 0 : in.read(target, offset, length);
    } catch (IOException e) {
      throw broken(file, e);
    }
  }

  @Override
  public long skip(long count) throws IOException {
    return in.skip(count);
  }

  boolean isCompressed() {
    return compressed;
  }

  private static GraftException broken(InputFile file, IOException cause) {
    return file.bad(
        0,
        "the compressed data is broken or cut off ("
            + cause.getMessage()
            + "); fetch or compress the file again");
  }

  RawInput raw() {
    return raw;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw GraftException.io("read", file.name(), e);
    }
  }

  /** A class of its own, so that zstd is loaded only for a file that needs it. */
  private static final class ZstdParts {
    static InputStream open(InputStream compressed) throws IOException {
      return new ZstdInputStreamNoFinalizer(compressed);
    }
  }
}

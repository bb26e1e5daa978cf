package dev.graft.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Inflates all the parts of a gzip file. The JDK's own stream ends in silence where a later part's
 * header is cut off or damaged, which would lose rows.
 */
final class GzipParts extends BlockInput {
  private static final int BUFFER_BYTES = 64 << 10;
  private static final int DEFLATE = 8;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final InputStream in;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private final byte[] buffer;
  private int at;
  private int end;
  private boolean inPart;

  private GzipParts(InputStream in, int bufferBytes) {
    this.in = in;
    this.buffer = new byte[bufferBytes];
  }

  static InputStream open(InputStream compressed, long size) {
    return new GzipParts(compressed, (int) Math.min(size + 1, BUFFER_BYTES));
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (inPart || startPart()) {
      int count = inflate(target, offset, length);
      crc.update(target, offset, count);
      if (inflater.finished()) {
        endPart();
      }
      if (count > 0) {
        return count;
      }
    }
    return -1;
  }

  private int inflate(byte[] target, int offset, int length) throws IOException {
    require();
    inflater.setInput(buffer, at, end - at);
    try {
      int count = inflater.inflate(target, offset, length);
      at = end - inflater.getRemaining();
      return count;
    } catch (DataFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private boolean startPart() throws IOException {
    // Tapes and some archivers pad a file with zeros.
    while (hasMore() && buffer[at] == 0) {
      at++;
    }
    if (!hasMore()) {
      return false;
    }
    if (number(1) != 0x1F || number(1) != 0x8B || number(1) != DEFLATE) {
      throw new ZipException("a part is not gzip");
    }
    long flags = number(1);
    pass(6);
    pass((flags & HAS_EXTRA) != 0 ? number(2) : 0);
    for (int texts = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    pass((flags & HAS_HEADER_CRC) != 0 ? 2 : 0);
    inflater.reset();
    crc.reset();
    inPart = true;
    return true;
  }

  private void endPart() throws IOException {
    if (number(4) != crc.getValue() || number(4) != (inflater.getBytesWritten() & 0xFFFFFFFFL)) {
      throw new ZipException("a checksum does not match");
    }
    inPart = false;
  }

  private void pass(long bytes) throws IOException {
    for (long i = 0; i < bytes; i++) {
      number(1);
    }
  }

  private long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      require();
      value |= (buffer[at++] & 0xFFL) << (8 * i);
    }
    return value;
  }

  private void require() throws IOException {
    if (!hasMore()) {
      throw new EOFException("it ends too early");
    }
  }

  private boolean hasMore() throws IOException {
    if (at == end) {
      at = 0;
      end = in.readNBytes(buffer, 0, buffer.length);
    }
    return at < end;
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    in.close();
  }
}

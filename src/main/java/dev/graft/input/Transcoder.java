package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Turns another encoding into UTF-8. A byte that is not valid becomes three that are not valid
 * UTF-8 either, so that its row is rejected and can still be written back as it was.
 */
final class Transcoder extends BlockInput {
  private static final int BUFFER_BYTES = 8 << 10;
  private static final byte INVALID = (byte) 0xFF;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final int unitBytes;
  private final ByteBuffer undecoded = ByteBuffer.allocate(BUFFER_BYTES).flip();
  private final char[] characters = new char[BUFFER_BYTES];
  private final Bytes ready = new Bytes();
  private int taken;
  private boolean ended;

  Transcoder(InputStream in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
    this.unitBytes =
        charset.name().contains("UTF-16") ? 2 : charset.name().contains("UTF-32") ? 4 : 1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (taken == ready.size()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, ready.size() - taken);
    System.arraycopy(ready.array(), taken, target, offset, count);
    taken += count;
    return count;
  }

  private void decodeMore() throws IOException {
    ready.clear();
    taken = 0;
    int kept = undecoded.compact().position();
    byte[] block = in.readNBytes(BUFFER_BYTES - kept);
    ended = block.length == 0;
    undecoded.put(block).flip();
    CoderResult result;
    do {
      CharBuffer decoded = CharBuffer.wrap(characters);
      result = decoder.decode(undecoded, decoded, ended);
      ready.put(new String(characters, 0, decoded.position()).getBytes(UTF_8));
      // Only one unit, since what the decoder blames may take in a line end that follows.
      for (int i = 0; result.isError() && i < unitBytes && undecoded.hasRemaining(); i++) {
        int bad = undecoded.get() & 0xFF;
        ready.putByte(INVALID).putByte(0x80 | (bad >> 4)).putByte(0x80 | (bad & 0xF));
      }
    } while (!result.isUnderflow());
  }

  /** Writes text that came from a transcoder in its first encoding. */
  static void writeBack(byte[] text, int start, int end, Charset charset, OutputStream out)
      throws IOException {
    for (int at = start; at < end; ) {
      int invalid = at;
      while (invalid < end && text[invalid] != INVALID) {
        invalid++;
      }
      out.write(new String(text, at, invalid - at, UTF_8).getBytes(charset));
      if (invalid < end) {
        out.write((text[invalid + 1] << 4) | (text[invalid + 2] & 0xF));
      }
      at = invalid + 3;
    }
  }
}

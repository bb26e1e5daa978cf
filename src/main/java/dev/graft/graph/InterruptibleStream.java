package dev.graft.graph;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;

/**
 * A pipe through its channel, so that a signal ends a read that is waiting for data. The JDK's own
 * adapter will not do, as it asks for a position, which a pipe does not have.
 */
public final class InterruptibleStream extends InputStream {
  private final ReadableByteChannel channel;

  /** The channel stays the caller's to close. */
  public InterruptibleStream(ReadableByteChannel channel) {
    this.channel = channel;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return channel.read(ByteBuffer.wrap(bytes, offset, length));
  }
}

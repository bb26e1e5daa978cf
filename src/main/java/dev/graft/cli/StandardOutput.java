package dev.graft.cli;

import dev.graft.graph.GraftException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/** The stream of results. It knows a reader that has seen enough from a write that failed. */
final class StandardOutput extends OutputStream {
  private final OutputStream out;
  private boolean pipeClosed;

  /** A write that failed; its cause says why in the user's words. */
  static final class Failed extends IOException {
    private static final long serialVersionUID = 1;

    Failed(IOException cause) {
      super(cause.getMessage(), GraftException.io("write", "standard output", cause));
    }
  }

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  boolean isPipeClosed() {
    return pipeClosed;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      // Java tells EPIPE only by its message, which the C library may have translated.
      pipeClosed = String.valueOf(e.getMessage()).matches("(?i).*pipe.*");
      throw new Failed(e);
    }
    if (length >= Terminal.BUFFER_BYTES / 2 && Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("a long output was stopped");
    }
  }
}

package dev.graft.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/**
 * Does only what no importer can leave out: reads and hashes the input, and writes and forces a
 * number of bytes. It prints the seconds, which leave out Java's start, the bytes read and the
 * hash.
 *
 * <p>Arguments: OUTPUT BYTES INPUT...
 */
final class Floor {
  private Floor() {}

  public static void main(String[] args) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20);
    CRC32C hash = new CRC32C();
    long start = System.nanoTime();
    long read = 0;
    for (int i = 2; i < args.length; i++) {
      try (FileChannel input = FileChannel.open(Path.of(args[i]))) {
        while (input.read(buffer.clear()) > 0) {
          read += buffer.position();
          hash.update(buffer.flip());
        }
      }
    }
    long bytes = Long.parseLong(args[1]);
    if (bytes > 0) {
      write(Path.of(args[0]), bytes, buffer);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.println(seconds + " " + read + " " + hash.getValue());
  }

  private static void write(Path file, long bytes, ByteBuffer buffer) throws IOException {
    try (FileChannel output =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (long left = bytes; left > 0; ) {
        left -= output.write(buffer.clear().limit((int) Math.min(left, buffer.capacity())));
      }
      output.force(true);
    }
  }
}

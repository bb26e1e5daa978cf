package dev.graft.input;

import com.dynatrace.hash4j.hashing.HashStream128;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/**
 * A file's bytes as they lie on disk. It hashes them, and notices a file that changes meanwhile.
 * Its failures are unchecked, which tells them from those of a decompressor on top.
 */
final class RawInput extends BlockInput {
  /** Reads of this size are hashed while they are still in the processor's cache. */
  private static final int BLOCK_BYTES = 128 << 10;

  private final InputFile file;
  private final BasicFileAttributes atOpen;
  private final InputStream in;
  private final HashStream128 hash = Hashing.xxh3_128().hashStream();
  private long position;
  private boolean ended;

  RawInput(InputFile file) {
    this.file = file;
    try {
      atOpen = Files.readAttributes(file.path(), BasicFileAttributes.class);
      in = Files.newInputStream(file.path());
    } catch (IOException e) {
      throw GraftException.io("read", file.name(), e);
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (ended) {
      return -1;
    }
    try {
      int count = in.read(target, offset, Math.min(length, BLOCK_BYTES));
      ended = count < 0;
      if (!ended) {
        hash.putBytes(target, offset, count);
        position += count;
      }
      if (position > size() || (ended && hasChanged())) {
        throw file.bad(
            0,
            "the file changed while it was read; run again once it is complete, or import a copy");
      }
      return count;
    } catch (IOException e) {
      throw GraftException.io("read", file.name(), e);
    }
  }

  /** The digest is of no use afterwards. */
  @Override
  public long skip(long count) throws IOException {
    long skipped = in.skip(count);
    position += skipped;
    return skipped;
  }

  private boolean hasChanged() throws IOException {
    try {
      BasicFileAttributes now = Files.readAttributes(file.path(), BasicFileAttributes.class);
      return position != size()
          || now.size() != size()
          || !now.lastModifiedTime().equals(atOpen.lastModifiedTime())
          || !Objects.equals(now.fileKey(), atOpen.fileKey());
    } catch (NoSuchFileException e) {
      return true;
    }
  }

  long size() {
    return atOpen.size();
  }

  long position() {
    return position;
  }

  /** Reads whatever is left, and gives the hash of the whole. */
  Hash128 digest() {
    if (!ended) {
      byte[] block = new byte[(int) Math.min(BLOCK_BYTES, size() - position + 1)];
      while (!ended) {
        read(block, 0, block.length);
      }
    }
    return Hash128.of(hash.get());
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw GraftException.io("read", file.name(), e);
    }
  }
}

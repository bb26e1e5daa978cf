package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import dev.graft.graph.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** An open file of a store. No byte leaves it unchecked. Safe for many threads. */
record DataFile(Path path, Disk.Reader reader) {
  private static final int CHUNK_BYTES = 1 << 20;

  static GraftException corrupt(Path file, String cause) {
    String message =
        "the store is damaged: " + cause + "; restore it from a copy, or import into a new one";
    return new GraftException(Code.CORRUPT, message, file.toString(), 0);
  }

  static GraftException newerFormat(Path file, String what) {
    String message = "the store uses " + what + ", which this release lacks; use a newer graft";
    return new GraftException(Code.NEWER_FORMAT, message, file.toString(), 0);
  }

  /** For long reads only: a short one must work while an interrupted writer cleans up. */
  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new GraftException(Code.INTERRUPTED, "interrupted while reading the store");
    }
  }

  /** Replaces the target's content. */
  void read(long offset, int length, int checksum, Bytes target) {
    fill(offset, length, target);
    if (Blob.checksum(target.array(), 0, length) != checksum) {
      throw corrupt(path, "the bytes at offset " + offset + " do not match their checksum");
    }
  }

  /** Reads the whole file, a chunk at a time. */
  void check(long size, int checksum) {
    if (size() != size) {
      throw corrupt(path, "this file should have " + Texts.count(size, "byte"));
    }
    CRC32C crc = new CRC32C();
    Bytes chunk = new Bytes();
    for (long at = 0; at < size; at += chunk.size()) {
      stopIfInterrupted();
      fill(at, (int) Math.min(CHUNK_BYTES, size - at), chunk);
      crc.update(chunk.array(), 0, chunk.size());
    }
    if ((int) crc.getValue() != checksum) {
      throw corrupt(path, "this file does not match its checksum");
    }
  }

  /** The whole of a file that ends with the checksum of the rest, without that checksum. */
  Bytes readSelfChecked() {
    long length = size() - Integer.BYTES;
    if (length < 0 || length > 1 << 30) {
      throw corrupt(path, "this file cannot have that size");
    }
    Bytes content = new Bytes();
    fill(length, Integer.BYTES, content);
    read(0, (int) length, Words.getInt(content.array(), 0), content);
    return content;
  }

  private long size() {
    try {
      return reader.size();
    } catch (IOException e) {
      throw GraftException.io("read", path, e);
    }
  }

  private void fill(long offset, int length, Bytes target) {
    byte[] array = target.clear().reserve(length);
    try {
      for (int done = 0; done < length; ) {
        int count = reader.read(offset + done, array, done, length - done);
        if (count < 0) {
          throw corrupt(path, "this file is cut short");
        }
        done += count;
      }
    } catch (IOException e) {
      throw GraftException.io("read", path, e);
    }
    target.setSize(length);
  }
}

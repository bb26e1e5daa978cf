package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import java.util.Collection;
import java.util.zip.CRC32C;

/** A run of bytes in one of a store's files, with its checksum. */
record Blob(String file, long offset, int length, int checksum) {
  /** No bytes, in no file. */
  static final Blob EMPTY = new Blob("", 0, 0, 0);

  static int checksum(byte[] array, int start, int length) {
    CRC32C crc = new CRC32C();
    crc.update(array, start, length);
    return (int) crc.getValue();
  }

  static Blob read(Slice in) {
    int length = in.readCount();
    if (length == 0) {
      return EMPTY;
    }
    String file = in.readText();
    if (!FileNames.isGenerated(file)) {
      throw new IllegalArgumentException("not the name of a store's file");
    }
    return new Blob(file, in.readVarint(), length, in.readInt());
  }

  void write(Bytes out) {
    out.putVarint(length);
    if (length > 0) {
      out.putText(file).putVarint(offset).putInt(checksum);
    }
  }

  void addFileTo(Collection<String> files) {
    if (length > 0) {
      files.add(file);
    }
  }
}

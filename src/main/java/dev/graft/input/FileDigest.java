package dev.graft.input;

import dev.graft.graph.Hash128;

/** Hashes a file without parsing it. */
public final class FileDigest {
  private FileDigest() {}

  /** The same as {@link RowFile#digest}. */
  public static Hash128 of(InputFile file) {
    try (RawInput in = new RawInput(file)) {
      return in.digest();
    }
  }
}

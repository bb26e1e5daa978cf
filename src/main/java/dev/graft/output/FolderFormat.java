package dev.graft.output;

import java.io.IOException;

/** A format whose export is a folder of files. */
@FunctionalInterface
public interface FolderFormat {
  /** Writes it all. The caller makes the folder appear, whole, afterwards. */
  void write(Content content, Folder folder, Warnings warnings) throws IOException;
}

package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;

/** Gathers all that a commit keeps besides its pages, so that it takes a single file. */
final class NotesFile {
  private final Folder folder;
  private final String name;
  private final Bytes content = new Bytes();

  NotesFile(Folder folder) {
    this.folder = folder;
    this.name = folder.newName(FileNames.NOTES);
  }

  Blob add(Slice note) {
    if (note.isEmpty()) {
      return Blob.EMPTY;
    }
    int offset = content.size();
    content.put(note);
    return new Blob(
        name, offset, note.length(), Blob.checksum(content.array(), offset, note.length()));
  }

  Blob add(Bytes note) {
    return add(new Slice().set(note));
  }

  void write() {
    folder.writeAndForce(name, content);
  }
}

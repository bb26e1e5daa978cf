package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import dev.graft.graph.Slice;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Files that are opened together, so that a writer who deletes them later takes nothing away. */
final class OpenFiles implements AutoCloseable {
  private final Map<String, DataFile> files = new HashMap<>();
  private final List<DataFile> owned = new ArrayList<>();

  /** Opens those of the named files that the lender, which must stay open, does not have. */
  static OpenFiles open(Folder folder, Collection<String> names, @Nullable OpenFiles lender) {
    OpenFiles opened = new OpenFiles();
    if (lender != null) {
      opened.files.putAll(lender.files);
    }
    for (String name : names) {
      Path path = folder.path().resolve(name);
      try {
        if (!opened.files.containsKey(name)) {
          DataFile file = new DataFile(path, folder.disk().open(path));
          opened.files.put(name, file);
          opened.owned.add(file);
        }
      } catch (IOException e) {
        opened.close();
        throw e instanceof NoSuchFileException
            ? DataFile.corrupt(path, "this file is missing")
            : GraftException.io("read", path, e);
      }
    }
    return opened;
  }

  /** For files that no writer can delete meanwhile: it opens only those that are read. */
  static OpenFiles onDemand(Folder folder, Collection<String> names) {
    OpenFiles later = new OpenFiles();
    for (String name : names) {
      Path path = folder.path().resolve(name);
      DataFile file = new DataFile(path, new LateReader(folder.disk(), path));
      later.files.put(name, file);
      later.owned.add(file);
    }
    return later;
  }

  DataFile get(String name) {
    return Objects.requireNonNull(files.get(name), name);
  }

  Slice read(Blob blob) {
    Bytes content = new Bytes(blob.length());
    if (blob.length() > 0) {
      get(blob.file()).read(blob.offset(), blob.length(), blob.checksum(), content);
    }
    return new Slice().set(content);
  }

  @Override
  public void close() {
    for (DataFile file : owned) {
      Folder.closeQuietly(file.reader());
    }
  }
}

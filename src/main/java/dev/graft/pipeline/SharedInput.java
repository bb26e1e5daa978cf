package dev.graft.pipeline;

import dev.graft.graph.GraftException;
import dev.graft.input.Format;
import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import dev.graft.mapping.Mapping;
import dev.graft.mapping.Source;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * An input file as tasks find it. Several may read it, and at different times, so each checks that
 * it still has the size and the time of change that the driver saw.
 */
record SharedInput(
    int source, String path, String name, @Nullable Format format, long size, String changed)
    implements Serializable {
  /** {@code isCopy} says that the file lies where only this machine sees it. */
  static SharedInput of(Input input, boolean isCopy, SharedFolder folder) {
    Path own = input.file().path();
    try {
      Path path =
          isCopy ? folder.resolve(folder.write(out -> Files.copy(own, out))) : own.toRealPath();
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return new SharedInput(
          input.source(),
          path.toString(),
          input.file().name(),
          input.options().format(),
          now.size(),
          now.lastModifiedTime().toString());
    } catch (IOException e) {
      throw GraftException.io("read", input.file().name(), e);
    }
  }

  InputFile file() {
    return new InputFile(Path.of(path), name);
  }

  Input input(Mapping mapping) {
    Source rules = mapping.sources().get(source);
    ReadOptions options = format == null ? rules.options() : rules.options().withFormat(format);
    return new Input(source, file(), options, rules.wantedColumns());
  }

  boolean hasChanged() {
    try {
      BasicFileAttributes now = Files.readAttributes(Path.of(path), BasicFileAttributes.class);
      return now.size() != size || !now.lastModifiedTime().toString().equals(changed);
    } catch (IOException e) {
      throw GraftException.io("read on an executor", path, e);
    }
  }
}

package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/**
 * The transaction's scratch folder, through which tasks hand on what may be too large for the
 * driver. Every file gets a new name, so a task that runs twice spoils nothing.
 */
record SharedFolder(String path) implements Serializable {
  /** Writes a file's content. */
  interface Content {
    void writeTo(DataOutputStream out) throws IOException;
  }

  /** The folder's name is random, so a host that has it shares the store with the driver. */
  void checkVisible() {
    Path folder = Path.of(path);
    if (!Files.isDirectory(folder)) {
      String message =
          "an executor does not see the driver's store; put it on a file system that all hosts"
              + " mount at the same path, and let the executors' user write there";
      throw new GraftException(Code.IO, message, String.valueOf(folder.getParent()), 0);
    }
  }

  Path resolve(String name) {
    return Path.of(path, name);
  }

  /** Returns the new file's name. */
  String write(Content content) {
    String name = UUID.randomUUID().toString();
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(resolve(name)), 1 << 16))) {
      content.writeTo(out);
    } catch (IOException e) {
      throw GraftException.io("write", resolve(name), e);
    }
    return name;
  }
}

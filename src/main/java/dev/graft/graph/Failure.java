package dev.graft.graph;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Why a command failed.
 *
 * @param message the cause and the cure, without the place
 * @param line from 1, or 0 where there is none
 */
public record Failure(Code code, String message, @Nullable String file, long line)
    implements Serializable {
  public Failure(Code code, String message) {
    this(code, message, null, 0);
  }

  @Override
  public String toString() {
    if (file == null) {
      return line > 0 ? "line " + line + ": " + message : message;
    }
    return Texts.printable(file) + (line > 0 ? ":" + line : "") + ": " + message;
  }
}

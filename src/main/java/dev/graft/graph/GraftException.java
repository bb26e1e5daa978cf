package dev.graft.graph;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** Ends a command with a {@link Failure} that its user can act on. */
public final class GraftException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Failure failure;

  public GraftException(Failure failure, @Nullable Throwable cause) {
    super(failure.toString(), cause);
    this.failure = failure;
  }

  public GraftException(Code code, String message) {
    this(new Failure(code, message), null);
  }

  public GraftException(Code code, String message, @Nullable String file, long line) {
    this(new Failure(code, message, file, line), null);
  }

  /**
   * A failed file operation.
   *
   * @param action what could not be done, as in "write"
   */
  public static GraftException io(String action, Object file, IOException cause) {
    String message = "cannot " + action + ": " + explain(action, cause);
    return new GraftException(new Failure(Code.IO, message, file.toString(), 0), cause);
  }

  private static String explain(String action, IOException cause) {
    if (cause instanceof AccessDeniedException) {
      String permission = action.startsWith("read") ? "read" : "write";
      return "this user has no " + permission + " permission there; grant it, or use another path";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof FileAlreadyExistsException e) {
      return Texts.quote(String.valueOf(e.getFile()))
          + " is in the way; move it, or use another path";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    if (reason == null) {
      return cause.getClass().getSimpleName();
    }
    return reason.contains("No space") ? "the disk is full; free some space and run again" : reason;
  }

  public Failure failure() {
    return failure;
  }

  public Code code() {
    return failure.code();
  }
}

package dev.graft.cli;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts anything that a command can throw into words that its user can act on. */
final class Failures {
  private Failures() {}

  static Failure explain(Throwable thrown) {
    if (thrown instanceof ParameterException wrongCall) {
      return new Failure(Code.USAGE, usage(wrongCall));
    }
    if (find(thrown, OutOfMemoryError.class) != null) {
      return new Failure(
          Code.IO,
          "out of memory; pass a smaller --memory or fewer --threads, or give Java more,"
              + " as in GRAFT_JAVA_OPTS=-Xmx8g");
    }
    GraftException known = find(thrown, GraftException.class);
    if (known != null) {
      return known.failure();
    }
    if (thrown instanceof InvalidPathException path) {
      return new Failure(
          Code.USAGE,
          Texts.quote(path.getInput())
              + " cannot be a path here; for names outside ASCII, set LC_ALL=C.UTF-8");
    }
    IOException io = find(thrown, IOException.class);
    if (io != null) {
      String file = io instanceof FileSystemException named ? named.getFile() : null;
      Failure failure = GraftException.io("use the file", "", io).failure();
      return new Failure(Code.IO, failure.message(), file, 0);
    }
    return new Failure(
        Code.INTERNAL,
        "a fault in graft itself: "
            + Texts.printable(thrown.toString())
            + "; please report it with the output of --verbose");
  }

  /** Whether it came of writing to standard output. */
  static boolean isFromOutput(Throwable thrown) {
    return find(thrown, StandardOutput.Failed.class) != null;
  }

  static String stackTrace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString().stripTrailing();
  }

  private static String usage(ParameterException wrongCall) {
    CommandSpec command = wrongCall.getCommandLine().getCommandSpec();
    String cure = "; see '" + command.name() + " --help'";
    if (wrongCall instanceof UnmatchedArgumentException unmatched) {
      String argument = unmatched.getUnmatched().isEmpty() ? "" : unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        List<String> names = new ArrayList<>();
        for (OptionSpec option : command.options()) {
          names.add(option.longestName());
        }
        String name = argument.split("=", 2)[0];
        return command.name()
            + " has no option "
            + Texts.quote(name)
            + Texts.didYouMean(name, names);
      }
      return Texts.quote(argument) + " is one argument too many" + cure;
    }
    return Texts.printable(Objects.toString(wrongCall.getMessage())) + cure;
  }

  private static <T extends Throwable> @Nullable T find(Throwable thrown, Class<T> kind) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (kind.isInstance(cause)) {
        return kind.cast(cause);
      }
    }
    return null;
  }
}

package dev.graft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Failure;
import dev.graft.graph.JsonText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Where a command prints, always in UTF-8: results to standard output, all else to error. */
final class Terminal {
  static final int BUFFER_BYTES = 1 << 16;

  private final StandardOutput unbuffered;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean outColours;
  private final boolean errColours;

  /** The colours that mean something, with their ANSI codes. */
  enum Colour {
    BOLD("1"),
    RED("31"),
    GREEN("32"),
    YELLOW("33");

    private final String code;

    Colour(String code) {
      this.code = code;
    }

    private String around(String text, boolean enabled) {
      return enabled ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
  }

  Terminal(Invocation invocation) {
    unbuffered = new StandardOutput(invocation.out());
    out = new BufferedOutputStream(unbuffered, BUFFER_BYTES);
    err = new PrintStream(invocation.err(), true, UTF_8);
    boolean wanted = invocation.variable("NO_COLOR", "").isEmpty() && invocation.allowsEscapes();
    outColours = wanted && invocation.outIsTerminal();
    errColours = wanted && invocation.errIsTerminal();
  }

  /** Prints a line of the result. A closed pipe drops it, and leaves the exit code as it is. */
  void line(String text) {
    if (isPipeClosed()) {
      return;
    }
    try {
      out.write((text + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throwUnlessPipeClosed(e);
    }
  }

  void lines(List<String> lines) {
    for (String text : lines) {
      line(text);
    }
  }

  void json(Object value) {
    line(JsonText.of(value));
  }

  /** Prints a failure's JSON if it still can: the failure may be that of standard output. */
  void lastJson(Object value) {
    try {
      json(value);
      flush();
    } catch (UncheckedIOException e) {
      alert("graft: cannot write to standard output");
    }
  }

  /** Standard output as bytes. A closed pipe throws, which ends the command quietly. */
  OutputStream stream() {
    return out;
  }

  /** Whether the reader of standard output has gone, so that a long listing may stop. */
  boolean isPipeClosed() {
    return unbuffered.isPipeClosed();
  }

  void flush() {
    if (isPipeClosed()) {
      return;
    }
    try {
      out.flush();
    } catch (IOException e) {
      throwUnlessPipeClosed(e);
    }
  }

  boolean hasColours() {
    return outColours;
  }

  /** The text in that colour, where standard output shows colours. */
  String paint(Colour colour, String text) {
    return colour.around(text, outColours);
  }

  /** Prints a line to standard error. */
  void alert(String text) {
    err.print(text + "\n");
  }

  /** Writes over the current line of standard error, which must be a terminal. */
  void overwrite(String text) {
    err.print("\r" + text + "\033[K");
  }

  void warning(String text) {
    alert(Colour.YELLOW.around("warning: ", errColours) + text);
  }

  void error(Failure failure) {
    alert(Colour.RED.around("error[" + failure.code() + "]: ", errColours) + failure);
  }

  private void throwUnlessPipeClosed(IOException e) {
    if (!isPipeClosed()) {
      throw new UncheckedIOException(e);
    }
  }
}

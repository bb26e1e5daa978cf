package dev.graft.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that a command takes from its process, so that tests can call it without starting one.
 *
 * @param folder the working folder; the empty path keeps relative paths relative
 */
record Invocation(
    List<String> arguments,
    Path folder,
    Map<String, String> environment,
    InputStream in,
    OutputStream out,
    OutputStream err,
    boolean outIsTerminal,
    boolean errIsTerminal) {

  /** The variable's value, or the fallback if it is unset or empty. */
  String variable(String name, String fallback) {
    String value = environment.get(name);
    return value == null || value.isEmpty() ? fallback : value;
  }

  /** Whether TERM promises a terminal that understands escape sequences. */
  boolean allowsEscapes() {
    return !variable("TERM", "dumb").equals("dumb");
  }
}

package dev.graft.graph;

/**
 * Turns down one write. It is data on its way to a {@link Reject}, so it has no stack trace, and
 * whoever catches it adds the file and line.
 */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Code code;
  private final String reason;

  public Rejection(Code code, String reason) {
    super(reason, null, false, false);
    this.code = code;
    this.reason = reason;
  }

  public static Rejection badValue(String reason) {
    return new Rejection(Code.BAD_VALUE, reason);
  }

  public Code code() {
    return code;
  }

  /** The cause and the cure. */
  public String reason() {
    return reason;
  }

  /** The same rejection, saying first what it is about: a column or a property. */
  public Rejection about(String subject) {
    return new Rejection(code, subject + ": " + reason);
  }
}

package dev.graft.input;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;

/** Reads JSON that lies inside a text, such as an array in a CSV cell. For one thread. */
public final class EmbeddedJson {
  private final JsonTape tape = new JsonTape();
  private final Bytes copy = new Bytes();

  /**
   * Points {@code into} at the value that the text holds, until the next call.
   *
   * @return false, leaving the cell as it was, if the text is not one sound JSON value
   */
  public boolean parse(Slice text, Cell into) {
    Scan.seal(copy.clear().put(text));
    try {
      tape.parse(copy.array(), 0, copy.size(), NullValues.NONE);
    } catch (Malformed e) {
      return false;
    }
    if (tape.flaw() != null) {
      return false;
    }
    tape.show(0, into);
    return true;
  }
}

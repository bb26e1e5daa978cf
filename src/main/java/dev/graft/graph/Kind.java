package dev.graft.graph;

/** The kinds of record, in the order in which a store keeps them. Each has its own keys. */
public enum Kind {
  NODE(0),
  /** An edge that is identified by its id. */
  ID_EDGE(1),
  /** An edge that is identified by its endpoints, label and rank. */
  RANKED_EDGE(2);

  private final int code;

  Kind(int code) {
    this.code = code;
  }

  public static Kind ofCode(int code) {
    for (Kind kind : values()) {
      if (kind.code == code) {
        return kind;
      }
    }
    throw new IllegalArgumentException("no kind has the code " + code);
  }

  /** The kind's number in a store and in a fingerprint, from 0. */
  public int code() {
    return code;
  }
}

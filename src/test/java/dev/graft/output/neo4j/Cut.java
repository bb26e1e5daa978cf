package dev.graft.output.neo4j;

import dev.graft.graph.Progress;

/** Does something to a push once it has come to a share of its changes. */
final class Cut implements Progress {
  private final double share;
  private final Runnable action;
  private long left;

  /** How a push that is cut ends. */
  static final class Made extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Cut(double share, Runnable action) {
    this.share = share;
    this.action = action;
  }

  static Cut at(double share) {
    return new Cut(
        share,
        () -> {
          throw new Made();
        });
  }

  @Override
  public void begin(String phase, long total) {
    left = (long) (total * share);
  }

  @Override
  public void advance(long amount) {
    if (left-- == 0) {
      action.run();
    }
  }
}

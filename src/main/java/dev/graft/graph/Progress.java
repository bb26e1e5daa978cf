package dev.graft.graph;

/** Hears how far a long job has come. It is called from many threads, and must be quick. */
public interface Progress {
  Progress SILENT =
      new Progress() {
        @Override
        public void begin(String phase, long total) {}

        @Override
        public void advance(long amount) {}
      };

  /** A phase starts, with that much work in a unit of its own. */
  void begin(String phase, long total);

  void advance(long amount);
}

package dev.graft.input;

/** Finds where text may be cut between two rows. */
interface Cutter {
  /** For rows that never span lines. */
  Cutter BY_LINE =
      new Cutter() {
        @Override
        public int lastRowStart(byte[] text, int end) {
          return Scan.lastLineStart(text, 0, end, 0);
        }
      };

  /** The end of the last whole row in text that starts with a row, or 0 if there is none. */
  int lastRowStart(byte[] text, int end);
}

package dev.graft.input;

/** A splitter for dialects whose delimiter and quote are single bytes. */
abstract class ByteSplitter extends Splitter {
  /** Stands for the quote in a dialect that has none, as no byte equals it. */
  static final int NO_QUOTE = 0x100;

  final byte delimiter;
  final int quote;

  ByteSplitter(Dialect dialect) {
    super(dialect);
    delimiter = dialect.delimiter[0];
    quote = dialect.quote.length == 0 ? NO_QUOTE : dialect.quote[0];
  }

  final int skipBlanks(byte[] text, int from) {
    int at = from;
    while (isBlank(text[at])) {
      at++;
    }
    return at;
  }

  final boolean isBlank(byte value) {
    return (value == ' ' || value == '\t') && value != delimiter;
  }
}

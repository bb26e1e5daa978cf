package dev.graft.graph.text;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;

final class BoolParser extends ValueParser {
  private static final int NEITHER = -1;
  private static final int LONGEST_WORD = 5;
  private static final long TRUE = word(Slice.of("true"));
  private static final long FALSE = word(Slice.of("false"));
  private static final long YES = word(Slice.of("yes"));
  private static final long NO = word(Slice.of("no"));
  private static final int ONE_LETTER = 1 << Byte.SIZE;

  BoolParser(Type type) {
    super(type);
  }

  @Override
  public void parse(Slice text, Bytes out) {
    int truth = truth(text);
    out.putByte(truth == NEITHER ? truthOfUntidy(text.toString()) : truth);
  }

  private static int truthOfUntidy(String written) {
    int truth = truth(Slice.of(Typography.plain(written)));
    if (truth == NEITHER) {
      throw refusal(
          written,
          "is not a bool; write true/false, yes/no, t/f, y/n or 1/0, or list it in nullValues");
    }
    return truth;
  }

  private static int truth(Slice text) {
    if (text.length() > LONGEST_WORD) {
      return NEITHER;
    }
    long word = word(text);
    if (word == TRUE || word == YES) {
      return 1;
    }
    if (word == FALSE || word == NO) {
      return 0;
    }
    return text.length() == 1 ? truthOfLetter((int) word - ONE_LETTER) : NEITHER;
  }

  private static int truthOfLetter(int letter) {
    return switch (letter) {
      case 't', 'y', '1' -> 1;
      case 'f', 'n', '0' -> 0;
      default -> NEITHER;
    };
  }

  /** The text in lower case as one number, behind a set bit that keeps its length. */
  private static long word(Slice text) {
    byte[] array = text.array();
    long word = 1;
    for (int at = text.start(); at < text.end(); at++) {
      int letter = array[at] & 0xFF;
      word = word << Byte.SIZE | (letter >= 'A' ? letter | ' ' : letter);
    }
    return word;
  }
}

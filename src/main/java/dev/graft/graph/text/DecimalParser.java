package dev.graft.graph.text;

import dev.graft.graph.Bytes;
import dev.graft.graph.Limits;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueCodec;

final class DecimalParser extends NumberParser {
  DecimalParser(Type type, char decimalMark) {
    super(type, decimalMark);
  }

  @Override
  void parse(Slice text, char mark, Bytes out) {
    if (scan(text, mark)) {
      writeScanned(out);
      return;
    }
    Numeral numeral = spelled(text, mark);
    if (Math.max(numeral.wholeDigits(), -numeral.exponent()) > Limits.NUMBER_DIGITS) {
      throw Numeral.tooLong(text.toString());
    }
    ValueCodec.write(numeral.toDecimal(), out);
  }

  /** Writes what {@link ValueCodec} would: the scale, then the fewest bytes, high ones first. */
  private void writeScanned(Bytes out) {
    long unscaled = digits;
    int scale = places;
    while (unscaled != 0 && unscaled % 10 == 0) {
      unscaled /= 10;
      scale--;
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(unscaled < 0 ? ~unscaled : unscaled);
    int length = bits / Byte.SIZE + 1;
    out.putSigned(scale).putByte(length);
    for (int shift = (length - 1) * Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      out.putByte((int) (unscaled >> shift));
    }
  }
}

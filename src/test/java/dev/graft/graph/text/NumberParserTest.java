package dev.graft.graph.text;

import static dev.graft.graph.text.Reading.assertReads;
import static dev.graft.graph.text.Reading.assertRefuses;
import static dev.graft.graph.text.Reading.parser;
import static dev.graft.graph.text.Reading.withMark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Bytes;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class NumberParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          int     |   | -12                  | -12                  | NONE
          int     |   | +12                  | 12                   | NONE
          int     |   | 007                  | 7                    | NONE
          int     |   | 12.0                 | 12                   | POINT
          int     |   | 12,00                | 12                   | COMMA
          int     |   | 1e3                  | 1000                 | NONE
          int     |   | 1.234E+3             | 1234                 | POINT
          int     |   | 1,234,567            | 1234567              | POINT
          int     |   | 1.234.567            | 1234567              | COMMA
          int     |   | 12,34,567            | 1234567              | POINT
          int     |   | 1 234                | 1234                 | NONE
          int     |   | 1\u202F234\u202F567  | 1234567              | NONE
          int     |   | \u221212             | -12                  | NONE
          int     |   | \uFF11\uFF12         | 12                   | NONE
          int     |   | " 12 "               | 12                   | NONE
          int     |   | 0e999999999999       | 0                    | NONE
          int     |   | -9223372036854775808 | -9223372036854775808 | NONE
          int     | . | 1,234                | 1234                 | NONE
          int     | . | 1.000                | 1                    | NONE
          int     | , | 1.000                | 1000                 | NONE
          int8    |   | -128                 | -128                 | NONE
          double  |   | .5                   | 0.5                  | POINT
          double  |   | 5.                   | 5.0                  | POINT
          double  |   | 1e-3                 | 0.001                | NONE
          double  |   | 1,5                  | 1.5                  | COMMA
          double  |   | 1.234                | 1.234                | POINT
          double  |   | 0,234                | 0.234                | COMMA
          double  |   | 1234,567             | 1234.567             | COMMA
          double  |   | 1,234.5              | 1234.5               | POINT
          double  |   | 1.234,5              | 1234.5               | COMMA
          double  |   | 1.234,567            | 1234.567             | COMMA
          double  |   | 1'234.5              | 1234.5               | POINT
          double  |   | 1 234,567            | 1234.567             | COMMA
          double  |   | 1,234E+2             | 123.4                | COMMA
          double  |   | -0.0                 | -0.0                 | POINT
          double  |   | 1.0e-999999999999    | 0.0                  | POINT
          double  | , | 1.234                | 1234.0               | NONE
          double  | , | 1,234                | 1.234                | NONE
          double  | . | 1,234                | 1234.0               | NONE
          float   |   | 0,1                  | 0.1                  | COMMA
          decimal |   | 1.50                 | 1.5                  | POINT
          decimal | , | 1.200,00             | 1200                 | NONE
          """)
  void readsEachSpelling(
      String type, @Nullable Character mark, String text, String expected, Habit habit) {
    ValueParser parser = withMark(type, mark);
    assertThat(Values.text(parser.parse(text))).isEqualTo(expected);
    assertThat(parser.habit()).isEqualTo(habit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int     |   | 1,234                | decimalMark
          int     |   | 1.000                | decimalMark
          int     |   | 1.5                  | whole number
          int     |   | 1e-999999999         | whole number
          int     |   | 1e19                 | out of range
          int     |   | 1e999999999          | out of range
          int     |   | 9223372036854775808  | out of range
          int     |   | -9223372036854775809 | out of range
          int     |   | 18446744073709551617 | out of range
          int8    |   | 128                  | -128 to 127
          int8    |   | 128.0                | wider type
          int32   |   | -2147483649          | wider type
          double  |   | -12,345              | decimalMark
          double  | . | 1,5                  | decimalMark
          double  | , | 1.5                  | decimalMark
          double  | , | 1,234.5              | decimalMark
          double  |   | 1.0e999              | too large
          float   |   | 1e39                 | too large
          float   |   | 1,234                | decimalMark
          decimal |   | 1,234                | decimalMark
          decimal |   | 1e999999999          | 10,000 digits
          decimal |   | 1e-999999999         | 10,000 digits
          """)
  void namesTheCure(String type, @Nullable Character mark, String text, String hint) {
    assertRefuses(withMark(type, mark), text, hint);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        ",",
        "e3",
        "1e",
        "1.0e",
        "--1",
        "1-",
        "(1)",
        "NaN",
        "Infinity",
        "0x1F",
        "1.5d",
        "1_000",
        "5%",
        "$5",
        "1,23,4",
        "12,34.5",
        "1.2.3",
        "1,234,",
        "1 2",
        "1,234 567",
        "1.5 e3"
      })
  void refusesWhatIsNoNumber(String text) {
    for (String type : List.of("int", "double", "float", "decimal")) {
      assertRefuses(parser(type), text, "is not a number");
    }
  }

  @Test
  void refusesAMillionDigits() {
    for (String type : List.of("int", "double", "float", "decimal")) {
      assertRefuses(parser(type), "9".repeat(1_000_000), "10,000 digits");
    }
  }

  @Test
  void readsThousandsOfGroups() {
    assertReads(parser("decimal"), "1" + ",000".repeat(3000), new BigDecimal("1e9000"));
    assertReads(parser("decimal"), "1" + ",00".repeat(4000) + ",000", new BigDecimal("1e8003"));
  }

  @ParameterizedTest
  @CsvSource({"double,1.234", "float,1.234", "decimal,1.234", "double,1.5e300", "int,1.000"})
  void jsonNumbersAlwaysHaveAPoint(String type, String token) {
    for (ValueParser parser : List.of(parser(type), withMark(type, ','))) {
      Bytes out = new Bytes();
      parser.parseJsonNumber(Slice.of(token), out);
      assertThat(ValueCodec.read(parser.type.base(), new Slice().set(out)))
          .isEqualTo(withMark(type, '.').parse(token));
      assertThat(parser.habit()).isEqualTo(Habit.NONE);
    }
  }

  @Test
  void fractionsAgreeWithTheJdk() {
    Random random = new Random(11);
    for (char mark : new char[] {'\0', '.', ','}) {
      ValueParser doubles = withMark("double", mark);
      ValueParser floats = withMark("float", mark);
      ValueParser decimals = withMark("decimal", mark);
      for (int i = 0; i < 10_000; i++) {
        String plain = (random.nextBoolean() ? "-" : "") + digits(random);
        plain += random.nextInt(4) == 0 ? "" : "." + digits(random);
        plain += random.nextInt(8) == 0 ? "e" + random.nextInt(-40, 15) : "";
        String text = mark == ',' ? plain.replace('.', ',') : plain;
        assertReads(doubles, text, Double.valueOf(plain));
        assertReads(floats, text, Float.valueOf(plain));
        assertReads(decimals, text, new BigDecimal(plain));
      }
    }
  }

  @Test
  void intsAgreeWithBigDecimal() {
    Random random = new Random(12);
    for (int bits : new int[] {8, 16, 32, 64}) {
      ValueParser parser = parser("int" + bits);
      for (int i = 0; i < 2_000; i++) {
        String text = (random.nextBoolean() ? "-" : "") + digits(random) + ".0".repeat(i % 2);
        BigDecimal exact = new BigDecimal(text);
        if (exact.toBigInteger().bitLength() < bits) {
          assertReads(parser, text, exact.longValue());
        } else {
          assertRefuses(parser, text, "out of range");
        }
      }
    }
  }

  /** A leading space keeps a text off every fast path. */
  @Test
  void fastPathsTakeNothingThatTheCarefulOneRefuses() {
    Random random = new Random(13);
    for (String type : List.of("int", "double", "float", "decimal")) {
      for (char mark : new char[] {'\0', '.', ','}) {
        ValueParser parser = withMark(type, mark);
        for (int i = 0; i < 5_000; i++) {
          String text = drawn(random, "00011599..,,-+e", random.nextInt(8));
          assertThat(outcome(parser, text)).as(text).isEqualTo(outcome(parser, " " + text));
        }
      }
    }
  }

  private static String outcome(ValueParser parser, String text) {
    try {
      return parser.parse(text) + " " + parser.habit();
    } catch (Rejection e) {
      return "refused";
    }
  }

  private static String digits(Random random) {
    return drawn(random, "000123456789", 1 + random.nextInt(random.nextBoolean() ? 5 : 21));
  }

  private static String drawn(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }
}

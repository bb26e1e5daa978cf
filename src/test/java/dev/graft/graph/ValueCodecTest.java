package dev.graft.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ValueCodecTest {
  @Test
  void everyTypeReadsBackAndSkipsToItsEnd() {
    List<Object> values =
        List.of(
            "",
            "é".repeat(9000),
            Long.MIN_VALUE,
            -1L,
            0.1,
            -0.0,
            1e300,
            1.5f,
            new BigDecimal("-1.25"),
            true,
            LocalDate.of(1815, 12, 10),
            LocalTime.MAX,
            LocalDateTime.of(1, 1, 1, 0, 0, 0, 5),
            Instant.parse("2024-01-31T08:30:00.120Z"),
            Arrays.asList(1L, null, List.of("x".repeat(200))),
            Json.parse("{\"a\":[1]}"));
    for (Object value : values) {
      Bytes bytes = new Bytes(1);
      ValueType type = ValueCodec.write(value, bytes);
      Slice skipped = new Slice().set(bytes);
      ValueCodec.skip(type, skipped);
      assertThat(skipped.length()).as("left after %s", type).isZero();
      assertThat(ValueCodec.read(type, new Slice().set(bytes))).isEqualTo(value);
    }
  }

  @Property(seed = "1", tries = 2000)
  void anyDoubleKeepsItsBits(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    Bytes bytes = new Bytes();
    ValueCodec.writeDouble(value, bytes);
    assertThat(ValueCodec.read(ValueType.DOUBLE, new Slice().set(bytes))).isEqualTo(value);
  }

  @Test
  void theShortFormFromDigitsIsTheCanonicalOne() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      long digits = random.nextLong() % ValueCodec.SHORT_DOUBLE_BOUND >> random.nextInt(48);
      int places = digits % 10 == 0 ? 0 : random.nextInt(ValueCodec.SHORT_DOUBLE_PLACES + 1);
      Bytes fromDigits = new Bytes();
      ValueCodec.writeShortDouble(digits, places, fromDigits);
      assertThat(hex(Double.parseDouble(digits + "e-" + places)))
          .isEqualTo(HexFormat.of().formatHex(fromDigits.toArray()));
    }
  }

  @Test
  void equalValuesHaveEqualBytes() {
    assertThat(hex(new BigDecimal("1.50"))).isEqualTo(hex(new BigDecimal("1.5")));
    assertThat(Json.parse(" {\"b\": 1.50, \"a\": \"\\u00e9\", \"c\": 1e2} ").text())
        .isEqualTo("{\"a\":\"é\",\"b\":1.5,\"c\":100.0}");
  }

  private static String hex(Object value) {
    Bytes bytes = new Bytes();
    ValueCodec.write(value, bytes);
    return HexFormat.of().formatHex(bytes.toArray());
  }
}

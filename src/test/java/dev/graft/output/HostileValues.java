package dev.graft.output;

import dev.graft.graph.Json;
import dev.graft.graph.JsonText;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text that means something in one format or another, and the awkward values of every type. */
final class HostileValues {
  private static final List<String> PIECES =
      Stream.of(
              "a A b 7 007 -1 1,5 é 漢 😀 \" ' ` `` \\ \\n \\u0041 , ; : . | [ ] { } # * & < > %s",
              "]]> <!-- &amp; <script> =1+1 +1 @x '=x ${X} $${X} ${ {x} $file $item.a ../x /",
              "_id _rank _from _to id labels label rank null NULL true ~ << -- // /* sep=; CON",
              "mapping nebula> MATCH")
          .flatMap(line -> Stream.of(line.split(" ")))
          .toList();
  private static final int[] UNSEEN = {
    ' ', '\t', '\n', '\r', 0, 1, 0x1B, 0x7F, 0x85, 0xA0, 0x2028, 0x202E, 0xFEFF, 0xFFFE, 0xFFFF
  };
  private static final List<String> TYPES =
      Stream.concat(
              Type.NAMES.stream(),
              Stream.of(
                  "list<int>", "list<double>", "list<date>", "list<json>", "list<list<string>>"))
          .toList();

  private final Random random;

  HostileValues(Random random) {
    this.random = random;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Never empty. */
  String name() {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextBoolean() ? 1 : 1 + random.nextInt(4); left > 0; left--) {
      if (random.nextInt(4) == 0) {
        text.appendCodePoint(UNSEEN[random.nextInt(UNSEEN.length)]);
      } else {
        text.append(pick(PIECES));
      }
    }
    return text.toString();
  }

  Type type() {
    return Objects.requireNonNull(Type.parse(pick(TYPES)));
  }

  Object value(Type type) {
    return switch (type.base()) {
      case STRING -> type.fit(random.nextInt(8) == 0 ? "" : name(), new LongAdder());
      case INT -> whole() >> (Long.SIZE - type.size());
      case DOUBLE ->
          pick(List.of(-0.0, 1.234, 1.0, 1e300, Double.MIN_VALUE, random.nextGaussian()));
      case FLOAT ->
          pick(List.of(-0.0f, 0.1f, Float.MAX_VALUE, Float.MIN_VALUE, random.nextFloat()));
      case DECIMAL -> BigDecimal.valueOf(whole(), random.nextInt(-70, 70)).stripTrailingZeros();
      case BOOL -> random.nextBoolean();
      case DATE -> moment().toLocalDate();
      case TIME -> moment().toLocalTime();
      case DATETIME -> moment();
      case TIMESTAMP -> moment().toInstant(ZoneOffset.UTC);
      case LIST -> list(Objects.requireNonNull(type.item()));
      case JSON -> json();
      case NULL -> throw new IllegalArgumentException("null is no value");
    };
  }

  long whole() {
    return pick(List.of(0L, -1L, 1234L, Long.MIN_VALUE, Long.MAX_VALUE, random.nextLong()));
  }

  private LocalDateTime moment() {
    LocalDate day = LocalDate.of(pick(List.of(1, 99, 1969, 2024, 9999)), 1, 2);
    long nanos = pick(List.of(0L, 60_000_000_000L, 1_000_000L, 86_399_999_999_999L));
    return day.atTime(LocalTime.ofNanoOfDay(nanos));
  }

  private List<@Nullable Object> list(Type item) {
    List<@Nullable Object> items = new ArrayList<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      items.add(random.nextInt(6) == 0 ? null : value(item));
    }
    return items;
  }

  private Json json() {
    Object number = value(Type.of(ValueType.DOUBLE));
    List<Object> choices =
        List.of(name(), "", whole(), true, List.of(number, name()), Map.of(name(), List.of()));
    return Json.parse(JsonText.of(pick(choices)));
  }
}

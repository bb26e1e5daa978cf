package dev.graft.graph.text;

import static dev.graft.graph.text.Reading.assertReads;
import static dev.graft.graph.text.Reading.assertRefuses;
import static dev.graft.graph.text.Reading.parser;
import static dev.graft.graph.text.Reading.withPattern;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Rejection;
import dev.graft.graph.Values;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class MomentParserTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31",
        "2024/1/31",
        "2024.01.31",
        "31.01.2024",
        "31. 1. 2024",
        "31 Jan 2024",
        "31-JAN-2024",
        "31Jan2024",
        "January 31, 2024",
        "Jan. 31st 2024",
        "2024-Jan-31",
        "20240131",
        "31/01/2024",
        "1/31/2024",
        "31-01-2024",
        "Wednesday, 31 January 2024",
        " 2024-01-31\u00A0",
        "2024-01-31 00:00:00",
        "2024-01-31T00:00:00.000Z",
        "1/31/2024 12:00 AM",
        "31.01.2024 0:00"
      })
  void readsEachSpellingOfADate(String text) {
    assertReads(parser("date"), text, LocalDate.of(2024, 1, 31));
  }

  @ParameterizedTest
  @CsvSource({
    "25/03/2024,2024-03-25,DAY_FIRST",
    "03/25/2024,2024-03-25,MONTH_FIRST",
    "05/05/2024,2024-05-05,NONE",
    "01.02.2024,2024-02-01,NONE",
    "2024-03-25,2024-03-25,NONE"
  })
  void showsTheOrderOfDayAndMonth(String text, LocalDate expected, Habit habit) {
    ValueParser parser = parser("date");
    assertReads(parser, "13/01/2024", LocalDate.of(2024, 1, 13));
    assertReads(parser, text, expected);
    assertThat(parser.habit()).isEqualTo(habit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          time      | | 9:30                           | 09:30:00
          time      | | 12:05 am                       | 00:05:00
          time      | | 12:05\u202FPM                  | 12:05:00
          time      | | 9 p.m.                         | 21:00:00
          time      | | 09:30:01,5                     | 09:30:01.500
          time      | | 09:30:01.1234567890            | 09:30:01.123456789
          datetime  | | 2024-01-31                     | 2024-01-31T00:00:00
          datetime  | | Jan 31, 2024, 9:30:05 PM       | 2024-01-31T21:30:05
          timestamp | | 2024-01-31 09:30 UTC           | 2024-01-31T09:30:00Z
          timestamp | | 2024-01-31t09:30:00z           | 2024-01-31T09:30:00Z
          timestamp | | 2024-01-31 09:30:00+01         | 2024-01-31T08:30:00Z
          timestamp | | 2024-01-31 09:30:00 -0130      | 2024-01-31T11:00:00Z
          timestamp | | 31/01/2024 9:30 AM +01:00      | 2024-01-31T08:30:00Z
          timestamp | | Wed, 31 Jan 2024 09:30:00 GMT  | 2024-01-31T09:30:00Z
          timestamp | | 20240131T093000Z               | 2024-01-31T09:30:00Z
          timestamp | | 2024-01-31T09:30+01:00[CET]    | 2024-01-31T08:30:00Z
          timestamp | epoch-seconds | 1706693400.25    | 2024-01-31T09:30:00.250Z
          timestamp | epoch-seconds | -0.5             | 1969-12-31T23:59:59.500Z
          timestamp | epoch-seconds | 1.7066934E9      | 2024-01-31T09:30:00Z
          datetime  | epoch-millis  | -1               | 1969-12-31T23:59:59.999
          date      | epoch-millis  | 1706693400000    | 2024-01-31
          date      | dd/MM/yyyy    | 01/02/2024       | 2024-02-01
          date      | dd/MM/yyyy    | 1/2/2024         | 2024-02-01
          date      | yyMMdd        | 690102           | 1969-01-02
          date      | d-MMM-yy      | 2-JAN-68         | 2068-01-02
          date      | MMMM d, yyyy  | March 4, 2024    | 2024-03-04
          date      | yyyy-DDD      | 2024-060         | 2024-02-29
          time      | hh.mm a       | 09.30 pm         | 21:30:00
          time      | HH'h'mm       | 09h30            | 09:30:00
          datetime  | dd.MM.yyyy[ HH:mm]  | 01.02.2024 | 2024-02-01T00:00:00
          datetime  | yyyyMMddHHmmssSSS   | 20240131093000123 | 2024-01-31T09:30:00.123
          timestamp | dd/MMM/yyyy:HH:mm Z | 31/Jan/2024:09:30 +0100 | 2024-01-31T08:30:00Z
          timestamp | yyyy-MM-dd HH:mm VV | 2024-07-01 09:30 Europe/Paris | 2024-07-01T07:30:00Z
          """)
  void reads(String type, @Nullable String pattern, String text, String expected) {
    assertThat(Values.text(withPattern(type, pattern).parse(text))).isEqualTo(expected);
    if (pattern != null) {
      assertThat(ValueFormat.mistakeIn(pattern, Reading.type(type))).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date      | | 01/02/2024                | format
          date      | | 31/01/24                  | format
          date      | | 31-Jan-24                 | format
          date      | | 45322                     | format
          date      | | 2023-02-29                | calendar
          date      | | 1900-02-29                | calendar
          date      | | 30/02/2024                | calendar
          date      | | 0000-00-00                | calendar
          date      | | 31 Janx 2024              | not a date
          date      | | Mon 31 Jan 2024           | day of the week
          date      | | 2024-01-31 09:30          | datetime
          time      | | 24:00                     | clock
          time      | | 23:59:60                  | clock
          time      | | 13:00 PM                  | clock
          time      | | 09:30:00.1234567891       | not a time
          datetime  | | 2024-01-31T09:30+01:00    | timestamp
          datetime  | | 2024-01-31T               | not a datetime
          timestamp | | 2024-01-31 09:30 CST      | format
          timestamp | | 2024-01-31 09:30+19       | offset
          timestamp | | 1706693400                | epoch-seconds
          timestamp | epoch-seconds | 1706693400000 | epoch-millis
          timestamp | epoch-seconds | 1e999999999   | years
          timestamp | epoch-millis  | 1e-999999999  | nanosecond
          timestamp | epoch-millis  | 2024-01-31    | format
          date      | dd/MM/yyyy    | 30/02/2024    | dd/MM/yyyy
          date      | dd/MM/yyyy    | 01/02/24      | dd/MM/yyyy
          date      | d/M/y         | 1/2/24        | d/M/y
          """)
  void namesTheCure(String type, @Nullable String pattern, String text, String hint) {
    assertRefuses(withPattern(type, pattern), text, hint);
  }

  @ParameterizedTest
  @CsvSource({
    "date,YYYY-MM-dd,write yyyy",
    "list<date>,yyyy-MM-DD,write dd",
    "date,dd/mm/yyyy,write MM",
    "datetime,yy-mm-dd HH:mm,write MM",
    "datetime,yyyy-MM-dd HH:MM,write mm",
    "datetime,yyyy-MM-dd hh:mm,write HH",
    "time,HH:mm:SS,write ss",
    "date,%Y-%m-%d,strftime",
    "date,yyyy-MM,whole date",
    "time,yyyy-MM-dd,time of day",
    "datetime,yyyy-MM-ddTHH:mm,single quotes",
    "datetime,yyyy-MM-dd HH:mmXXX,timestamp",
    "timestamp,epoch,epoch-millis",
    "time,epoch-seconds,datetime",
    "int,dd/MM/yyyy,the type is int"
  })
  void findsSlipsInAFormat(String type, String pattern, String hint) {
    assertThat(ValueFormat.mistakeIn(pattern, Reading.type(type))).contains(pattern, hint);
  }

  @Test
  void theZonePlacesOnlyTimestampsWithoutAnOffset() {
    ValueFormat berlin = new ValueFormat(null, '\0', ZoneId.of("Europe/Berlin"));
    ValueParser parser = parser("timestamp", berlin);
    assertRefuses(parser, "2024-03-31 02:30:00", "Europe/Berlin");
    assertReads(parser, "2024-03-31 03:00", Instant.parse("2024-03-31T01:00:00Z"));
    assertReads(parser, "2024-10-27 02:30", Instant.parse("2024-10-27T00:30:00Z"));
    assertReads(parser, "2024-03-31 02:30 UTC", Instant.parse("2024-03-31T02:30:00Z"));
    assertReads(
        parser("datetime", berlin), "2024-03-31 02:30", LocalDateTime.of(2024, 3, 31, 2, 30));
  }

  @Test
  void agreesWithJavaTime() {
    Random random = new Random(21);
    String pattern = "dd/MM/yyyy HH:mm:ss.SSS";
    DateTimeFormatter printer = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
    for (int i = 0; i < 10_000; i++) {
      OffsetDateTime moment = randomMoment(random);
      LocalDateTime local = moment.toLocalDateTime();
      LocalDateTime millis = local.truncatedTo(ChronoUnit.MILLIS);
      assertReads(parser("date"), local.toLocalDate().toString(), local.toLocalDate());
      assertReads(parser("time"), local.toLocalTime().toString(), local.toLocalTime());
      assertReads(parser("datetime"), local.toString(), local);
      assertReads(parser("timestamp"), moment.toString(), moment.toInstant());
      assertReads(withPattern("datetime", pattern), printer.format(millis), millis);
      String count = Long.toString(millis.toInstant(ZoneOffset.UTC).toEpochMilli());
      assertReads(withPattern("datetime", "epoch-millis"), count, millis);
    }
  }

  /** A leading space keeps a text off the fast path. */
  @Test
  void theFastPathTakesNothingThatTheCarefulOneRefuses() {
    Random random = new Random(22);
    ValueParser parser = parser("timestamp");
    String alphabet = "0123456789-+:./TZ x";
    List<DateTimeFormatter> spellings =
        Stream.of(
                "uuuu-MM-dd'T'HH:mm:ss.SSSXXX",
                "uuuu-MM-dd HH:mmX",
                "dd.MM.uuuu",
                "M/d/uuuu HH:mm",
                "d-M-uuuu")
            .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
            .toList();
    for (int i = 0; i < 30_000; i++) {
      DateTimeFormatter spelling = spellings.get(i % spellings.size());
      StringBuilder text = new StringBuilder(spelling.format(randomMoment(random)));
      text.setCharAt(
          random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
      text.setLength(text.length() - (random.nextBoolean() ? 0 : random.nextInt(text.length())));
      assertThat(outcome(parser, text.toString()))
          .as("%s", text)
          .isEqualTo(outcome(parser, " " + text));
    }
  }

  private static Object outcome(ValueParser parser, String text) {
    try {
      return List.of(parser.parse(text), parser.habit());
    } catch (Rejection e) {
      return "refused";
    }
  }

  private static OffsetDateTime randomMoment(Random random) {
    long unit = new long[] {1, 1_000_000, 1_000_000_000, 60_000_000_000L}[random.nextInt(4)];
    return OffsetDateTime.of(
        LocalDate.of(1, 1, 1).plusDays(random.nextInt(3_652_000)),
        LocalTime.ofNanoOfDay(random.nextLong(86_400_000_000_000L) / unit * unit),
        ZoneOffset.ofTotalSeconds(random.nextInt(-24, 25) * 1800));
  }
}

package dev.graft.cli;

import dev.graft.graph.Allowance;
import dev.graft.graph.Texts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what a wrong one should look like. */
final class Converters {
  private static final String AMOUNT = "([0-9]{1,12}(?:\\.[0-9]{1,6})?) ?";

  private Converters() {}

  /** A whole number from 0. */
  static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Long.valueOf(match(text, "[0-9]{1,18}", "a whole number from 0").group());
    }
  }

  /** A whole number from 1. */
  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return Integer.valueOf(match(text, "0*[1-9][0-9]{0,8}", "a whole number from 1").group());
    }
  }

  /** A count or a percentage. */
  static final class Allowed implements ITypeConverter<Allowance> {
    @Override
    public Allowance convert(String text) {
      Allowance allowance = Allowance.parse(text);
      if (allowance == null) {
        throw wrong(text, "a count or a percentage, such as 25 or 0.5%");
      }
      return allowance;
    }
  }

  /** Bytes, with k, m, g or t for powers of 1024. */
  static final class Size implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      String wanted = "a size, such as 256m or 2g";
      Matcher size = match(text, AMOUNT + "(?:([kmgt])i?)?b?", wanted);
      int power = size.group(2) == null ? 0 : "kmgt".indexOf(size.group(2)) + 1;
      double bytes = Double.parseDouble(size.group(1)) * Math.pow(1024, power);
      if (bytes < 1) {
        throw wrong(text, wanted);
      }
      return (long) bytes;
    }
  }

  /** A length of time; a bare number is seconds. */
  static final class Span implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      Matcher span = match(text, AMOUNT + "(ms|s|m|min|h|)", "a time, such as 30s, 5m or 1h");
      long millis =
          switch (span.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1000;
          };
      BigDecimal amount = new BigDecimal(span.group(1));
      return Duration.ofMillis(amount.multiply(BigDecimal.valueOf(millis)).longValue());
    }
  }

  /** A NAME=VALUE pair; the value may be empty, or hold more equals signs. */
  record Pair(String name, String value) {
    static final class Reader implements ITypeConverter<Pair> {
      @Override
      public Pair convert(String text) {
        int at = text.indexOf('=');
        if (at < 1) {
          throw wrong(text, "of the form NAME=VALUE");
        }
        return new Pair(text.substring(0, at), text.substring(at + 1));
      }
    }
  }

  /** 32 hex digits, given back in lower case. */
  static final class Fingerprint implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return match(text, "[0-9a-f]{32}", "a fingerprint, which is 32 hex digits").group();
    }
  }

  private static Matcher match(String text, String form, String wanted) {
    Matcher matcher = Pattern.compile(form).matcher(text.toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      throw wrong(text, wanted);
    }
    return matcher;
  }

  private static TypeConversionException wrong(String text, String wanted) {
    return new TypeConversionException(Texts.quote(text) + " is not " + wanted);
  }
}

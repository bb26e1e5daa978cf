package dev.graft.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** JSON as plain Java values, and the loose matching that cases use. */
final class JsonPattern {
  private static final JsonFactory JSON = new JsonFactory();

  private JsonPattern() {}

  /** Whole numbers become Long or BigInteger and the others BigDecimal, so 1 and 1.0 differ. */
  static @Nullable Object parse(String text) {
    try (JsonParser parser = JSON.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new IOException("empty");
      }
      Object value = read(parser);
      if (parser.nextToken() != null) {
        throw new IOException("more than one value");
      }
      return value;
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + text, e);
    }
  }

  /**
   * {@code "*"} matches anything, and {@code "~text"} any string that holds the text.
   *
   * @param whole whether objects must have no keys besides the wanted ones
   */
  static boolean matches(@Nullable Object want, @Nullable Object got, boolean whole) {
    if ("*".equals(want)) {
      return true;
    }
    if (want instanceof String part && part.startsWith("~")) {
      return got instanceof String text && lower(text).contains(lower(part.substring(1)));
    }
    if (want instanceof Map<?, ?> wanted) {
      return got instanceof Map<?, ?> members
          && (!whole || wanted.size() == members.size())
          && wanted.keySet().stream()
              .allMatch(
                  key ->
                      members.containsKey(key)
                          && matches(wanted.get(key), members.get(key), whole));
    }
    if (want instanceof List<?> wanted) {
      return got instanceof List<?> items
          && wanted.size() == items.size()
          && IntStream.range(0, items.size())
              .allMatch(i -> matches(wanted.get(i), items.get(i), whole));
    }
    if (want instanceof BigDecimal wanted) {
      return got instanceof BigDecimal number && wanted.compareTo(number) == 0;
    }
    return Objects.equals(want, got);
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          members.put(key, read(parser));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(parser));
        }
        yield items;
      }
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? parser.getBigIntegerValue()
              : (Object) parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}

package dev.graft.graph;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The one spelling of a JSON value that is stored and fingerprinted. */
final class CanonicalJson {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.JSON_DEPTH)
                  .maxNumberLength(Limits.NUMBER_DIGITS)
                  .maxNameLength(Limits.CELL_BYTES)
                  .build())
          .build();

  private CanonicalJson() {}

  static String of(String json) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      if (parser.nextToken() == null) {
        throw notJson(json, "it is empty");
      }
      String canonical = value(parser, json);
      if (parser.nextToken() != null) {
        throw notJson(json, "more follows the first value");
      }
      return canonical;
    } catch (JsonProcessingException e) {
      throw notJson(json, Texts.printable(e.getOriginalMessage()));
    } catch (NumberFormatException | ArithmeticException e) {
      throw notJson(json, "a number's exponent is out of range");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String value(JsonParser parser, String json) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser, json);
      case START_ARRAY -> {
        StringJoiner items = new StringJoiner(",", "[", "]");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser, json));
        }
        yield items.toString();
      }
      case VALUE_STRING -> JsonText.of(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
      default -> parser.getText();
    };
  }

  /** A number written with a point or an exponent keeps one, as most readers tell 1 from 1.0. */
  private static String number(JsonParser parser) throws IOException {
    BigDecimal number = new BigDecimal(parser.getText());
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT) {
      return number.toPlainString();
    }
    return NumberText.withPoint(number);
  }

  private static String object(JsonParser parser, String json) throws IOException {
    Map<String, String> members = new TreeMap<>(Texts.BY_CODE_POINT);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      if (members.put(key, value(parser, json)) != null) {
        throw notJson(json, "it has the key " + Texts.quote(key) + " twice");
      }
    }
    StringJoiner text = new StringJoiner(",", "{", "}");
    members.forEach((key, member) -> text.add(JsonText.of(key) + ":" + member));
    return text.toString();
  }

  private static Rejection notJson(String json, String cause) {
    return Rejection.badValue(
        Texts.quote(json) + " is not JSON (" + cause + "); mend it, or use type string");
  }
}

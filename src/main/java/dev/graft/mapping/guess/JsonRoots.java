package dev.graft.mapping.guess;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.graft.input.Content;
import dev.graft.input.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds where the rows of a JSON document are, without holding it in memory. */
final class JsonRoots {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int DEEPEST = 4;
  private static final int MOST_ROOTS = 50;

  private final List<String> roots = new ArrayList<>();
  private boolean hasId;

  private JsonRoots() {}

  /** Whether a file of any name starts with a JSON object, or an array of them. */
  static boolean startsAsJson(InputFile file) {
    try (JsonParser parser = JSON.createParser(Content.open(file))) {
      JsonToken first = parser.nextToken();
      return (first == JsonToken.START_ARRAY ? parser.nextToken() : first) == JsonToken.START_OBJECT
          && parser.nextToken() == JsonToken.FIELD_NAME;
    } catch (IOException e) {
      return false;
    }
  }

  /** The paths to the arrays of objects in an envelope; none if the top level is the rows. */
  static List<String> of(InputFile file) {
    JsonRoots found = new JsonRoots();
    try (JsonParser parser = JSON.createParser(Content.open(file))) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        found.searchObject(parser, "", 1);
        return found.hasId || parser.nextToken() != null ? List.of() : found.roots;
      }
      return List.of();
    } catch (IOException e) {
      // Reading the rows meets the same fault, and tells its line.
      return found.roots;
    }
  }

  private void searchObject(JsonParser parser, String prefix, int depth) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String path = prefix + parser.currentName();
      hasId |= path.equals("id");
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_OBJECT && depth < DEEPEST) {
        searchObject(parser, path + ".", depth + 1);
      } else if (value != JsonToken.START_ARRAY) {
        parser.skipChildren();
      } else if (holdsObjects(parser) && !path.isEmpty() && roots.size() < MOST_ROOTS) {
        roots.add(path);
      }
    }
  }

  private static boolean holdsObjects(JsonParser parser) throws IOException {
    boolean objects = false;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      objects |= parser.currentToken() == JsonToken.START_OBJECT;
      parser.skipChildren();
    }
    return objects;
  }
}

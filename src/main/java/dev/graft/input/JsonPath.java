package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way to a value in JSON: {@code a.b} is the key "a.b" if there is one, else "b" in "a", and a
 * number picks from an array. Immutable.
 */
public final class JsonPath {
  /** A key of one or more parts, and where the path goes on from there. */
  private record Step(Slice key, int hash, @Nullable JsonPath rest) {}

  /** Keys with more dots than this are found only if they end the path. */
  private static final int JOINED_PARTS = 8;

  /** Longest key first, so the last step is the first part alone. */
  private final Step[] steps;

  private final int position;

  private JsonPath(List<Step> steps, String firstPart) {
    this.steps = steps.toArray(new Step[0]);
    this.position = position(firstPart);
  }

  public static JsonPath of(String dotted) {
    return of(Arrays.asList(dotted.split("\\.", -1)));
  }

  /** The path of these parts, of which there is at least one. */
  public static JsonPath of(List<String> parts) {
    int count = parts.size();
    JsonPath[] tails = new JsonPath[count + 1];
    for (int from = count - 1; from >= 0; from--) {
      List<Step> steps = new ArrayList<>();
      for (int to = count; to > from; to--) {
        if (to == count || to - from <= JOINED_PARTS) {
          Bytes key = new Bytes().put(String.join(".", parts.subList(from, to)).getBytes(UTF_8));
          steps.add(
              new Step(new Slice().set(key), JsonKeys.hash(key.array(), 0, key.size()), tails[to]));
        }
      }
      tails[from] = new JsonPath(steps, parts.get(from));
    }
    return tails[0];
  }

  private static int position(String part) {
    boolean digits = !part.isEmpty() && part.length() < 10;
    for (int i = 0; digits && i < part.length(); i++) {
      digits = part.charAt(i) >= '0' && part.charAt(i) <= '9';
    }
    return digits ? Integer.parseInt(part) : -1;
  }

  Cell find(JsonTape tape, int entry, Cell into) {
    int type = tape.type(entry);
    if (type != JsonTape.OBJECT) {
      return type == JsonTape.NULL ? into.empty(Cell.Kind.NULL) : findItem(tape, entry, into);
    }
    for (Step step : steps) {
      int member = tape.member(entry, step.key, step.hash);
      if (member >= 0 && follow(step, tape, member, into).kind() != Cell.Kind.ABSENT) {
        return into;
      }
    }
    return into.absent();
  }

  private Cell findItem(JsonTape tape, int entry, Cell into) {
    int mark = tape.size();
    int item =
        position >= 0 && tape.type(entry) == JsonTape.ARRAY ? tape.item(entry, position) : -1;
    if (item < 0) {
      return into.absent();
    }
    Cell.Kind kind = follow(steps[steps.length - 1], tape, item, into).kind();
    if (kind != Cell.Kind.OBJECT && kind != Cell.Kind.ARRAY) {
      tape.truncate(mark);
    }
    return into;
  }

  private static Cell follow(Step step, JsonTape tape, int entry, Cell into) {
    JsonPath rest = step.rest;
    return rest == null ? tape.show(entry, into) : rest.find(tape, entry, into);
  }
}

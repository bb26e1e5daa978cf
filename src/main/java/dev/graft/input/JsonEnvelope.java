package dev.graft.input;

import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import dev.graft.graph.Limits;
import dev.graft.graph.Texts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks and checks all of a JSON file that is not a row, in bounded memory. */
final class JsonEnvelope {
  private static final int KEYS_REMEMBERED = 100;

  /** An array or object that is open. */
  private static final class Level {
    final boolean isArray;
    final boolean holdsRows;

    /** What is left of the root from here, or null if it does not lead this way. */
    final @Nullable String rest;

    long items;

    Level(boolean isArray, boolean holdsRows, @Nullable String rest) {
      this.isArray = isArray;
      this.holdsRows = holdsRows;
      this.rest = rest;
    }
  }

  private final TextStream text;
  private final JsonSkimmer skimmer;
  private final @Nullable String root;
  private final Deque<Level> open = new ArrayDeque<>();
  private final JsonTape tape = new JsonTape();
  private final Bytes scalar = new Bytes();
  private final Set<String> pathsSeen = new LinkedHashSet<>();
  private boolean rootFound;
  private long documentLine;

  JsonEnvelope(TextStream text, JsonSkimmer skimmer, @Nullable String root) {
    this.text = text;
    this.skimmer = skimmer;
    this.root = root;
  }

  static GraftException broken(InputFile file, long line, Malformed problem) {
    return file.bad(
        line,
        "the JSON is broken or cut off: "
            + problem.reason()
            + "; mend it, or fetch the file again");
  }

  /** Moves the text to the start of the next row, which the caller passes; false at the end. */
  boolean nextRow() {
    while (true) {
      Level level = open.peek();
      int next = skimmer.peek();
      if (level == null) {
        if (next < 0 || (next == '{' && root == null)) {
          return next >= 0;
        }
        startDocument(next);
      } else if (next == (level.isArray ? ']' : '}')) {
        close();
      } else {
        if (level.items++ > 0) {
          pass(',', level.isArray ? "',' or ']'" : "',' or '}'");
        }
        if (level.holdsRows) {
          valueStart();
          return true;
        }
        enterItem(level);
      }
    }
  }

  private void startDocument(int first) {
    if (first != '{' && first != '[') {
      throw expected("'[' or '{'");
    }
    rootFound = root == null;
    documentLine = skimmer.line();
    enter(root == null, root);
  }

  private void close() {
    text.skipTo(text.start() + 1);
    open.pop();
    if (open.isEmpty() && root != null && !rootFound) {
      throw text.file()
          .bad(
              documentLine,
              "the JSON has nothing at `root` "
                  + Texts.quote(root)
                  + (pathsSeen.isEmpty()
                      ? "; correct it, or leave it out"
                      : Texts.didYouMean(root, pathsSeen)));
    }
  }

  private void enterItem(Level level) {
    if (!level.isArray) {
      if (skimmer.peek() != '"') {
        throw expected("a key in double quotes");
      }
      passScalar();
      pass(':', "':'");
    }
    String rest = level.rest;
    if (rest == null || root == null) {
      enter(false, null);
      return;
    }
    String key =
        level.isArray ? Long.toString(level.items - 1) : tape.show(0, new Cell()).text().toString();
    if (!level.isArray && pathsSeen.size() < KEYS_REMEMBERED && key.length() < Limits.ID_BYTES) {
      pathsSeen.add(root.substring(0, root.length() - rest.length()) + key);
    }
    if (rest.equals(key)) {
      checkRoot(root);
    }
    enter(rest.equals(key), rest.startsWith(key + ".") ? rest.substring(key.length() + 1) : null);
  }

  private void checkRoot(String path) {
    if (valueStart() != '[' || rootFound) {
      String what =
          rootFound
              ? " is there twice; keep one of them"
              : " is not an array; give the path to the array of rows";
      throw text.file().bad(skimmer.line(), "`root` " + Texts.quote(path) + what);
    }
    rootFound = true;
  }

  /** Opens the next value, or passes it if it is a scalar. */
  private void enter(boolean holdsRows, @Nullable String rest) {
    int first = valueStart();
    if (first != '{' && first != '[') {
      passScalar();
      return;
    }
    if (open.size() == Limits.JSON_DEPTH) {
      throw text.file().bad(skimmer.line(), Malformed.deepJson().reason());
    }
    text.skipTo(text.start() + 1);
    open.push(new Level(first == '[', holdsRows, rest));
  }

  private int valueStart() {
    int first = skimmer.peek();
    if (first < 0 || first == ',' || first == ']' || first == '}') {
      throw expected("a value");
    }
    return first;
  }

  private void passScalar() {
    int end = skimmer.valueEnd();
    try {
      if (end - text.start() > Limits.CELL_BYTES) {
        throw Malformed.longCell();
      }
      Scan.seal(scalar.clear().put(text.array(), text.start(), end));
      tape.parse(scalar.array(), 0, scalar.size(), NullValues.NONE);
    } catch (Malformed e) {
      throw e.isLimit()
          ? text.file().bad(skimmer.line(), e.reason())
          : broken(text.file(), skimmer.line(), e);
    }
    text.skipTo(end);
  }

  private void pass(char mark, String what) {
    if (skimmer.peek() != mark) {
      throw expected(what);
    }
    text.skipTo(text.start() + 1);
  }

  private GraftException expected(String what) {
    return broken(
        text.file(),
        skimmer.line(),
        JsonLexer.expected(what, text.array(), text.start(), text.end()));
  }
}

package dev.graft.script.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.TextWidth;
import dev.graft.graph.Texts;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;

/** A script, which can be read more than once. */
public final class ScriptText {
  private interface Opener {
    Reader open() throws IOException;
  }

  /** Stands for bytes that are not valid; no valid text has this half of a character alone. */
  private static final String UNREADABLE = String.valueOf(Character.MIN_LOW_SURROGATE);

  private static final int SHOWN_AROUND = 60;

  private final String name;
  private final Opener opener;

  private ScriptText(String name, Opener opener) {
    this.name = name;
    this.opener = opener;
  }

  public static ScriptText of(String name, String text) {
    return new ScriptText(name, () -> new StringReader(text));
  }

  /** A regular file in UTF-8, or in UTF-16 with a byte order mark. */
  public static ScriptText of(String name, Path file) {
    return new ScriptText(name, () -> decode(new BufferedInputStream(Files.newInputStream(file))));
  }

  private static Reader decode(InputStream in) throws IOException {
    in.mark(2);
    int start = in.read() << Byte.SIZE | in.read();
    in.reset();
    Charset charset = start == 0xFEFF || start == 0xFFFE ? UTF_16 : UTF_8;
    return new InputStreamReader(
        in,
        charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(UNREADABLE));
  }

  /** What reports call it. */
  public String name() {
    return name;
  }

  Characters open() {
    try {
      return new Characters(name, opener.open());
    } catch (IOException e) {
      throw GraftException.io("read", name, e);
    }
  }

  /** A {@code bad-script} error that shows the line, with a caret under the column. */
  public GraftException mistake(String message, long line, int column) {
    StringBuilder before = new StringBuilder(column > SHOWN_AROUND + 1 ? "..." : "");
    StringBuilder after = new StringBuilder();
    try (Characters in = open()) {
      while (in.line() < line && in.peek(0) != Characters.END) {
        in.take();
      }
      while (!in.atLineEnd(0) && in.column() < column + SHOWN_AROUND) {
        StringBuilder side = in.column() < column ? before : after;
        boolean shown = in.column() >= column - SHOWN_AROUND;
        char next = in.take();
        if (shown) {
          side.append(next == '\t' ? ' ' : next);
        }
      }
      after.append(in.atLineEnd(0) ? "" : "...");
    }
    String left = Texts.printable(before.toString());
    String excerpt = left + Texts.printable(after.toString());
    String caret = " ".repeat(TextWidth.of(left)) + "^";
    return new GraftException(
        Code.BAD_SCRIPT,
        "column " + column + ": " + message + "\n  " + excerpt + "\n  " + caret,
        name,
        line);
  }
}

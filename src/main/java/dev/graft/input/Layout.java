package dev.graft.input;

import dev.graft.graph.Texts;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What opening a file found out about it. Immutable. */
public final class Layout {
  /** From {@link #column}: no column has that name. */
  public static final int MISSING = -1;

  /** From {@link #column}: two columns match equally well. */
  public static final int AMBIGUOUS = -2;

  private final Format format;
  private final Charset encoding;
  private final String delimiter;
  private final @Nullable String rival;
  private final long headerLine;
  private final List<String> names;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  Layout(
      Format format,
      Charset encoding,
      String delimiter,
      @Nullable String rival,
      long headerLine,
      List<String> names) {
    this.format = format;
    this.encoding = encoding;
    this.delimiter = delimiter;
    this.rival = rival;
    this.headerLine = headerLine;
    this.names = List.copyOf(names);
    for (int i = 0; i < names.size(); i++) {
      index(exact, names.get(i), i);
      index(loose, loosen(names.get(i)), i);
    }
  }

  private static void index(Map<String, Integer> columns, String name, int column) {
    if (columns.put(name, column) != null) {
      columns.put(name, AMBIGUOUS);
    }
  }

  /**
   * A name without what loose matching ignores: case, outer spaces, the kind of word break, and
   * what cannot be seen, such as a second byte order mark or the way an accent is encoded.
   */
  static String loosen(String name) {
    StringBuilder words = new StringBuilder(name.length());
    boolean ascii = true;
    boolean afterSpace = false;
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (Character.isWhitespace(letter) || Character.isSpaceChar(letter)) {
        afterSpace = words.length() > 0;
      } else if (Character.getType(letter) != Character.FORMAT) {
        words.append(afterSpace ? " " : "").append(letter == '_' || letter == '-' ? ' ' : letter);
        afterSpace = false;
        ascii &= letter < 0x80;
      }
    }
    String composed = ascii ? words.toString() : Normalizer.normalize(words, Normalizer.Form.NFC);
    return composed.toLowerCase(Locale.ROOT);
  }

  public boolean isJson() {
    return format != Format.CSV;
  }

  public Charset encoding() {
    return encoding;
  }

  /** The delimiter in use; empty for JSON. */
  public String delimiter() {
    return delimiter;
  }

  /** What to tell the user if the rows would fit another delimiter as well. */
  public @Nullable String delimiterDoubt() {
    return rival == null
        ? null
        : "the rows are cut at %s, but fit %s as well; set delimiter to say which"
            .formatted(Texts.quote(delimiter), Texts.quote(rival));
  }

  /** The header's line, from 1, or 0 if there is none. */
  public long headerLine() {
    return headerLine;
  }

  /** The columns' names. There are none in JSON, nor in an empty CSV file, which has no rows. */
  public List<String> names() {
    return names;
  }

  /** The index of the column that a mapping means, or {@link #MISSING} or {@link #AMBIGUOUS}. */
  public int column(String wanted) {
    Integer column = exact.get(wanted);
    return column != null ? column : loose.getOrDefault(loosen(wanted), MISSING);
  }
}

package dev.graft.mapping;

import dev.graft.graph.Limits;
import dev.graft.graph.Texts;
import dev.graft.graph.text.ValueFormat;
import dev.graft.input.Format;
import dev.graft.input.ReadOptions;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a source that say how its files and their values are written. */
final class ReadSettings {
  static final List<String> SHORT_ROWS = List.of("reject", "pad");
  static final List<String> QUOTED_EMPTY = List.of("null", "string");
  static final List<String> DECIMAL_MARKS = List.of(".", ",");

  private static final List<String> COMMON_ENCODINGS =
      List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "ISO-8859-1", "Shift_JIS", "GBK");

  private ReadSettings() {}

  static ReadOptions options(Section keys) {
    Setting format = keys.get("format");
    Setting nullValues = keys.get("nullValues");
    ReadOptions.Builder options =
        ReadOptions.builder()
            .format(format == null ? null : format.oneOf(Format.values()))
            .encoding(encoding(keys.get("encoding")))
            .nullValues(nullValues == null ? List.of() : texts(nullValues.oneOrMore()))
            .skipLines((int) keys.count("skipLines", Integer.MAX_VALUE))
            .padShortRows(keys.oneOf("shortRows", SHORT_ROWS).equals("pad"))
            .multiline(!keys.has("multiline") || keys.flag("multiline"))
            .columns(columns(keys))
            .trim(!keys.has("trim") || keys.flag("trim"))
            .quotedEmptyIsString(keys.oneOf("quotedEmpty", QUOTED_EMPTY).equals("string"))
            .root(keys.name("root"));
    if (keys.has("header")) {
      options.header(keys.flag("header"));
    }
    return dialect(keys, options).build();
  }

  private static ReadOptions.Builder dialect(Section keys, ReadOptions.Builder options) {
    String delimiter = delimiter(keys.get("delimiter"));
    String quote = keys.has("quote") ? character(keys.get("quote")) : "\"";
    String escape = character(keys.get("escape"));
    String comment = markOrNone(keys.get("comment"));
    if (delimiter != null && (isIn(quote, delimiter) || isIn(escape, delimiter))) {
      keys.refuse("delimiter", "must differ from the quote and the escape");
    }
    if (comment != null && (comment.equals(delimiter) || comment.equals(quote))) {
      keys.refuse("comment", "must differ from the delimiter and the quote");
    }
    // Other tools call the quote its own escape where quotes are doubled, which is always read.
    boolean doubled = escape != null && escape.equals(quote);
    return options
        .delimiter(delimiter)
        .quote(quote)
        .escape(doubled ? null : escape)
        .comment(comment);
  }

  private static boolean isIn(@Nullable String mark, String delimiter) {
    return mark != null && delimiter.contains(mark);
  }

  private static @Nullable String delimiter(@Nullable Setting setting) {
    if (setting == null) {
      return null;
    }
    return setting.text().equals("tab") || setting.text().equals("\\t") ? "\t" : mark(setting);
  }

  private static @Nullable String character(@Nullable Setting setting) {
    String mark = markOrNone(setting);
    if (setting != null && mark != null && mark.length() > 1) {
      throw setting.mistake("must be one character or none, not " + Texts.quote(mark));
    }
    return mark;
  }

  private static @Nullable String markOrNone(@Nullable Setting setting) {
    if (setting != null && setting.text().isEmpty()) {
      throw setting.mistake("is empty; write none for no such mark, and put a # in quotes");
    }
    return setting == null || setting.text().equals("none") ? null : mark(setting);
  }

  private static String mark(Setting setting) {
    String mark = setting.name();
    if (mark.indexOf('\n') >= 0 || mark.indexOf('\r') >= 0) {
      throw setting.mistake("cannot hold a line end");
    }
    return mark;
  }

  private static List<String> columns(Section keys) {
    List<String> columns = texts(keys.list("columns"));
    if (columns.isEmpty() || columns.size() > Limits.COLUMNS) {
      keys.refuse("columns", "must list from 1 to " + Texts.grouped(Limits.COLUMNS) + " names");
    }
    return columns;
  }

  private static List<String> texts(List<Setting> items) {
    List<String> texts = new ArrayList<>();
    for (Setting item : items) {
      texts.add(item.text());
    }
    return texts;
  }

  private static @Nullable Charset encoding(@Nullable Setting setting) {
    if (setting == null) {
      return null;
    }
    try {
      // Python, MySQL and PostgreSQL have names of their own.
      String name = setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
      return Charset.forName(
          switch (name) {
            case "utf-8-sig", "utf-8-bom", "utf8mb3", "utf8mb4" -> "UTF-8";
            case "utf-16-le", "utf16le" -> "UTF-16LE";
            case "utf-16-be", "utf16be" -> "UTF-16BE";
            case "latin-1" -> "ISO-8859-1";
            case "win1250", "win1251", "win1252" -> name.replace("win", "windows-");
            default -> setting.name();
          });
    } catch (IllegalArgumentException e) {
      throw unknown(setting, COMMON_ENCODINGS);
    }
  }

  static ValueFormat valueFormat(Section keys) {
    char mark = keys.has("decimalMark") ? keys.oneOf("decimalMark", DECIMAL_MARKS).charAt(0) : '\0';
    Setting zone = keys.get("timezone");
    return new ValueFormat(null, mark, zone == null ? ZoneOffset.UTC : zone(zone));
  }

  private static ZoneId zone(Setting setting) {
    try {
      return ZoneId.of(setting.name());
    } catch (DateTimeException e) {
      throw unknown(setting, List.copyOf(new TreeSet<>(ZoneId.getAvailableZoneIds())));
    }
  }

  private static RuntimeException unknown(Setting setting, List<String> known) {
    return setting.mistake(
        "has the unknown name "
            + Texts.quote(setting.text())
            + Texts.didYouMean(setting.text(), known));
  }
}

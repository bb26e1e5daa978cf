package dev.graft.input;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of a source that are about reading. Null means "find out" for the format, encoding
 * and delimiter, and "none" for the other texts. The marks of a dialect are neither empty nor hold
 * a line end.
 *
 * @param columns names by position, or empty to take them from the header
 * @param header whether the file has a header row
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable Charset encoding,
    List<String> nullValues,
    @Nullable String delimiter,
    @Nullable String quote,
    @Nullable String escape,
    @Nullable String comment,
    int skipLines,
    boolean padShortRows,
    boolean multiline,
    List<String> columns,
    boolean header,
    boolean trim,
    boolean quotedEmptyIsString,
    @Nullable String root) {

  public ReadOptions withFormat(Format other) {
    return new ReadOptions(
        other,
        encoding,
        nullValues,
        delimiter,
        quote,
        escape,
        comment,
        skipLines,
        padShortRows,
        multiline,
        columns,
        header,
        trim,
        quotedEmptyIsString,
        root);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Collects options, starting from the defaults. */
  public static final class Builder {
    private @Nullable Format format;
    private @Nullable Charset encoding;
    private List<String> nullValues = List.of();
    private @Nullable String delimiter;
    private @Nullable String quote = "\"";
    private @Nullable String escape;
    private @Nullable String comment;
    private int skipLines;
    private boolean padShortRows;
    private boolean multiline = true;
    private List<String> columns = List.of();
    private @Nullable Boolean header;
    private boolean trim = true;
    private boolean quotedEmptyIsString;
    private @Nullable String root;

    private Builder() {}

    public Builder format(@Nullable Format value) {
      format = value;
      return this;
    }

    public Builder encoding(@Nullable Charset value) {
      encoding = value;
      return this;
    }

    public Builder nullValues(List<String> value) {
      nullValues = List.copyOf(value);
      return this;
    }

    public Builder delimiter(@Nullable String value) {
      delimiter = value;
      return this;
    }

    /** Null turns quoting off. */
    public Builder quote(@Nullable String value) {
      quote = value;
      return this;
    }

    public Builder escape(@Nullable String value) {
      escape = value;
      return this;
    }

    public Builder comment(@Nullable String value) {
      comment = value;
      return this;
    }

    public Builder skipLines(int value) {
      skipLines = value;
      return this;
    }

    public Builder padShortRows(boolean value) {
      padShortRows = value;
      return this;
    }

    public Builder multiline(boolean value) {
      multiline = value;
      return this;
    }

    public Builder columns(List<String> value) {
      columns = List.copyOf(value);
      return this;
    }

    /** By default a file has a header unless {@link #columns} are given. */
    public Builder header(boolean value) {
      header = value;
      return this;
    }

    public Builder trim(boolean value) {
      trim = value;
      return this;
    }

    public Builder quotedEmptyIsString(boolean value) {
      quotedEmptyIsString = value;
      return this;
    }

    public Builder root(@Nullable String value) {
      root = value;
      return this;
    }

    public ReadOptions build() {
      return new ReadOptions(
          format,
          encoding,
          nullValues,
          delimiter,
          quote,
          escape,
          comment,
          skipLines,
          padShortRows,
          multiline,
          columns,
          header == null ? columns.isEmpty() : header,
          trim,
          quotedEmptyIsString,
          root);
    }
  }
}

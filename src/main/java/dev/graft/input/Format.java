package dev.graft.input;

import java.util.Locale;

/** How a file holds its rows. */
public enum Format {
  CSV,
  JSON,
  JSONL;

  /** The format that a file's name suggests, whatever its letter case and compression. */
  public static Format of(String fileName) {
    String name = Content.plainName(fileName).toLowerCase(Locale.ROOT);
    if (name.endsWith(".json")) {
      return JSON;
    }
    return name.endsWith(".jsonl") || name.endsWith(".ndjson") ? JSONL : CSV;
  }
}

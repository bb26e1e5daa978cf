package dev.graft.store;

import dev.graft.graph.Hash128;

/** The names of a store's files. graft deletes no file that is named otherwise. */
final class FileNames {
  static final String MANIFEST = "graft.manifest";
  static final String LOCK = "graft.lock";

  static final String PAGES = ".pages";
  static final String NOTES = ".notes";
  static final String TEMPORARY = ".tmp";

  private static final String PREFIX = "graft-";
  private static final int SUFFIX_START = PREFIX.length() + 32;

  private FileNames() {}

  static String of(Hash128 id, String suffix) {
    return PREFIX + id + suffix;
  }

  /** Whether {@link #of} could have given the name. */
  static boolean isGenerated(String name) {
    if (!name.startsWith(PREFIX) || name.length() <= SUFFIX_START) {
      return false;
    }
    for (int at = PREFIX.length(); at < SUFFIX_START; at++) {
      if ("0123456789abcdef".indexOf(name.charAt(at)) < 0) {
        return false;
      }
    }
    String suffix = name.substring(SUFFIX_START);
    return suffix.equals(PAGES) || suffix.equals(NOTES) || suffix.equals(TEMPORARY);
  }
}

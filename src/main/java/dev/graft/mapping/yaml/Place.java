package dev.graft.mapping.yaml;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;

/**
 * Where something stands in a YAML file.
 *
 * @param line from 1
 */
public record Place(String file, int line) {
  /** A mapping error at this place, for the caller to throw. */
  public GraftException mistake(String message) {
    return new GraftException(Code.BAD_MAPPING, message, file, line);
  }
}

package dev.graft.graph;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One write, or one whole row, that was not applied.
 *
 * @param file relative to the mapping's folder
 * @param line the line on which the row starts, from 1
 */
public record Reject(String file, long line, Code code, String message) {
  /** Its members in a JSON report, in their order. */
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("file", file);
    json.put("line", line);
    json.put("code", code.toString());
    json.put("message", message);
    return json;
  }
}

package dev.graft.graph;

/**
 * The value of a {@code json} property.
 *
 * @param text canonical JSON, as {@link #parse} makes it, so that equal values have equal text
 */
public record Json(String text) {
  /**
   * Reads one JSON value and brings it to canonical form: no white space, keys in code point order
   * and one spelling for each string and number.
   *
   * @throws Rejection if the text is not one JSON value, repeats a key or is nested too deeply
   */
  public static Json parse(String json) {
    return new Json(CanonicalJson.of(json));
  }

  @Override
  public String toString() {
    return text;
  }
}

package dev.graft.output.report;

import dev.graft.graph.Texts;
import dev.graft.output.Markup;

/** The page that is being written. Whatever is not a constant of graft goes in escaped. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Appends markup, with each {@code %s} in it replaced by the next value as text. */
  Html raw(String markup, Object... values) {
    int done = 0;
    for (Object value : values) {
      int at = markup.indexOf("%s", done);
      page.append(markup, done, at);
      text(value.toString());
      done = at + 2;
    }
    page.append(markup, done, markup.length());
    return this;
  }

  /** Appends text in which control characters can be seen. */
  Html text(String text) {
    String shown = Texts.printable(text);
    for (int i = 0; i < shown.length(); i++) {
      Markup.append(page, shown.charAt(i));
    }
    return this;
  }

  Html section(String title, String note) {
    return raw("<section>\n<h2>%s <small>%s</small></h2>\n", title, note);
  }

  Html endSection() {
    return raw("</section>\n");
  }

  /** A table's cell for a count, in which a zero is faint. */
  Html count(String style, String sign, long count) {
    return count == 0
        ? raw("<td class=\"n zero\">0</td>")
        : raw("<td class=\"n %s\">%s%s</td>", style, sign, Texts.grouped(count));
  }

  /** A part of a bar. What is not nothing is never too thin to see. */
  Html bar(String style, long part, long whole) {
    if (part == 0) {
      return this;
    }
    double percent = Math.round(1000.0 * part / whole) / 10.0;
    return raw("<i class=\"%s\" style=\"width:%s%\"></i>", style, percent);
  }

  /** The text, cut with an ellipsis if it has more characters than that. */
  static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  @Override
  public String toString() {
    return page.toString();
  }
}

package dev.graft.output;

/** Text inside XML and HTML, in an element or between an attribute's double quotes. */
public final class Markup {
  private Markup() {}

  public static void append(StringBuilder out, char c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      default -> {
        // A parser would turn tabs and line ends into something else.
        if (Character.isISOControl(c)) {
          out.append("&#").append((int) c).append(';');
        } else {
          out.append(c);
        }
      }
    }
  }
}

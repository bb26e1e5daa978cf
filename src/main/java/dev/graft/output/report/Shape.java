package dev.graft.output.report;

import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.List;

/** Something that takes room in a row of the picture. Lengths are in pixels. */
final class Shape {
  static final int LINE_HEIGHT = 16;
  static final int BOX_HEAD = 46;

  private static final int LONGEST_NAME = 26;
  private static final int MOST_LINES = 5;

  /** What it is. */
  enum Role {
    /** A group of nodes. Its lines are the edges that stay inside the group. */
    BOX,
    /** The labels of an arrow. */
    CAPTION,
    /** A place where an arrow passes through a row. */
    BEND
  }

  /** An edge label and its count, as shown. */
  record Line(String name, String count) {}

  final Role role;
  final String title;
  final String subtitle;
  final List<Line> lines = new ArrayList<>();
  final List<Shape> above = new ArrayList<>();
  final List<Shape> below = new ArrayList<>();
  int colour;
  int row;

  /** Its centre. */
  double x;

  double y;

  private int linesLeftOut;
  private double textWidth;

  Shape(Role role, String title, String subtitle) {
    this.role = role;
    this.title = shown(title);
    this.subtitle = subtitle;
    textWidth = Math.max(ems(this.title) * 15, ems(subtitle) * 12);
  }

  static Shape untitled(Role role) {
    return new Shape(role, "", "");
  }

  void addLine(String label, long count) {
    if (lines.size() < MOST_LINES) {
      Line line = new Line((role == Role.BOX ? "↻ " : "") + shown(label), Texts.grouped(count));
      lines.add(line);
      textWidth = Math.max(textWidth, ems(line.name() + " " + line.count()) * 11);
    } else {
      linesLeftOut++;
      lines.set(MOST_LINES - 1, new Line("and " + (linesLeftOut + 1) + " more", ""));
    }
  }

  private static String shown(String name) {
    return Html.shortened(Texts.printable(name), LONGEST_NAME);
  }

  double width() {

    return switch (role) {
      case BOX -> Math.max(104, textWidth + 24);
      case CAPTION -> textWidth + 12;
      case BEND -> 0;
    };
  }

  double height() {
    int text = lines.size() * LINE_HEIGHT;
    return switch (role) {
      case BOX -> BOX_HEAD + (lines.isEmpty() ? 0 : text + 8);
      case CAPTION -> text + 4;
      case BEND -> 0;
    };
  }

  /** The font is the reader's, so this guesses on the wide side. */
  private static double ems(String text) {
    return text.codePoints().mapToDouble(Shape::ems).sum();
  }

  private static double ems(int character) {
    if (character > 0x2E00 || "MWmw@%".indexOf(character) >= 0) {
      return 1;
    }
    if (" .,:;'|!ijlI".indexOf(character) >= 0) {
      return 0.34;
    }
    return Character.isUpperCase(character) ? 0.72 : 0.62;
  }
}

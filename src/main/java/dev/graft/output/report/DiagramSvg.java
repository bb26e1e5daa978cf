package dev.graft.output.report;

import dev.graft.output.report.Diagram.Arrow;
import java.util.Comparator;
import java.util.List;

/** Draws a diagram that has been laid out. */
final class DiagramSvg {
  private static final int HEAD_LENGTH = 8;

  /** On a narrow screen the picture scrolls rather than shrink below this share of its size. */
  private static final double SMALLEST_SCALE = 0.7;

  private static final double LARGEST_SCALE = 1.2;

  private final Html html;
  private final Layout layout;

  private DiagramSvg(Html html, Layout layout) {
    this.html = html;
    this.layout = layout;
  }

  static void write(Html html, Diagram diagram, Layout layout) {
    long width = px(layout.width());
    html.raw(
        "<div class=\"scroll\"><svg role=\"img\" aria-label=\"Labels and the edges between them\"");
    html.raw(" viewBox=\"0 0 %s %s\"", width, px(layout.height()));
    html.raw(
        " style=\"max-width:%spx;min-width:%spx\">\n",
        px(width * LARGEST_SCALE), px(width * SMALLEST_SCALE));
    DiagramSvg svg = new DiagramSvg(html, layout);
    diagram.arrows().forEach(svg::arrow);
    diagram.boxes().forEach(svg::box);
    html.raw("</svg></div>\n");
  }

  private void arrow(Arrow arrow) {
    List<Shape> path = arrow.path();
    Shape top = path.get(0);
    Shape bottom = path.get(path.size() - 1);
    boolean down = top.equals(arrow.from());
    double startX = port(top, top.below, path.get(1));
    double startY = top.y + top.height() / 2;
    double endX = port(bottom, bottom.above, path.get(path.size() - 2));
    double endY = bottom.y - bottom.height() / 2;
    html.raw(
        "<g class=\"arrow c%s\"><path d=\"M%s %s", arrow.from().colour, px(startX), px(startY));
    double x = startX;
    double y = top.y + layout.heightOfRowWith(top) / 2 + (down ? 0 : HEAD_LENGTH);
    for (Shape next : path.subList(1, path.size())) {
      boolean last = next.equals(bottom);
      double half = layout.heightOfRowWith(next) / 2;
      double nextX = last ? endX : next.x;
      double nextY = next.y - half - (last && down ? HEAD_LENGTH : 0);
      long middle = px((y + nextY) / 2);
      html.raw(
          "V%sC%s %s %s %s %s %s", px(y), px(x), middle, px(nextX), middle, px(nextX), px(nextY));
      x = nextX;
      y = next.y + half;
    }
    html.raw("V%s\"/><path class=\"head\" d=\"", px(endY));
    html.raw("M%s %s", px(down ? endX : startX), px(down ? endY : startY));
    html.raw("l-4 %sh8z\"/>", down ? -HEAD_LENGTH : HEAD_LENGTH);
    rectangle(arrow.caption());
    lines(arrow.caption(), 2);
    html.raw("</g>\n");
  }

  /** Arrows meet a box side by side, in the order in which they arrive. */
  private static double port(Shape box, List<Shape> neighbours, Shape neighbour) {
    List<Shape> ordered =
        neighbours.stream().sorted(Comparator.comparingDouble(shape -> shape.x)).toList();
    double spacing = Math.min(28, (box.width() - 16) / ordered.size());
    return box.x + (ordered.indexOf(neighbour) - (ordered.size() - 1) / 2.0) * spacing;
  }

  private void box(Shape box) {
    html.raw("<g class=\"box c%s\">", box.colour);
    rectangle(box);
    double top = box.y - box.height() / 2;
    html.raw(
        "<text class=\"title\" x=\"%s\" y=\"%s\">%s</text>", px(box.x), px(top + 20), box.title);
    html.raw(
        "<text class=\"note\" x=\"%s\" y=\"%s\">%s</text>", px(box.x), px(top + 36), box.subtitle);
    if (!box.lines.isEmpty()) {
      html.raw("<path d=\"M%s %s", px(box.x - box.width() / 2), px(top + Shape.BOX_HEAD));
      html.raw("h%s\"/>", px(box.width()));
      lines(box, Shape.BOX_HEAD + 4);
    }
    html.raw("</g>\n");
  }

  private void rectangle(Shape shape) {
    html.raw(
        "<rect x=\"%s\" y=\"%s\"",
        px(shape.x - shape.width() / 2), px(shape.y - shape.height() / 2));
    html.raw(" width=\"%s\" height=\"%s\" rx=\"8\"/>", px(shape.width()), px(shape.height()));
  }

  private void lines(Shape shape, double inset) {
    double baseline = shape.y - shape.height() / 2 + inset + 12;
    for (Shape.Line line : shape.lines) {
      html.raw("<text x=\"%s\" y=\"%s\">%s", px(shape.x), px(baseline), line.name());
      html.raw(" <tspan class=\"note\">%s</tspan></text>", line.count());
      baseline += Shape.LINE_HEIGHT;
    }
  }

  private static long px(double length) {
    return Math.round(length);
  }
}

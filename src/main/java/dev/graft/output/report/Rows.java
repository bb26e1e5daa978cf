package dev.graft.output.report;

import dev.graft.output.report.Diagram.Arrow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Deals a diagram's shapes into rows, so that most arrows point down and no row outgrows the page.
 * An arrow gets a shape in each row that it crosses: its caption, or a bend.
 */
final class Rows {
  /** Room for boxes and captions; the rest of the page is for arrows that pass. */
  private static final double FULL_WIDTH = 760;

  private static final double SPACING = 24;

  private final List<Arrow> arrows;
  private final List<List<Shape>> rows = new ArrayList<>();

  private Rows(List<Arrow> arrows) {
    this.arrows = arrows;
  }

  static List<List<Shape>> of(Diagram diagram) {
    Rows dealt = new Rows(diagram.arrows());
    List<Shape> left = new ArrayList<>(diagram.boxes());
    List<Shape> placed = new ArrayList<>();
    while (!left.isEmpty()) {
      Shape box = Collections.min(left, Comparator.comparingInt(each -> dealt.rank(each, left)));
      left.remove(box);
      dealt.place(box, placed);
      placed.add(box);
    }
    for (int i = placed.size() - 1; i >= 0; i--) {
      dealt.sink(placed.get(i));
    }
    diagram.arrows().forEach(dealt::route);
    dealt.rows.removeIf(List::isEmpty);
    for (int row = 0; row < dealt.rows.size(); row++) {
      for (Shape shape : dealt.rows.get(row)) {
        shape.row = row;
      }
    }
    return dealt.rows;
  }

  /** Boxes that no arrow from the rest reaches come first; those with no arrow at all, last. */
  private int rank(Shape box, List<Shape> left) {
    if (arrowsAt(box).isEmpty()) {
      return Integer.MAX_VALUE;
    }
    int in = 0;
    int out = 0;
    for (Arrow arrow : arrowsAt(box)) {
      if (left.contains(otherEnd(arrow, box))) {
        in += arrow.to().equals(box) ? 1 : 0;
        out += arrow.from().equals(box) ? 1 : 0;
      }
    }
    return in == 0 ? Integer.MIN_VALUE : in - out;
  }

  private void place(Shape box, List<Shape> placed) {
    int row = 0;
    for (Arrow arrow : arrowsAt(box)) {
      if (placed.contains(otherEnd(arrow, box))) {
        row = Math.max(row, otherEnd(arrow, box).row + 2);
      }
    }
    while (!hasRoom(row, box)) {
      row += 2;
    }
    put(box, row);
  }

  /** Moves a box down to its neighbours below, if that shortens more arrows than it lengthens. */
  private void sink(Shape box) {
    int lowest = Integer.MAX_VALUE;
    int pull = 0;
    for (Arrow arrow : arrowsAt(box)) {
      int other = otherEnd(arrow, box).row;
      pull += other > box.row ? 1 : -1;
      lowest = other > box.row ? Math.min(lowest, other - 2) : lowest;
    }
    for (int row = lowest; pull > 0 && row > box.row; row -= 2) {
      if (hasRoom(row, box)) {
        row(box.row).remove(box);
        put(box, row);
      }
    }
  }

  private void route(Arrow arrow) {
    boolean down = arrow.from().row < arrow.to().row;
    Shape top = down ? arrow.from() : arrow.to();
    Shape bottom = down ? arrow.to() : arrow.from();
    int emptiest = top.row + 1;
    for (int row = emptiest; row < bottom.row; row++) {
      emptiest = width(row) < width(emptiest) ? row : emptiest;
    }
    Shape last = top;
    arrow.path().add(top);
    for (int row = top.row + 1; row <= bottom.row; row++) {
      Shape next = bottom;
      if (row < bottom.row) {
        next = row == emptiest ? arrow.caption() : Shape.untitled(Shape.Role.BEND);
        put(next, row);
      }
      last.below.add(next);
      next.above.add(last);
      arrow.path().add(next);
      last = next;
    }
  }

  private List<Arrow> arrowsAt(Shape box) {
    return arrows.stream()
        .filter(each -> each.from().equals(box) || each.to().equals(box))
        .toList();
  }

  private static Shape otherEnd(Arrow arrow, Shape box) {
    return arrow.from().equals(box) ? arrow.to() : arrow.from();
  }

  private boolean hasRoom(int row, Shape box) {
    return row(row).isEmpty() || width(row) + box.width() <= FULL_WIDTH;
  }

  private double width(int row) {
    return row(row).stream()
        .filter(shape -> shape.role != Shape.Role.BEND)
        .mapToDouble(shape -> shape.width() + SPACING)
        .sum();
  }

  private void put(Shape shape, int row) {
    shape.row = row;
    row(row).add(shape);
  }

  private List<Shape> row(int number) {
    while (rows.size() <= number) {
      rows.add(new ArrayList<>());
    }
    return rows.get(number);
  }
}

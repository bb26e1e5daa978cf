package dev.graft.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives a diagram's shapes their places, in the manner of Sugiyama: each row is ordered so that few
 * arrows cross, and then its shapes move towards their neighbours.
 */
final class Layout {
  private static final double PAGE_WIDTH = 1000;
  private static final double MARGIN = 10;
  private static final int SWEEPS = 24;

  private record Span(double left, double right) {
    Span and(Span other) {
      return new Span(Math.max(left, other.left), Math.min(right, other.right));
    }

    boolean isEmpty() {
      return left > right + 0.01;
    }

    double nearest(double x) {
      return Math.max(left, Math.min(right, x));
    }
  }

  private final List<List<Shape>> rows;

  private final double room;
  private double width;
  private double height;

  private Layout(List<List<Shape>> rows) {
    this.rows = rows;
    room = Math.max(PAGE_WIDTH, rows.stream().mapToDouble(Layout::packedWidth).max().orElse(0));
  }

  static Layout of(Diagram diagram) {
    Layout layout = new Layout(Rows.of(diagram));
    layout.order();
    layout.relax();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      diagram.arrows().forEach(arrow -> layout.straighten(arrow.path()));
    }
    layout.stack();
    return layout;
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  double heightOfRowWith(Shape shape) {
    return tallest(rows.get(shape.row));
  }

  private static double tallest(List<Shape> row) {
    return row.stream().mapToDouble(Shape::height).max().orElse(0);
  }

  private void order() {
    rows.forEach(this::centre);
    List<List<Shape>> best = List.of();
    int fewest = Integer.MAX_VALUE;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      boolean down = sweep % 2 == 0;
      for (int i = 0; i < rows.size(); i++) {
        List<Shape> row = rows.get(down ? i : rows.size() - 1 - i);
        row.forEach(shape -> shape.x = meanX(shape, (down ? shape.above : shape.below).stream()));
        row.sort(Comparator.comparingDouble(shape -> shape.x));
        separate(row);
      }
      int crossings = rows.stream().mapToInt(Layout::crossingsBelow).sum();
      if (crossings <= fewest) {
        fewest = crossings;
        best = rows.stream().<List<Shape>>map(ArrayList::new).toList();
      }
    }
    rows.clear();
    rows.addAll(best);
  }

  private static int crossingsBelow(List<Shape> row) {
    int crossings = 0;
    for (int i = 0; i < row.size(); i++) {
      for (Shape left : row.get(i).below) {
        for (Shape later : row.subList(i + 1, row.size())) {
          for (Shape right : later.below) {
            crossings += right.x < left.x ? 1 : 0;
          }
        }
      }
    }
    return crossings;
  }

  private void relax() {
    rows.forEach(this::centre);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (List<Shape> row : rows) {
        for (Shape shape : row) {
          shape.x = meanX(shape, Stream.concat(shape.above.stream(), shape.below.stream()));
        }
        separate(row);
      }
    }
  }

  /** Lines up an arrow's bends, in stretches as long as their neighbours leave room for. */
  private void straighten(List<Shape> path) {
    int last = path.size() - 1;
    int start = 1;
    while (start < last) {
      Span shared = freeSpan(path.get(start));
      int end = start + 1;
      while (end < last && !shared.and(freeSpan(path.get(end))).isEmpty()) {
        shared = shared.and(freeSpan(path.get(end++)));
      }
      List<Shape> stretch = path.subList(start, end);
      double x = shared.nearest(meanX(path.get(start), stretch.stream()));
      stretch.forEach(shape -> shape.x = x);
      start = end;
    }
  }

  /** Where the shape's centre may go without touching another. */
  private Span freeSpan(Shape shape) {
    List<Shape> row = rows.get(shape.row);
    int at = row.indexOf(shape);
    double left =
        at == 0 ? shape.width() / 2 : row.get(at - 1).x + distance(row.get(at - 1), shape);
    double right =
        at == row.size() - 1
            ? room - shape.width() / 2
            : row.get(at + 1).x - distance(shape, row.get(at + 1));
    return new Span(left, right);
  }

  private static double meanX(Shape shape, Stream<Shape> neighbours) {
    return neighbours.mapToDouble(neighbour -> neighbour.x).average().orElse(shape.x);
  }

  private void centre(List<Shape> row) {
    row.forEach(shape -> shape.x = room / 2);
    separate(row);
  }

  /** Moves shapes as little as it takes to keep their order and not touch: isotonic regression. */
  private void separate(List<Shape> row) {
    double[] offsets = offsets(row);
    double[] sums = new double[row.size()];
    int[] counts = new int[row.size()];
    int pools = 0;
    for (int i = 0; i < row.size(); i++) {
      sums[pools] = row.get(i).x - offsets[i];
      counts[pools++] = 1;
      while (pools > 1
          && sums[pools - 2] / counts[pools - 2] > sums[pools - 1] / counts[pools - 1]) {
        pools--;
        sums[pools - 1] += sums[pools];
        counts[pools - 1] += counts[pools];
      }
    }
    double slack = room - packedWidth(row);
    int at = 0;
    for (int pool = 0; pool < pools; pool++) {
      double shift = Math.max(0, Math.min(slack, sums[pool] / counts[pool]));
      for (int end = at + counts[pool]; at < end; at++) {
        row.get(at).x = shift + offsets[at];
      }
    }
  }

  /** The centres that the shapes have when they are packed to the left. */
  private static double[] offsets(List<Shape> row) {
    double[] offsets = new double[row.size()];
    offsets[0] = row.get(0).width() / 2;
    for (int i = 1; i < row.size(); i++) {
      offsets[i] = offsets[i - 1] + distance(row.get(i - 1), row.get(i));
    }
    return offsets;
  }

  /** The least distance between the centres of two neighbours. */
  private static double distance(Shape left, Shape right) {
    return (left.width() + clearance(left) + right.width() + clearance(right)) / 2;
  }

  private static double clearance(Shape shape) {
    return shape.role == Shape.Role.BOX ? 30 : 11;
  }

  private static double packedWidth(List<Shape> row) {
    return offsets(row)[row.size() - 1] + row.get(row.size() - 1).width() / 2;
  }

  /** Sets the rows one below another, further apart where arrows run far sideways. */
  private void stack() {
    double left =
        rows.stream().mapToDouble(row -> row.get(0).x - row.get(0).width() / 2).min().orElse(0);
    double top = MARGIN;
    for (List<Shape> row : rows) {
      double tallest = tallest(row);
      double sideways = 0;
      for (Shape shape : row) {
        for (Shape next : shape.below) {
          sideways = Math.max(sideways, Math.abs(next.x - shape.x));
        }
        shape.x += MARGIN - left;
        shape.y = top + tallest / 2;
        width = Math.max(width, shape.x + shape.width() / 2 + MARGIN);
      }
      height = top + tallest + MARGIN;
      top += tallest + 26 + sideways / 12;
    }
  }
}

package dev.graft.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives a diagram's shapes their places, in the manner of Sugiyama: each row is ordered so that few
 * arrows cross, and then its shapes move towards their neighbours.
 */
final class Layout {
  private static final double PAGE_WIDTH = 1000;
  private static final double MARGIN = 10;
  private static final int SWEEPS = 24;

  private final List<List<Shape>> rows;
  private final Map<Integer, Double> rowHeights = new HashMap<>();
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
    layout.straighten();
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
    return rowHeights.getOrDefault(shape.row, 0.0);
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

  private void straighten() {
    rows.forEach(this::centre);
    for (int sweep = 0; sweep < 4 * SWEEPS; sweep++) {
      for (List<Shape> row : rows) {
        for (Shape shape : row) {
          shape.x = meanX(shape, Stream.concat(shape.above.stream(), shape.below.stream()));
        }
        separate(row);
      }
    }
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
    double right = 0;
    for (int i = 0; i < row.size(); i++) {
      right += i == 0 ? 0 : (clearance(row.get(i - 1)) + clearance(row.get(i))) / 2;
      offsets[i] = right + row.get(i).width() / 2;
      right += row.get(i).width();
    }
    return offsets;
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
      double tallest = row.stream().mapToDouble(Shape::height).max().orElse(0);
      double sideways = 0;
      for (Shape shape : row) {
        for (Shape next : shape.below) {
          sideways = Math.max(sideways, Math.abs(next.x - shape.x));
        }
        shape.x += MARGIN - left;
        shape.y = top + tallest / 2;
        width = Math.max(width, shape.x + shape.width() / 2 + MARGIN);
        rowHeights.put(shape.row, tallest);
      }
      height = top + tallest + MARGIN;
      top += tallest + 26 + sideways / 12;
    }
  }
}

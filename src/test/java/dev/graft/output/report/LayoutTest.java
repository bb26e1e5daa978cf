package dev.graft.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.output.Outline;
import dev.graft.output.Outline.Group;
import dev.graft.output.Outline.Link;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void everyBoxAndCaptionIsInsideThePictureAndCoversNoOther() {
    for (int seed = 0; seed < 50; seed += 3) {
      Diagram diagram = new Diagram(outline(new Random(seed), 1 + seed, 2 * seed));
      Layout layout = Layout.of(diagram);
      Rectangle2D picture = new Rectangle2D.Double(0, 0, layout.width(), layout.height());
      List<Shape> shapes = new ArrayList<>(diagram.boxes());
      diagram.arrows().forEach(arrow -> shapes.add(arrow.caption()));

      List<Rectangle2D> taken = new ArrayList<>();
      for (Shape shape : shapes) {
        double left = shape.x - shape.width() / 2;
        double top = shape.y - shape.height() / 2;
        Rectangle2D area = new Rectangle2D.Double(left, top, shape.width(), shape.height());
        assertThat(picture.contains(area)).as("seed %d", seed).isTrue();
        assertThat(taken).as("seed %d", seed).noneMatch(area::intersects);
        taken.add(area);
      }
    }
  }

  @Test
  void saysWhenItLeavesLabelsOut() {
    assertThat(new Diagram(outline(new Random(1), 30, 50)).isWhole()).isTrue();
    assertThat(new Diagram(outline(new Random(1), 50, 0)).isWhole()).isFalse();
    assertThat(new Diagram(outline(new Random(1), 30, 200)).isWhole()).isFalse();
  }

  private static Outline outline(Random random, int labels, int edgeLabels) {
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < labels; i++) {
      groups.add(new Group(List.of("L" + i + "x".repeat(random.nextInt(30))), 1 + i));
    }
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < edgeLabels; i++) {
      Group to = random.nextInt(20) == 0 ? null : groups.get(random.nextInt(labels));
      links.add(new Link(groups.get(random.nextInt(labels)), "EDGE_" + i, to, 1 + i));
    }
    return new Outline(groups, links);
  }
}

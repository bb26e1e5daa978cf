package dev.graft.output.report;

import dev.graft.graph.Texts;
import dev.graft.output.Outline;
import dev.graft.output.Outline.Group;
import dev.graft.output.Outline.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The boxes and arrows of an outline, as many as one picture can show. */
final class Diagram {
  private static final int MOST_BOXES = 40;
  private static final int MOST_ARROWS = 60;
  private static final int COLOURS = 8;

  /**
   * All the edges from one box to another.
   *
   * @param path the shapes on its way from the upper box to the lower, once it is laid out
   */
  record Arrow(Shape from, Shape to, Shape caption, List<Shape> path) {}

  private final List<Shape> boxes = new ArrayList<>();
  private final Map<Group, Shape> boxOfGroup = new HashMap<>();
  private final Map<List<Shape>, Arrow> arrows = new LinkedHashMap<>();
  private final Shape missing = new Shape(Shape.Role.BOX, GraphSection.name(null), "dangling");
  private boolean whole;

  Diagram(Outline outline) {
    whole = outline.groups().size() <= MOST_BOXES;
    for (Group group : outline.groups().subList(0, Math.min(outline.groups().size(), MOST_BOXES))) {
      Shape box =
          new Shape(Shape.Role.BOX, GraphSection.name(group), Texts.count(group.count(), "node"));
      box.colour = 1 + boxes.size() % COLOURS;
      boxes.add(box);
      boxOfGroup.put(group, box);
    }
    outline.links().forEach(this::add);
  }

  private void add(Link link) {
    Shape from = boxOf(link.from());
    Shape to = boxOf(link.to());
    Shape labelled = from == null || to == null ? null : shapeForLabels(from, to);
    if (labelled == null) {
      whole = false;
      return;
    }
    labelled.addLine(link.label(), link.count());
    if ((link.from() == null || link.to() == null) && !boxes.contains(missing)) {
      boxes.add(missing);
    }
  }

  private @Nullable Shape boxOf(@Nullable Group group) {
    return group == null ? missing : boxOfGroup.get(group);
  }

  private @Nullable Shape shapeForLabels(Shape from, Shape to) {
    if (from.equals(to)) {
      return from;
    }
    List<Shape> ends = List.of(from, to);
    if (arrows.size() < MOST_ARROWS) {
      arrows.putIfAbsent(
          ends, new Arrow(from, to, Shape.untitled(Shape.Role.CAPTION), new ArrayList<>()));
    }
    Arrow arrow = arrows.get(ends);
    return arrow == null ? null : arrow.caption();
  }

  List<Shape> boxes() {
    return boxes;
  }

  List<Arrow> arrows() {
    return List.copyOf(arrows.values());
  }

  boolean isWhole() {
    return whole;
  }
}

package dev.graft.cli;

import dev.graft.cli.Terminal.Colour;
import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.JsonText;
import dev.graft.graph.Node;
import dev.graft.graph.Origin;
import dev.graft.graph.TextWidth;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints entities, and changes to them as a diff: + for new, ~ for changed and - for gone. */
final class EntityText {
  private static final String INDENT = "    ";

  private final Terminal terminal;

  EntityText(Terminal terminal) {
    this.terminal = terminal;
  }

  void print(Entity entity) {
    terminal.line(terminal.paint(Colour.BOLD, heading(entity)));
    int width = widest(entity.properties().keySet());
    for (Map.Entry<String, Object> property : entity.properties().entrySet()) {
      terminal.line(INDENT + name(property.getKey(), width) + value(property.getValue()));
    }
  }

  void print(Change change) {
    Entity before = change.before();
    Entity after = change.after();
    terminal.line(marked(before, after, "", heading(change.entity())));
    if (before != null && after != null) {
      printIdentity(before, after);
    }
    Map<String, Object> old = before == null ? Map.of() : before.properties();
    Map<String, Object> now = after == null ? Map.of() : after.properties();
    Set<String> names = change.changedProperties();
    int width = widest(names);
    for (String name : names) {
      printValue(name(name, width), old.get(name), now.get(name));
    }
  }

  private void printIdentity(Entity before, Entity after) {
    if (before instanceof Edge old && after instanceof Edge now) {
      printValue("(label) ", old.label(), now.label());
      printValue("(from) ", old.from(), now.from());
      printValue("(to) ", old.to(), now.to());
    } else {
      printValue("(labels) ", before.labels(), after.labels());
    }
  }

  private void printValue(String name, @Nullable Object before, @Nullable Object after) {
    if (Objects.equals(before, after)) {
      return;
    }
    List<String> sides = new ArrayList<>();
    boolean retyped = before != null && after != null && value(before).equals(value(after));
    for (Object side : new Object[] {before, after}) {
      if (side != null) {
        sides.add(value(side) + (retyped ? " (" + ValueType.of(side) + ")" : ""));
      }
    }
    terminal.line(marked(before, after, INDENT, name + String.join(" -> ", sides)));
  }

  private String marked(
      @Nullable Object before, @Nullable Object after, String indent, String text) {
    Colour colour = before == null ? Colour.GREEN : after == null ? Colour.RED : Colour.YELLOW;
    String mark = before == null ? "+" : after == null ? "-" : "~";
    return indent + terminal.paint(colour, mark) + " " + text;
  }

  static String heading(Entity entity) {
    if (entity instanceof Node node) {
      String labels = node.labels().isEmpty() ? "" : " :" + String.join(":", node.labels());
      return Texts.printable("node " + node.id() + labels);
    }
    Edge edge = (Edge) entity;
    String id = edge.id() == null ? "" : edge.id() + ": ";
    String arrow = " -[" + edge.label() + (edge.rank() == 0 ? "" : "@" + edge.rank()) + "]-> ";
    return Texts.printable("edge " + id + edge.from() + arrow + edge.to());
  }

  static String place(Origin origin) {
    return Texts.printable(origin.file()) + (origin.line() > 0 ? ":" + origin.line() : "");
  }

  /** A value as JSON prints it, but with no character that could steer a terminal. */
  static String value(@Nullable Object value) {
    return Texts.printable(JsonText.of(value));
  }

  private static String name(String name, int width) {
    String shown = Texts.printable(name);
    return shown + " ".repeat(width - TextWidth.of(shown)) + " = ";
  }

  private static int widest(Set<String> names) {
    int widest = 0;
    for (String name : names) {
      widest = Math.max(widest, TextWidth.of(Texts.printable(name)));
    }
    return widest;
  }
}

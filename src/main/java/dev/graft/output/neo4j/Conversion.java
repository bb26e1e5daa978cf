package dev.graft.output.neo4j;

import dev.graft.graph.Change;
import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.GraftException;
import dev.graft.graph.JsonText;
import dev.graft.graph.Node;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import dev.graft.output.Warnings;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns entities into what Neo4j can hold, and tells what that costs. The values that come out are
 * text, longs, doubles, booleans, local dates and times, offset date-times, and lists of one of
 * these.
 */
final class Conversion {
  /** For what was converted, and warned of, before. */
  static final Conversion QUIET = new Conversion(null);

  /** The limit of Neo4j's block format, which is also that of GQL. */
  private static final int LONGEST_NAME = 16_383;

  private static final Pattern TAKEN_ON_NODES = Pattern.compile("_+id");
  private static final Pattern TAKEN_ON_EDGES = Pattern.compile("_+(id|rank)");

  private final @Nullable Warnings warnings;
  private boolean leftOutEdges;

  Conversion(@Nullable Warnings warnings) {
    this.warnings = warnings;
  }

  /** Warns only of the new state. */
  Change of(Change change) {
    Entity before = change.before();
    Entity after = change.after();
    return new Change(before == null ? null : QUIET.of(before), after == null ? null : of(after));
  }

  Entity of(Entity entity) {
    return entity instanceof Node node ? of(node) : of((Edge) entity);
  }

  Node of(Node node) {
    List<String> labels = new ArrayList<>(node.labels());
    labels.forEach(Conversion::nodeLabel);
    if (labels.remove(Reserved.NODE)) {
      warn("every node has the label 'Graft' in Neo4j, so it no longer sets these apart", node);
    }
    return new Node(node.id(), labels, properties(node));
  }

  Edge of(Edge edge) {
    return new Edge(
        edge.id(), edgeLabel(edge.label()), edge.from(), edge.to(), edge.rank(), properties(edge));
  }

  /** Whether the edge goes to Neo4j. It warns of one that does not. */
  boolean admits(Edge edge, Predicate<Edge> hasEnds) {
    boolean whole = hasEnds.test(edge);
    if (!whole && warnings != null) {
      leftOutEdges = true;
      warn("Neo4j cannot hold a dangling edge, so it is left out", edge);
    }
    return whole;
  }

  /** Whether it has warned of a dangling edge. */
  boolean leftOutEdges() {
    return leftOutEdges;
  }

  static String nodeLabel(String label) {
    if (label.equals(Reserved.MARKER) || label.equals(Reserved.REMNANT)) {
      throw refusal("label", label, "graft uses it there for itself");
    }
    return checked("label", label);
  }

  static String edgeLabel(String label) {
    return checked("edge label", label);
  }

  static String nodeProperty(String name) {
    return property(name, TAKEN_ON_NODES);
  }

  static String edgeProperty(String name) {
    return property(name, TAKEN_ON_EDGES);
  }

  /** {@code _id} steps aside to {@code __id}, that to {@code ___id}, and so no two names meet. */
  private static String property(String name, Pattern taken) {
    return checked(
        "property", name.startsWith("_") && taken.matcher(name).matches() ? "_" + name : name);
  }

  private static String checked(String what, String name) {
    if (name.isEmpty()) {
      throw refusal(what, name, "a name there cannot be empty");
    }
    if (name.indexOf('\0') >= 0) {
      throw refusal(what, name, "a name there cannot have a NUL character");
    }
    if (name.length() > LONGEST_NAME) {
      throw refusal(
          what, name, "a name there has at most " + Texts.count(LONGEST_NAME, "character"));
    }
    return name;
  }

  private static GraftException refusal(String what, String name, String reason) {
    return new GraftException(
        Code.UNREPRESENTABLE,
        "the "
            + what
            + " "
            + Texts.quote(name)
            + " cannot go to Neo4j: "
            + reason
            + "; give it another name in the store");
  }

  private Map<String, Object> properties(Entity entity) {
    Map<String, Object> held = new HashMap<>();
    entity
        .properties()
        .forEach(
            (name, value) -> {
              String heldName = entity instanceof Node ? nodeProperty(name) : edgeProperty(name);
              if (!heldName.equals(name)) {
                warn(
                    "the property "
                        + Texts.quote(name)
                        + " is named "
                        + Texts.quote(heldName)
                        + " in Neo4j, to keep clear of graft's own",
                    entity);
              }
              held.put(heldName, value(value, name, entity));
            });
    return held;
  }

  private Object value(Object value, String name, Entity entity) {
    ValueType type = ValueType.of(value);
    if (value instanceof List<?> items && !items.isEmpty()) {
      type = ValueType.of(items.get(0));
      if (!isArray(items, type)) {
        warn(
            "Neo4j has no list that mixes types or holds lists or nulls, so "
                + Texts.quote(name)
                + " is JSON text",
            entity);
        return JsonText.of(items);
      }
    }
    if (type == ValueType.DECIMAL || type == ValueType.JSON) {
      warn("Neo4j has no " + type + " type, so " + Texts.quote(name) + " is text", entity);
    }
    return value instanceof List<?> items
        ? items.stream().map(Conversion::scalar).toList()
        : scalar(value);
  }

  private static boolean isArray(List<?> items, ValueType type) {
    return type != ValueType.NULL
        && type != ValueType.LIST
        && items.stream().allMatch(item -> ValueType.of(item) == type);
  }

  private static Object scalar(Object value) {
    return switch (ValueType.of(value)) {
      case DECIMAL, JSON -> Values.text(value);
      // By its digits: widening would turn 0.1 into 0.10000000149011612.
      case FLOAT -> Double.valueOf(Values.text(value));
      case TIMESTAMP -> ((Instant) value).atOffset(ZoneOffset.UTC);
      default -> value;
    };
  }

  private void warn(String loss, Entity entity) {
    if (warnings != null) {
      warnings.count(loss, entity);
    }
  }
}

package dev.graft.graph;

import java.util.List;
import java.util.Map;

/** A node or an edge. Labels and properties are in code point order, and no value is null. */
public sealed interface Entity permits Node, Edge {
  List<String> labels();

  /** The values are of the classes that {@link ValueType} lists. */
  Map<String, Object> properties();

  /** The members of its line in an export, in their order. The map is the caller's to extend. */
  Map<String, Object> toJson();

  /** Names it in a message. */
  String describe();
}

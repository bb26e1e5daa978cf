package dev.graft.mapping;

import dev.graft.graph.Slice;
import org.jspecify.annotations.Nullable;

/** Makes the writes of a node rule. */
final class NodeMapper extends RuleMapper {
  /** Null where the id is generated. */
  private final @Nullable IdReader id;

  NodeMapper(Binding.BoundRule bound, RowContext context) {
    super(bound, context);
    IdSpec spec = rule.target().id();
    id =
        spec == null || spec.generated()
            ? null
            : new IdReader(spec, bound.plan().schema.idType(), readers);
  }

  @Override
  void write() {
    Slice given = id == null ? null : id.read();
    if (id != null && given == null) {
      if (!skips()) {
        throw id.missing();
      }
    } else if (!labels.read()) {
      if (!skips()) {
        throw labels.missing();
      }
    } else if (given == null) {
      writeValues(variant());
      writer.node(writer.generateId(null, null));
    } else {
      writeValuesOrAddress(variant());
      writer.node(given);
    }
  }
}

package dev.graft.mapping;

import dev.graft.graph.Slice;
import dev.graft.input.Row;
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
  void write(Row row) {
    Slice given = id == null ? null : id.read(row);
    if (id != null && given == null) {
      if (!skips()) {
        throw id.missing();
      }
    } else if (!labels.read()) {
      if (!skips()) {
        throw labels.missing();
      }
    } else if (given == null) {
      writeValues(row, variant());
      writer.node(writer.generateId(null, null));
    } else {
      writeValuesOrAddress(row, variant());
      writer.node(given);
    }
  }
}

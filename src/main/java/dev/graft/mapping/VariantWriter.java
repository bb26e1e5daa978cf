package dev.graft.mapping;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.Limits;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import dev.graft.input.Row;
import dev.graft.write.MutationWriter;
import dev.graft.write.WriteRule;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the properties of one {@link Variant} of a rule. For one thread. */
final class VariantWriter {
  final WriteRule writeRule;

  private final MutationWriter writer;
  private final LabelReader labels;
  private final PropertyWriter[] named;
  private final @Nullable JsonRest rest;
  private final @Nullable String undeclared;

  /** The property that identifies an edge. It is read ahead, as part of the identity. */
  private final @Nullable PropertyWriter edgeKey;

  private final Bytes keyValue = new Bytes();
  private final Slice keyText = new Slice();
  private @Nullable ValueType keyType;

  VariantWriter(PlannedRule plan, Variant variant, ValueReaders readers, LabelReader labels) {
    this.labels = labels;
    writeRule = variant.writeRule();
    undeclared = variant.undeclared();
    writer = readers.context.writer;
    String keyName = plan.rule.target().edge() ? plan.schema.edgeKey() : null;
    PropertyWriter key = null;
    named = new PropertyWriter[variant.properties().size()];
    for (int i = 0; i < named.length; i++) {
      named[i] = new PropertyWriter(variant.properties().get(i), readers);
      key = named[i].plan.storedName().equals(keyName) ? named[i] : key;
    }
    edgeKey = key;
    PropertySpec others = readers.context.binding.layout.isJson() ? plan.rule.rest() : null;
    rest = others == null ? null : new JsonRest(plan, others, variant, readers, named);
  }

  /** The id that the row's edge key gives, or null. Call it before {@link #write}. */
  @Nullable Slice readEdgeKey(Row row) {
    if (edgeKey == null) {
      return null;
    }
    ValueType type = edgeKey.write(row, keyValue.clear());
    keyType = type;
    if (type == null || type == ValueType.NULL) {
      return null;
    }
    keyText.set(keyValue);
    Slice id =
        type == ValueType.STRING
            ? keyText.readSized(keyText)
            : Slice.of(Values.text(Objects.requireNonNull(ValueCodec.read(type, keyText))));
    if (id.length() > Limits.ID_BYTES) {
      throw IdReader.tooLong(id.toString(), Limits.ID_BYTES)
          .about(edgeKey.plan.spec().value().subject());
    }
    return id;
  }

  void write(Row row) {
    if (undeclared != null) {
      throw new Rejection(Code.UNDECLARED, undeclared);
    }
    Bytes out = writer.values();
    for (PropertyWriter property : rest == null ? named : rest.writers()) {
      if (property.onlyWithTag < 0 || labels.has(property.onlyWithTag)) {
        ValueType type = property == edgeKey ? putKey(out) : property.write(row, out);
        if (type != null) {
          writer.property(property.name, type);
        }
      }
    }
  }

  private @Nullable ValueType putKey(Bytes out) {
    out.put(keyValue);
    return keyType;
  }
}

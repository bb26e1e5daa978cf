package dev.graft.mapping;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueType;
import dev.graft.input.Cell;
import dev.graft.input.Cell.Kind;
import dev.graft.input.Row;
import dev.graft.mapping.Constants.Encoded;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Writes the value of one property of the current row. For one thread. */
final class PropertyWriter implements Comparable<PropertyWriter> {
  final PlannedProperty plan;
  final int name;
  final int onlyWithTag;

  private final ValueReader reader;
  private final Converter converter;
  private final LongAdder cuts;
  private final @Nullable Encoded constant;
  private final @Nullable Encoded ifNull;

  /** Whether the value comes from the row and is declared. */
  private final boolean ordinary;

  /** The CSV column whose text goes straight to its parser, as in most imports; else -1. */
  private final int plainColumn;

  private final Cell cell = new Cell();
  private final Slice cellText = cell.text();

  PropertyWriter(PlannedProperty plan, ValueReaders readers) {
    this.plan = plan;
    name = plan.name();
    onlyWithTag = plan.onlyWithTag();
    RowContext context = readers.context;
    cuts = context.cuts;
    ValueSpec value = plan.spec().value();
    reader = readers.of(value);
    converter = new Converter(plan.conversion(), cuts, new HabitWatch(context, value));
    constant = plan.constant();
    ifNull = plan.ifNull(!context.binding.layout.isJson());
    ordinary = constant == null && plan.undeclared() == null;
    plainColumn = ordinary && converter.takesText ? reader.plainColumn() : -1;
  }

  /** Appends the value and returns its type, or null if the property is to be left out. */
  @Nullable ValueType write(Row row, Bytes out) {
    try {
      if (plainColumn >= 0) {
        row.cell(plainColumn, cell);
        if (!cellText.isEmpty()) {
          return converter.writeText(cellText, out);
        }
      }
      return writeAny(out);
    } catch (Rejection rejection) {
      throw rejection.about(plan.spec().value().subject());
    }
  }

  private @Nullable ValueType writeAny(Bytes out) {
    Datum datum = reader.read();
    ValueType type = ordinary ? converter.write(datum, out) : writeUnusual(datum, out);
    return type != ValueType.NULL ? type : writeNull(datum, out);
  }

  private ValueType writeUnusual(Datum datum, Bytes out) {
    String undeclared = plan.undeclared();
    if (undeclared != null && (datum.hasValue() || ifNull != null)) {
      throw new Rejection(Code.UNDECLARED, undeclared);
    }
    return constant == null ? ValueType.NULL : put(constant, out);
  }

  private @Nullable ValueType writeNull(Datum datum, Bytes out) {
    if (plan.undeclared() != null) {
      return null;
    }
    if (ifNull != null && ifNull.type() != ValueType.NULL) {
      return put(ifNull, out);
    }
    if (plan.spec().required()) {
      throw new Rejection(
          Code.NOT_NULL,
          "there is no value, but %s is required; fill it in, or give it an ifNull"
              .formatted(plan.spec().subject()));
    }
    return datum.kind == Kind.ABSENT || plan.spec().keepsStored() ? null : ValueType.NULL;
  }

  private ValueType put(Encoded value, Bytes out) {
    out.put(value.bytes());
    if (value.cuts() > 0) {
      cuts.add(value.cuts());
    }
    return value.type();
  }

  @Override
  public int compareTo(PropertyWriter other) {
    return plan.compareTo(other.plan);
  }
}

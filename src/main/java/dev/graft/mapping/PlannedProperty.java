package dev.graft.mapping;

import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import dev.graft.mapping.Constants.Encoded;
import dev.graft.write.Merge;
import org.jspecify.annotations.Nullable;

/**
 * A property under one label, with its stored name and its type settled.
 *
 * @param name the number of the stored name
 * @param onlyWithTag the number of a tag that the row must name for it to be written, or -1
 * @param undeclared why a value for it is rejected, if the label does not declare it
 */
record PlannedProperty(
    PropertySpec spec,
    String storedName,
    int name,
    int onlyWithTag,
    Conversion conversion,
    @Nullable String undeclared)
    implements Comparable<PlannedProperty> {

  /** Finds the mistakes that a property with a type of its own has under any schema. */
  static void checkWithoutSchema(PropertySpec spec, ValueFormat format) {
    if (spec.type() != null) {
      Conversion conversion = Conversion.of(spec, null, format, true);
      new PlannedProperty(spec, spec.name(), 0, -1, conversion, null).check();
    }
  }

  /** Throws the mapping error that every row would run into. */
  void check() {
    constant();
    ifNull(false);
    Type type = conversion.result();
    if (type != null) {
      checkMerge(type);
    }
  }

  /** Whether it has no type, and is text because that is all its origin can give. */
  boolean isUntypedText(boolean csv) {
    boolean cell =
        spec.value() instanceof ValueSpec.Column column
            && column.origin() == ValueSpec.Column.Origin.ROW;
    return conversion.type() == null
        && ((csv && cell) || spec.value() instanceof ValueSpec.Template);
  }

  void checkMerge(Type type) {
    ValueType base = type.base();
    String wanted =
        switch (spec.merge()) {
          case SUM -> base.isNumber() ? null : "a numeric type";
          case UNION -> base == ValueType.LIST ? null : "a list type, such as list<string>";
          case MIN, MAX -> base == ValueType.JSON ? "a type that has an order" : null;
          case REPLACE, KEEP -> null;
        };
    if (wanted != null) {
      Merge merge = spec.merge();
      throw spec.place()
          .mistake(
              "%s has merge: %s, which needs %s, not %s"
                  .formatted(spec.subject(), merge, wanted, type));
    }
  }

  /** The value, if it is the same in every row. */
  @Nullable Encoded constant() {
    return spec.value() instanceof ValueSpec.Constant constant
        ? Constants.encode(constant.setting(), conversion)
        : null;
  }

  /** What stands in for a null; beside untyped text it is text too. */
  @Nullable Encoded ifNull(boolean csv) {
    Setting constant = spec.ifNull();
    if (constant == null) {
      return null;
    }
    return Constants.encode(constant, isUntypedText(csv) ? Conversion.to(Type.STRING) : conversion);
  }

  @Override
  public int compareTo(PlannedProperty other) {
    return Texts.compare(storedName, other.storedName);
  }
}

package dev.graft.mapping;

import dev.graft.expr.Evaluator;
import dev.graft.graph.Code;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.input.Cell.Kind;
import dev.graft.input.Row;
import dev.graft.mapping.ValueSpec.Column;
import dev.graft.write.MutationWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a row through one rule: its filter, its items, and each write. For one thread. */
abstract class RuleMapper {
  final Rule rule;
  final MutationWriter writer;
  final ValueReaders readers;
  final LabelReader labels;

  private final Binding.BoundRule bound;
  private final RowContext context;
  private final long lastLinePassedOver;
  private final @Nullable Evaluator<RowContext> rowFilter;
  private final @Nullable Evaluator<RowContext> itemFilter;
  private final @Nullable Each each;
  private final List<Evaluator<RowContext>> captured = new ArrayList<>();
  private final boolean captures;
  private final @Nullable VariantWriter[] variants;

  private record Each(ItemsSpec spec, ValueReader value, ItemCursor cursor) {}

  RuleMapper(Binding.BoundRule bound, RowContext context) {
    this.bound = bound;
    this.context = context;
    rule = bound.plan().rule;
    writer = context.writer;
    lastLinePassedOver = context.binding.lastLinePassedOver(rule);
    ItemsSpec items = rule.each();
    ItemCursor cursor = items == null ? null : new ItemCursor(items.split());
    readers = new ValueReaders(context, cursor);
    each =
        items == null || cursor == null ? null : new Each(items, readers.of(items.value()), cursor);
    Formula where = rule.where();
    Evaluator<RowContext> filter = where == null ? null : readers.evaluator(where);
    boolean perItem = where != null && (where.reads("$item") || where.reads("$key"));
    rowFilter = perItem ? null : filter;
    itemFilter = perItem ? filter : null;
    for (Column column : bound.plan().captured) {
      captured.add(readers.evaluator(column));
    }
    captures = !captured.isEmpty();
    labels = new LabelReader(bound.plan(), readers);
    variants = new VariantWriter[bound.variants().size()];
  }

  /**
   * Makes the write of the current row or item.
   *
   * @throws Rejection if it is not known which entity was meant
   */
  abstract void write(Row row);

  final void map(Row row) {
    try {
      if (row.line() <= lastLinePassedOver || (rowFilter != null && !passes(rowFilter))) {
        return;
      }
      if (each == null) {
        write(row);
      } else {
        writeEach(row, each);
      }
    } catch (Rejection rejection) {
      rejectUnknown(rejection);
    }
  }

  private boolean passes(Evaluator<RowContext> filter) {
    try {
      return filter.isTrue(context);
    } catch (Rejection rejection) {
      throw rejection.about("where");
    }
  }

  private void writeEach(Row row, Each items) {
    if (!open(items)) {
      return;
    }
    ItemCursor cursor = items.cursor();
    while (cursor.next()) {
      try {
        if (cursor.item.hasValue() && (itemFilter == null || passes(itemFilter))) {
          write(row);
        }
      } catch (Rejection rejection) {
        rejectUnknown(rejection);
      }
    }
  }

  private static boolean open(Each items) {
    try {
      Datum whole = items.value().read();
      if (!whole.hasValue() || whole.text.isEmpty()) {
        return false;
      }
      boolean splits = items.spec().split() != null || (whole.kind == Kind.TEXT && !whole.fromJson);
      if (!whole.isContainer() && !splits) {
        throw Rejection.badValue(
            Texts.quote(whole.text.toString())
                + " is neither an array nor an object; for a list in text, give 'split'");
      }
      items.cursor().open(whole, true);
      return true;
    } catch (Rejection rejection) {
      throw rejection.about(items.spec().value().subject() + " (each)");
    }
  }

  /** The variant for the labels that were last read. */
  final VariantWriter variant() {
    int index = variants.length == 1 ? 0 : labels.variant();
    VariantWriter variant = variants[index];
    return variant == null ? newVariant(index) : variant;
  }

  private VariantWriter newVariant(int index) {
    VariantWriter variant =
        new VariantWriter(bound.plan(), bound.variants().get(index), readers, labels);
    variants[index] = variant;
    return variant;
  }

  /** Begins a mutation and gives it its values, or throws the first one's rejection. */
  final void writeValues(Row row, VariantWriter variant) {
    writer.begin(variant.writeRule, labels.labels, labels.count);
    labels.checkAllowed();
    variant.write(row);
    if (captures) {
      capture();
    }
  }

  private void capture() {
    for (int i = 0; i < captured.size(); i++) {
      writer.capture(captured.get(i).evaluate(context));
    }
  }

  /** The same for a known entity, which the mutation addresses even if a value is rejected. */
  final void writeValuesOrAddress(Row row, VariantWriter variant) {
    try {
      writeValues(row, variant);
    } catch (Rejection rejection) {
      rejectKnown(variant, rejection);
    }
  }

  /** Rejects a write, and begins the mutation that only addresses its entity. */
  final void rejectKnown(VariantWriter variant, Rejection rejection) {
    reject(variant.writeRule.index(), rejection);
    writer.begin(variant.writeRule, labels.labels, labels.count);
    writer.addressOnly();
  }

  /** Whether a write with a missing id is skipped, and so needs no reject. */
  final boolean skips() {
    if (rule.optional()) {
      context.outcomes.skipped();
    }
    return rule.optional();
  }

  static Rejection missing(String subject) {
    return new Rejection(
        Code.MISSING_ID,
        subject + " has no value; fill it in, or say optional: true to skip such rows");
  }

  private void rejectUnknown(Rejection rejection) {
    reject(firstIndex(), rejection);
    lose();
  }

  private void reject(int index, Rejection rejection) {
    Row row = context.row();
    context.outcomes.rejected(
        row.line(), row.ordinal(), index, rejection.code(), rejection.reason());
  }

  final void lose() {
    context.outcomes.lost(firstIndex());
  }

  private int firstIndex() {
    return bound.variants().get(0).writeRule().index();
  }
}

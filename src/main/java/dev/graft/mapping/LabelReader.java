package dev.graft.mapping;

import dev.graft.graph.Code;
import dev.graft.graph.Names;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.input.Cell.Kind;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the labels of the current write: distinct, and in order. For one thread. */
final class LabelReader {
  int[] labels;
  int count;

  private final PlannedRule plan;
  private final Names names;
  private final int[] constants;
  private final List<ItemsSpec> specs;
  private final ValueReader[] values;
  private final ItemCursor[] cursors;
  private final @Nullable NameCache cache;

  /** By a label's number: its place among the declared ones, from 1, or 0. */
  private int[] declared = {};

  LabelReader(PlannedRule plan, ValueReaders readers) {
    this.plan = plan;
    names = plan.names;
    LabelSpec spec = plan.rule.target().labels();
    constants = new int[spec.constants().size()];
    for (String label : spec.constants()) {
      constants[count++] = names.number(label);
    }
    labels = constants.clone();
    specs = spec.fromData();
    values = new ValueReader[specs.size()];
    cursors = new ItemCursor[specs.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = readers.of(specs.get(i).value());
      cursors[i] = new ItemCursor(specs.get(i).split());
    }
    cache = spec.isConstant() ? null : new NameCache(names);
    if (cache != null) {
      indexDeclared();
    }
  }

  private void indexDeclared() {
    int place = 0;
    for (String label : plan.declaredLabels) {
      int number = names.number(label);
      declared = number < declared.length ? declared : Arrays.copyOf(declared, 2 * number + 1);
      declared[number] = ++place;
    }
  }

  /** Reads the row's labels, and returns false if it should have given one but did not. */
  boolean read() {
    return cache == null || readFromData(cache);
  }

  private boolean readFromData(NameCache known) {
    count = constants.length;
    System.arraycopy(constants, 0, labels, 0, count);
    for (int i = 0; i < values.length; i++) {
      try {
        addAll(i, known);
      } catch (Rejection rejection) {
        count = 0;
        throw rejection.about(subject(i));
      }
    }
    return count > 0 || (!plan.rule.target().edge() && plan.schema.model() == Schema.Model.OPEN);
  }

  private void addAll(int index, NameCache known) {
    Datum value = values[index].read();
    boolean list = value.kind == Kind.ARRAY && !plan.rule.target().edge();
    if (list || (value.kind == Kind.TEXT && specs.get(index).split() != null)) {
      ItemCursor cursor = cursors[index];
      for (cursor.open(value, false); cursor.next(); ) {
        add(cursor.item, known);
      }
    } else {
      add(value, known);
    }
  }

  private void add(Datum label, NameCache known) {
    if (!label.hasValue() || label.text.isEmpty()) {
      return;
    }
    if (label.isContainer()) {
      throw Rejection.badValue(
          Texts.quote(label.text.toString()) + " is not one label; name a text inside it");
    }
    int number = known.number(label.text);
    int at = count;
    while (at > 0 && names.compare(labels[at - 1], number) > 0) {
      at--;
    }
    if (at == 0 || labels[at - 1] != number) {
      labels = count < labels.length ? labels : Arrays.copyOf(labels, 2 * count + 1);
      System.arraycopy(labels, at, labels, at + 1, count++ - at);
      labels[at] = number;
    }
  }

  boolean has(int label) {
    for (int i = 0; i < count; i++) {
      if (labels[i] == label) {
        return true;
      }
    }
    return false;
  }

  /** The index of the variant that serves these labels, in a rule that has several. */
  int variant() {
    return count == 1 ? placeOf(labels[0]) : 0;
  }

  private int placeOf(int label) {
    return label < declared.length ? declared[label] : 0;
  }

  /** Rejects labels from the data that the schema does not allow. */
  void checkAllowed() {
    if (cache != null && plan.schema.model() != Schema.Model.OPEN) {
      checkDeclared();
    }
  }

  private void checkDeclared() {
    for (int i = 0; i < count; i++) {
      if (placeOf(labels[i]) == 0) {
        String label = names.text(labels[i]);
        throw new Rejection(
            Code.UNDECLARED,
            "%s: the label %s is not declared; add it under 'graph'%s"
                .formatted(
                    subject(0), Texts.quote(label), Texts.didYouMean(label, plan.declaredLabels)));
      }
    }
    if (count > 1 && plan.schema.model() == Schema.Model.TYPED) {
      throw Rejection.badValue(
          subject(0) + " gives " + count + " labels, but a node of a typed graph has exactly one");
    }
  }

  /** The reject for a row in which {@link #read} has just found no label. */
  Rejection missing() {
    return RuleMapper.missing(subject(0));
  }

  private String subject(int index) {
    return specs.get(index).value().subject() + " (label)";
  }
}

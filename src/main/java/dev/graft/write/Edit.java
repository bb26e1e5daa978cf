package dev.graft.write;

import dev.graft.graph.Code;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import dev.graft.write.Declarations.Declared;
import dev.graft.write.Draft.Slot;
import dev.graft.write.Draft.Source;
import dev.graft.write.Parts.Step;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The steps of one write: condition, defaults, assignments, properties, and the schema's check. */
final class Edit implements WriteScope {
  enum Outcome {
    NOTHING,
    REMOVED,
    WRITTEN
  }

  /** The entity after the write. */
  final Draft draft;

  /** The entity before it. */
  final Draft before;

  private final Names names;
  private final Packer packer;
  private final LongAdder cuts;
  private final Parts parts;
  private final Identity identity;
  private final Fields supplied = new Fields();
  private final Fields lookup = new Fields();
  private Mutation mutation = new Mutation();
  private boolean readStored;
  private int readUnset;

  Edit(Schema schema, Packer packer, LongAdder cuts) {
    this.packer = packer;
    this.cuts = cuts;
    names = packer.names();
    draft = new Draft(names);
    before = new Draft(names);
    parts = new Parts(schema, packer);
    identity = new Identity(schema, packer);
  }

  Outcome make(@Nullable Packed stored, Mutation write, WriteRule rule) {
    mutation = write;
    before.load(stored);
    draft.load(stored);
    if (!parts.decide(stored != null, before.labels, write.record, rule, this)) {
      return Outcome.NOTHING;
    }
    if (rule.mode == Mode.DELETE) {
      return delete();
    }
    if (stored != null && rule.mode != Mode.INSERT) {
      identity.checkKept(stored, before, write.record);
    }
    startParts(write.record.kind);
    for (int i = 0; i < rule.assignments.size(); i++) {
      assign(rule.assignments.get(i));
    }
    for (supplied.open(write.record); supplied.next(); ) {
      if (parts.stepOf(supplied.name) != Step.SKIP) {
        writeSupplied(rule.merge(supplied.name));
      }
    }
    if (stored != null && rule.mode == Mode.INSERT) {
      checkEqual(stored, rule);
    }
    if (parts.declared()) {
      checkNotNull();
    }
    return Outcome.WRITTEN;
  }

  /** Drafts the node without that label, and returns whether it has another. */
  boolean removeLabel(Packed node, int label) {
    draft.load(node);
    dropLabel(label);
    return draft.labels.size() > 0;
  }

  private Outcome delete() {
    if (!parts.perTag()) {
      draft.clear();
      return Outcome.REMOVED;
    }
    for (int i = 0; i < parts.named.size(); i++) {
      if (parts.stepAt(i) != Step.SKIP) {
        dropLabel(parts.named.at(i));
      }
    }
    return draft.labels.size() == 0 ? Outcome.REMOVED : Outcome.WRITTEN;
  }

  private void dropLabel(int label) {
    draft.labels.remove(label);
    for (int i = 0; i < draft.size(); i++) {
      if (parts.belongsToTag(draft.at(i).name, label)) {
        draft.at(i).type = ValueType.NULL;
      }
    }
  }

  /** Gives the draft its labels, and starts each new or overwritten part from its defaults. */
  private void startParts(Kind kind) {
    if (!parts.perTag() && parts.stepAt(0) == Step.REPLACE) {
      draft.clear();
    } else if (kind != Kind.NODE) {
      draft.labels.clear();
    }
    for (int i = 0; i < parts.named.size(); i++) {
      int label = parts.named.at(i);
      Step step = parts.stepAt(i);
      if (step == Step.REPLACE && parts.perTag()) {
        dropLabel(label);
      }
      draft.labels.add(label);
      if (parts.declared() && (step == Step.CREATE || step == Step.REPLACE)) {
        writeDefaults(parts.propertiesOf(label));
      }
    }
  }

  private void writeDefaults(List<Declared> properties) {
    for (int i = 0; i < properties.size(); i++) {
      Declared declared = properties.get(i);
      if (declared.property().hasDefault()) {
        draft.slot(declared.name()).set(declared.property().defaultValue(), Source.KEPT);
      }
    }
  }

  private void assign(Assignment assignment) {
    int name = assignment.name();
    if (parts.stepOf(name) == Step.SKIP) {
      return;
    }
    readStored = false;
    readUnset = -1;
    try {
      Object value = assignment.value().evaluate(this);
      if (value == null && readUnset >= 0) {
        throw new Rejection(
            Code.NO_DEFAULT,
            "the entity is new, and %s has no default; declare one, or read it through coalesce"
                .formatted(Texts.quote(names.text(readUnset))));
      }
      draft.slot(name).set(fit(name, value), readStored ? Source.COMBINED : Source.GIVEN);
    } catch (Rejection rejection) {
      throw rejection.about("set " + Texts.quote(names.text(name)));
    }
  }

  private void writeSupplied(Merge merge) {
    if (merge != Merge.REPLACE && supplied.type == ValueType.NULL) {
      return;
    }
    Slot slot = draft.slot(supplied.name);
    if (merge == Merge.REPLACE) {
      slot.set(supplied.type, supplied.value, Source.GIVEN);
    } else if (slot.isNull()) {
      slot.set(supplied.type, supplied.value, Source.COMBINED);
    } else if (merge != Merge.KEEP) {
      combine(slot, merge);
    }
  }

  private void combine(Slot slot, Merge merge) {
    Object stored = slot.value();
    Object given = ValueCodec.read(supplied.type, supplied.value);
    if (stored == null || given == null) {
      return;
    }
    try {
      slot.set(fit(slot.name, merge.combine(stored, given)), Source.COMBINED);
    } catch (Rejection rejection) {
      throw rejection.about("property " + Texts.quote(names.text(slot.name)));
    }
  }

  private @Nullable Object fit(int name, @Nullable Object value) {
    if (!parts.declared()) {
      return value;
    }
    Declared declared = parts.declarationOf(name);
    return value == null ? null : declared.property().type().fit(value, cuts);
  }

  /** An insert of what is there is harmless only if it would create the very same. */
  private void checkEqual(Packed stored, WriteRule rule) {
    boolean equal = parts.perTag() || identity.same(stored, before, mutation.record, draft);
    for (int i = 0; i < before.size(); i++) {
      equal &= before.at(i).sameValue(draft.find(before.at(i).name));
    }
    for (int i = 0; i < draft.size(); i++) {
      Slot slot = draft.at(i);
      equal &= parts.stepOf(slot.name) == Step.CREATE || slot.sameValue(before.find(slot.name));
    }
    if (!equal || (rule.refusesEqual && parts.anyReplaced())) {
      throw new Rejection(
          Code.DUPLICATE,
          packer.describe(stored)
              + " is there already"
              + (equal ? "" : ", with other content")
              + "; use upsert or overwrite to change it");
    }
  }

  private void checkNotNull() {
    for (int i = 0; i < parts.named.size(); i++) {
      List<Declared> properties = parts.propertiesOf(parts.named.at(i));
      for (int p = 0; p < properties.size(); p++) {
        Declared declared = properties.get(p);
        Slot slot = draft.find(declared.name());
        if (declared.property().notNull() && (slot == null || slot.isNull())) {
          throw new Rejection(
              Code.NOT_NULL,
              "property %s of %s would be null, but is declared notNull; give it a value"
                  .formatted(
                      Texts.quote(names.text(declared.name())), packer.describe(mutation.record)));
        }
      }
    }
  }

  @Override
  public @Nullable Object stored(int name) {
    readStored = true;
    Slot slot = draft.find(name);
    if (slot == null && parts.isCreated(name)) {
      readUnset = name;
    }
    return slot == null ? null : slot.value();
  }

  @Override
  public @Nullable Object supplied(int name) {
    return lookup.read(mutation.record, name);
  }

  @Override
  public @Nullable Object captured(int index) {
    Slice in = new Slice().set(mutation.captured);
    for (int i = 0; i < index; i++) {
      ValueCodec.skip(ValueType.ofTag(in.readByte()), in);
    }
    return ValueCodec.readTagged(in);
  }
}

package dev.graft.write;

import dev.graft.graph.Bytes;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Applies mutations to one entity after another, for one thread. Rows, statements and the Java API
 * all come through here.
 *
 * <p>The result may point into the stored record and the mutations, so their bytes must stay as
 * they are until the next {@link #begin}.
 */
public final class Applier {
  private final boolean open;
  private final boolean edgesHaveKeys;
  private final Edit edit;
  private final Packed result = new Packed();
  private @Nullable Packed current;

  // Two pairs, since a new result is packed from the bytes of the last one.
  private Bytes shape = new Bytes();
  private Bytes values = new Bytes();
  private Bytes spareShape = new Bytes();
  private Bytes spareValues = new Bytes();

  /**
   * Makes an applier.
   *
   * @param cuts counts the computed strings that a {@code fixed_string} cut
   */
  public Applier(Schema schema, Packer packer, LongAdder cuts) {
    open = schema.model() == Schema.Model.OPEN;
    edgesHaveKeys = schema.edgeKey() != null;
    edit = new Edit(schema, packer, cuts);
  }

  /** Turns to another entity; null if it is absent. */
  public void begin(@Nullable Packed stored) {
    current = stored;
  }

  /** The entity as the mutations so far left it; null if it is absent. */
  public @Nullable Packed current() {
    return current;
  }

  /**
   * Applies one mutation. Whether an edge's endpoints exist is the caller's to check first.
   *
   * @throws Rejection which leaves the entity as it was
   */
  public void apply(Mutation mutation, WriteRule rule) {
    if (standsAsItIs(mutation, rule)) {
      current = result.set(mutation.record);
    } else {
      edit(mutation, rule);
    }
  }

  /** Whether the mutation's own bytes are the result, as in nearly every row of a plain import. */
  private boolean standsAsItIs(Mutation mutation, WriteRule rule) {
    if (!open || !rule.plain || mutation.flags != 0) {
      return false;
    }
    Packed stored = current;
    if (stored == null) {
      return rule.mode != Mode.UPDATE && rule.mode != Mode.DELETE;
    }
    if (edgesHaveKeys && stored.kind == Kind.ID_EDGE) {
      return false;
    }
    return rule.mode == Mode.OVERWRITE
        || (rule.mode == Mode.UPSERT && stored.shape.sameBytes(mutation.record.shape));
  }

  /** Applies a mutation step by step, and returns the edit, or null if nothing came of it. */
  @Nullable Edit edit(Mutation mutation, WriteRule rule) {
    switch (edit.make(current, mutation, rule)) {
      case NOTHING -> {
        return null;
      }
      case REMOVED -> current = null;
      case WRITTEN -> take(mutation.record);
    }
    return edit;
  }

  /** Takes a label off the node, with a tag's properties. */
  void removeLabel(Packed node, int label, boolean keepIfBare) {
    if (edit.removeLabel(node, label) || keepIfBare) {
      take(node);
    } else {
      current = null;
    }
  }

  /** Makes the edit's draft the current record, with the key, ends and origin of another. */
  private void take(Packed identity) {
    Bytes newShape = spareShape.clear();
    Bytes newValues = spareValues.clear();
    edit.draft.pack(newShape, newValues);
    spareShape = shape;
    spareValues = values;
    shape = newShape;
    values = newValues;
    result.set(identity);
    result.shape.set(shape);
    result.values.set(values);
    current = result;
  }
}

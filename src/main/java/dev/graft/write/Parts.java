package dev.graft.write;

import dev.graft.graph.Code;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.write.Declarations.Declared;
import java.util.Arrays;
import java.util.List;

/**
 * The table of modes. It applies to each part that a write names: each tag of a tagged node, and
 * the whole of any other entity.
 */
final class Parts {
  /** What happens to one part. A delete counts as a change. */
  enum Step {
    SKIP,
    CREATE,
    REPLACE,
    CHANGE
  }

  /** The labels that the write names. */
  final Labels named;

  private final Schema.Model model;
  private final Packer packer;
  private final Declarations nodes;
  private final Declarations edges;
  private Declarations declarations;
  private Step[] steps = {Step.SKIP};
  private boolean perTag;

  Parts(Schema schema, Packer packer) {
    this.packer = packer;
    model = schema.model();
    named = new Labels(packer.names());
    nodes = new Declarations(schema, Kind.NODE, packer.names());
    edges = new Declarations(schema, Kind.RANKED_EDGE, packer.names());
    declarations = nodes;
  }

  /** Chooses each part's step, and returns whether anything is to be done. */
  boolean decide(boolean there, Labels stored, Packed write, WriteRule rule, WriteScope scope) {
    named.load(write);
    declarations = write.kind == Kind.NODE ? nodes : edges;
    perTag = model == Schema.Model.TAGGED && write.kind == Kind.NODE && named.size() > 0;
    if (declared() && rule.mode != Mode.DELETE) {
      checkLabels(write);
    }
    if (steps.length < count()) {
      steps = Arrays.copyOf(steps, count());
    }
    boolean anyThere = false;
    for (int i = 0; i < count(); i++) {
      boolean partThere = perTag ? stored.contains(named.at(i)) : there;
      steps[i] = partThere ? whenThere(rule.mode) : whenAbsent(rule.mode, write, i);
      anyThere |= partThere;
    }
    boolean held = !anyThere || holds(rule, scope);
    boolean anyWork = false;
    for (int i = 0; i < count(); i++) {
      if (!held && steps[i] != Step.CREATE) {
        steps[i] = Step.SKIP;
      }
      anyWork |= steps[i] != Step.SKIP;
    }
    return anyWork;
  }

  private void checkLabels(Packed write) {
    if (named.size() == 0 || (named.size() > 1 && !perTag)) {
      throw Rejection.badValue(
          "%s has %d labels, but a %s graph needs %s one"
              .formatted(
                  packer.describe(write),
                  named.size(),
                  model,
                  model == Schema.Model.TYPED ? "exactly" : "at least"));
    }
    for (int i = 0; i < named.size(); i++) {
      declarations.propertiesOf(named.at(i));
    }
  }

  private static boolean holds(WriteRule rule, WriteScope scope) {
    try {
      return rule.when == null || rule.when.isTrue(scope);
    } catch (Rejection rejection) {
      throw rejection.about("when");
    }
  }

  private static Step whenThere(Mode mode) {
    return switch (mode) {
      case UPSERT, UPDATE, DELETE -> Step.CHANGE;
      case OVERWRITE, INSERT -> Step.REPLACE;
      case INSERT_IF_ABSENT -> Step.SKIP;
    };
  }

  private Step whenAbsent(Mode mode, Packed write, int part) {
    if (mode == Mode.UPDATE) {
      String tag = perTag ? " with tag " + Texts.quote(packer.names().text(named.at(part))) : "";
      throw new Rejection(
          Code.NOT_FOUND,
          "there is no " + packer.describe(write) + tag + " to update; use upsert to create it");
    }
    return mode == Mode.DELETE ? Step.SKIP : Step.CREATE;
  }

  private int count() {
    return perTag ? named.size() : 1;
  }

  boolean perTag() {
    return perTag;
  }

  /** Whether the graph has a schema. */
  boolean declared() {
    return model != Schema.Model.OPEN;
  }

  /** The step of the part to which the write's n-th label belongs. */
  Step stepAt(int index) {
    return steps[perTag ? index : 0];
  }

  /** The step of the part to which a property belongs. */
  Step stepOf(int name) {
    int index = perTag ? named.indexOf(nodes.tagOf(name)) : 0;
    return index < 0 ? Step.SKIP : steps[index];
  }

  boolean isCreated(int name) {
    return stepOf(name) == Step.CREATE;
  }

  boolean anyReplaced() {
    return Arrays.asList(steps).subList(0, count()).contains(Step.REPLACE);
  }

  boolean belongsToTag(int name, int label) {
    return model == Schema.Model.TAGGED && nodes.tagOf(name) == label;
  }

  List<Declared> propertiesOf(int label) {
    return declarations.propertiesOf(label);
  }

  Declared declarationOf(int name) {
    return declarations.property(perTag ? nodes.tagOf(name) : named.at(0), name);
  }
}

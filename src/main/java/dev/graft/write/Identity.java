package dev.graft.write;

import dev.graft.graph.Code;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;

/** Guards what a schema pins to an entity: a typed label, and the endpoints of a keyed edge. */
final class Identity {
  private final Packer packer;
  private final boolean typed;
  private final int edgeKey;

  Identity(Schema schema, Packer packer) {
    this.packer = packer;
    typed = schema.model() == Schema.Model.TYPED;
    edgeKey = schema.edgeKey() == null ? -1 : packer.names().number(schema.edgeKey());
  }

  void checkKept(Packed stored, Draft before, Packed write) {
    if (typed && before.labels.at(0) != write.firstLabel()) {
      throw new Rejection(
          Code.LABEL_CHANGE,
          "%s has label %s, which a typed graph cannot change to %s; use another id, or delete it"
              .formatted(packer.describe(stored), label(stored), label(write)));
    }
    boolean keyed = edgeKey >= 0 && stored.kind == Kind.ID_EDGE && before.find(edgeKey) != null;
    if (keyed && !stored.ends.sameBytes(write.ends)) {
      throw new Rejection(
          Code.ENDPOINT_CHANGE,
          "%s goes %s, and its key cannot move it to go %s; use another key, or delete it"
              .formatted(packer.describe(stored), ends(stored), ends(write)));
    }
  }

  /** Whether a write leaves the labels and endpoints as they were. */
  boolean same(Packed stored, Draft before, Packed write, Draft after) {
    boolean same = before.labels.size() == after.labels.size();
    for (int i = 0; same && i < before.labels.size(); i++) {
      same = before.labels.at(i) == after.labels.at(i);
    }
    return same && (stored.kind != Kind.ID_EDGE || stored.ends.sameBytes(write.ends));
  }

  private String label(Packed record) {
    return Texts.quote(packer.names().text(record.firstLabel()));
  }

  private static String ends(Packed edge) {
    Slice in = new Slice().set(edge.ends);
    return "from " + Texts.quote(in.readText()) + " to " + Texts.quote(in.readText());
  }
}

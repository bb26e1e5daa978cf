package dev.graft.graph;

/** A language of statements. */
public enum Dialect {
  /** Ultipa's GQL, for open and typed graphs. */
  GQL,
  /** NebulaGraph's nGQL, for tagged graphs. */
  NGQL;

  /** The dialect that works on graphs of that model. */
  public static Dialect of(Schema.Model model) {
    return model == Schema.Model.TAGGED ? NGQL : GQL;
  }

  @Override
  public String toString() {
    return this == GQL ? "GQL" : "nGQL";
  }
}

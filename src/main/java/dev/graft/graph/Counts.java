package dev.graft.graph;

/** Entities by the net effect of a run. Unchanged ones were addressed and are as they were. */
public record Counts(long created, long updated, long deleted, long unchanged) {
  public static final Counts NONE = new Counts(0, 0, 0, 0);

  public Counts plus(Counts other) {
    return new Counts(
        created + other.created,
        updated + other.updated,
        deleted + other.deleted,
        unchanged + other.unchanged);
  }

  public long changed() {
    return created + updated + deleted;
  }
}

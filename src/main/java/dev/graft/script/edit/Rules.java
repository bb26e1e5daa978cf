package dev.graft.script.edit;

import dev.graft.write.Mode;
import dev.graft.write.WriteRule;

/** The rules of writes that have no condition and no assignment. */
public final class Rules {
  public static final WriteRule UPSERT = of(Mode.UPSERT);
  public static final WriteRule OVERWRITE = of(Mode.OVERWRITE);
  public static final WriteRule UPDATE = of(Mode.UPDATE);
  public static final WriteRule INSERT = of(Mode.INSERT);
  public static final WriteRule INSERT_IF_ABSENT = of(Mode.INSERT_IF_ABSENT);
  public static final WriteRule DELETE = of(Mode.DELETE);

  /** An insert that is a duplicate even of an equal entity. */
  public static final WriteRule INSERT_NEW =
      WriteRule.builder(0, Mode.INSERT).refuseEqual().build();

  private Rules() {}

  private static WriteRule of(Mode mode) {
    return WriteRule.builder(0, mode).build();
  }
}

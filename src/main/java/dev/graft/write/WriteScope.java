package dev.graft.write;

import org.jspecify.annotations.Nullable;

/** What {@code when}, {@code set} and {@code prune} can read. Names are stored names' numbers. */
public interface WriteScope {
  /** The entity's value, with the assignments made so far. */
  @Nullable Object stored(int name);

  /** The value that the mutation carries. */
  @Nullable Object supplied(int name);

  /** A value of the row, by the order of the calls to {@link MutationWriter#capture}. */
  @Nullable Object captured(int index);
}

package dev.graft.store;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An iterator that takes its items from a cursor. */
abstract class Walk<T> implements Iterator<T> {
  private @Nullable T ahead;
  private boolean ended;

  /** The next item, or null once at the end. */
  abstract @Nullable T fetch();

  @Override
  public boolean hasNext() {
    if (ahead == null && !ended) {
      ahead = fetch();
      ended = ahead == null;
    }
    return !ended;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T item = Objects.requireNonNull(ahead);
    ahead = null;
    return item;
  }
}

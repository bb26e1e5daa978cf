package dev.graft.mapping.guess;

import dev.graft.graph.Bytes;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.Habit;
import dev.graft.graph.text.ValueFormat;
import dev.graft.graph.text.ValueParser;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Finds out whether a run would read every value of a column as one type. */
final class Trial {
  final Type type;
  final ValueFormat format;
  private @Nullable ValueParser parser;
  private Habit habit = Habit.NONE;
  private boolean holds = true;

  Trial(Type type, @Nullable String pattern, char decimalMark) {
    this.type = type;
    format = new ValueFormat(pattern, decimalMark, ZoneOffset.UTC);
  }

  Trial(ValueType type) {
    this(Type.of(type), null, '\0');
  }

  void offer(Slice text, Bytes scratch) {
    if (!holds) {
      return;
    }
    if (parser == null) {
      parser = ValueParser.of(type, format, new LongAdder());
    }
    try {
      parser.parse(text, scratch.clear());
      Habit shown = parser.habit();
      habit = habit == Habit.NONE ? shown : habit;
      holds = shown == Habit.NONE || shown == habit;
    } catch (Rejection e) {
      holds = false;
      parser = null;
    }
  }

  boolean showed(Habit shown) {
    return habit == shown;
  }

  boolean holds() {
    return holds;
  }
}

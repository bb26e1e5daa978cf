package dev.graft.graph.text;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import java.util.concurrent.atomic.LongAdder;

final class StringParser extends ValueParser {
  private final LongAdder cuts;

  StringParser(Type type, LongAdder cuts) {
    super(type);
    this.cuts = cuts;
  }

  @Override
  public void parse(Slice text, Bytes out) {
    int start = text.start();
    int kept = type.keptBytes(text.array(), start, text.end());
    if (kept != text.length()) {
      cuts.increment();
    }
    out.putSized(text.array(), start, start + kept);
  }
}

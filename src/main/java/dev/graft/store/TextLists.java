package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A list of texts as bytes: their number, then each with its length. */
final class TextLists {
  private TextLists() {}

  static void write(List<String> texts, Bytes out) {
    out.putVarint(texts.size());
    for (String text : texts) {
      out.putText(text);
    }
  }

  static List<String> read(Slice in) {
    List<String> texts = new ArrayList<>();
    for (int left = in.readCount(); left > 0; left--) {
      texts.add(in.readText());
    }
    return Collections.unmodifiableList(texts);
  }
}

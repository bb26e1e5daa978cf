package dev.graft.input;

import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import dev.graft.graph.JsonText;
import org.jspecify.annotations.Nullable;

/** A JSON file whose rows are the items of arrays, or objects one after another. */
final class JsonDocumentRows extends TextRows {
  private final JsonSkimmer skimmer;
  private final JsonEnvelope envelope;
  private final @Nullable String root;
  private long lastRowLine;
  private int ordinal;

  /** Waits until the rows before it are handed out, since one of those may be the true cause. */
  private @Nullable GraftException failure;

  JsonDocumentRows(TextStream text, Layout layout, ReadOptions options) {
    super(text, layout, new JsonRow.Reading(text, options, false), 1);
    root = options.root();
    skimmer = new JsonSkimmer(text);
    envelope = new JsonEnvelope(text, skimmer, root);
  }

  @Override
  void cut(Bytes rows, int targetBytes) {
    try {
      while (failure == null && rows.size() < targetBytes && envelope.nextRow()) {
        long rowLine = skimmer.line();
        ordinal = rowLine == lastRowLine ? ordinal + 1 : 0;
        lastRowLine = rowLine;
        int end = skimmer.valueEnd();
        JsonRow.put(rows, rowLine, ordinal, text.array(), text.start(), end);
        text.skipTo(end);
      }
    } catch (GraftException e) {
      failure = e;
    }
    if (failure != null && rows.size() == 0) {
      throw failure;
    }
    line = skimmer.line();
  }

  @Override
  Frame frame() {
    StringBuilder before = new StringBuilder();
    String[] keys = root == null ? new String[0] : root.split("\\.", -1);
    for (String key : keys) {
      before.append('{').append(JsonText.of(key)).append(": ");
    }
    return new Frame(before + "[\n", ",\n", "\n]" + "}".repeat(keys.length) + "\n");
  }

  @Override
  public @Nullable RowStart position() {
    return null;
  }

  @Override
  public void narrow(RowStart from, @Nullable RowStart to) {
    throw new IllegalStateException("a JSON document has no positions");
  }
}

package dev.graft.pipeline;

import dev.graft.graph.GraftException;
import dev.graft.graph.Reject;
import dev.graft.input.RejectedRows;
import dev.graft.write.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the rows behind the rejects that a report lists, by reading their files again. */
final class RejectedText {
  private static final int MOST_BYTES_A_ROW = 16 << 10;

  private RejectedText() {}

  /** The places are those of the rejects, one for one. */
  static Map<Reject, String> find(List<Input> inputs, List<Reject> rejects, List<Place> places) {
    Map<Reject, String> rows = new HashMap<>();
    int start = 0;
    while (start < rejects.size()) {
      int file = places.get(start).file();
      List<RejectedRows.Place> wanted =
          places.subList(start, places.size()).stream()
              .takeWhile(place -> place.file() == file)
              .map(place -> new RejectedRows.Place(place.line(), place.ordinal()))
              .toList();
      Map<RejectedRows.Place, String> texts = read(inputs.get(file), wanted);
      for (RejectedRows.Place place : wanted) {
        Reject reject = rejects.get(start++);
        if (texts.containsKey(place)) {
          rows.put(reject, texts.get(place));
        }
      }
    }
    return rows;
  }

  private static Map<RejectedRows.Place, String> read(
      Input input, List<RejectedRows.Place> places) {
    try {
      return RejectedRows.read(
          input.file(),
          input.options(),
          input.wantedColumns(),
          places.iterator(),
          MOST_BYTES_A_ROW);
    } catch (GraftException changedSinceTheRun) {
      return Map.of();
    }
  }
}

package dev.graft.mapping.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Recognises the two ends of an edge by the names of their columns. */
final class Endpoints {
  private static final Map<String, Set<String>> OPPOSITES =
      Map.of(
          "from", Set.of("to"),
          "source", Set.of("target", "destination", "dest"),
          "src", Set.of("dst", "dest", "tgt", "target"),
          "origin", Set.of("destination", "dest"),
          "start", Set.of("end"),
          "head", Set.of("tail"),
          "subject", Set.of("object"),
          "sender", Set.of("receiver", "recipient"),
          "follower", Set.of("followee", "followed", "following"),
          "node1", Set.of("node2"));

  private Endpoints() {}

  /** Every pair such as "from_id" and "to_id", each with its start first. */
  static List<List<Column>> named(Table table) {
    Map<List<String>, Column> byWords = new HashMap<>();
    List<Column> candidates =
        table.columns.stream().filter(column -> column.mayHoldIds() || table.rows == 0).toList();
    candidates.forEach(column -> byWords.putIfAbsent(column.words(), column));
    List<List<Column>> pairs = new ArrayList<>();
    for (Column from : candidates) {
      List<String> words = from.words();
      for (int i = 0; i < words.size(); i++) {
        for (String opposite : new TreeSet<>(OPPOSITES.getOrDefault(words.get(i), Set.of()))) {
          List<String> other = new ArrayList<>(words);
          other.set(i, opposite);
          Column to = byWords.get(other);
          if (to != null && !isRange(from, words.get(i))) {
            pairs.add(List.of(from, to));
          }
        }
      }
    }
    return pairs;
  }

  /** "start" and "end", or "year_from" and "year_to", are more often the bounds of something. */
  private static boolean isRange(Column from, String word) {
    List<String> words = from.words();
    boolean plain = words.size() == 1 && !word.equals("start");
    return from.holdsWholeNumbers()
        && Set.of("start", "from").contains(word)
        && !plain
        && !Naming.endsLikeId(words)
        && (word.equals("start") || !words.get(0).equals(word))
        && !words.contains("node");
  }
}

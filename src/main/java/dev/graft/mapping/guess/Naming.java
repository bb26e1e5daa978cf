package dev.graft.mapping.guess;

import dev.graft.input.Content;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the words in the names of files and columns, and makes labels of them. */
final class Naming {
  private static final Pattern BREAK =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern SHARD =
      Pattern.compile("(?is)^part-\\d.*|(?<![a-z])(part|shard|chunk)[-_]?\\d+");
  private static final Set<String> ID_WORDS =
      Set.of(
          "id", "ids", "key", "code", "uuid", "guid", "no", "nr", "number", "ref", "sku", "isbn");
  private static final Map<String, String> IRREGULAR =
      Map.of(
          "people",
          "person",
          "children",
          "child",
          "vertices",
          "vertex",
          "movies",
          "movie",
          "series",
          "series",
          "species",
          "species",
          "news",
          "news",
          "statuses",
          "status");

  private Naming() {}

  /** In lower case. */
  static List<String> words(String name) {
    return BREAK
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** What a file is about: its name without extension, date or part number, else its folder's. */
  static List<String> topic(Path file) {
    String name = Content.plainName(String.valueOf(file.getFileName()));
    int dot = name.lastIndexOf('.');
    String stem = SHARD.matcher(dot > 0 ? name.substring(0, dot) : name).replaceAll("");
    List<String> words = new ArrayList<>(words(stem));
    words.removeIf(word -> word.matches("\\d+"));
    words.replaceAll(word -> word.replaceFirst("(?<=\\D{3})\\d+$", ""));
    Path folder = file.toAbsolutePath().normalize().getParent();
    if (words.isEmpty() && folder != null && folder.getFileName() != null) {
      words.addAll(words(folder.getFileName().toString()));
    }
    return words.isEmpty() ? List.of("row") : words;
  }

  static boolean endsLikeId(List<String> words) {
    return !words.isEmpty() && ID_WORDS.contains(words.get(words.size() - 1));
  }

  static List<String> withoutId(List<String> words) {
    return endsLikeId(words) ? words.subList(0, words.size() - 1) : words;
  }

  /** One spelling for "TagClass", "tag_classes" and "tagclass". */
  static String gist(List<String> words) {
    return String.join("", singular(words));
  }

  static String nodeLabel(List<String> words) {
    StringBuilder label = new StringBuilder();
    for (String word : singular(words)) {
      int second = word.offsetByCodePoints(0, 1);
      label.append(word.substring(0, second).toUpperCase(Locale.ROOT));
      label.append(word, second, word.length());
    }
    return label.isEmpty() ? "Item" : label.toString();
  }

  static String edgeLabel(List<String> words) {
    return words.isEmpty() ? "HAS" : String.join("_", words).toUpperCase(Locale.ROOT);
  }

  /** The wanted name, with a number if it is taken. It is then taken too. */
  static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }

  private static List<String> singular(List<String> words) {
    List<String> result = new ArrayList<>(words);
    if (!words.isEmpty()) {
      result.set(words.size() - 1, singular(words.get(words.size() - 1)));
    }
    return result;
  }

  private static String singular(String word) {
    if (word.length() < 4 || IRREGULAR.containsKey(word)) {
      return IRREGULAR.getOrDefault(word, word);
    }
    return word.endsWith("ies")
        ? word.substring(0, word.length() - 3) + "y"
        : word.replaceFirst("(?<=ss|sh|ch|x)es$|(?<![sui])s$", "");
  }
}

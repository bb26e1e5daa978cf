package dev.graft.mapping;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import dev.graft.graph.text.Habit;
import dev.graft.input.Row;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the mappers of one file have noticed. It keeps the earliest row for each thing, so the
 * result does not depend on which thread read what. Safe for many threads.
 */
public final class FileFindings implements Serializable {
  private static final long serialVersionUID = 1;

  /** A row, and what it showed. */
  record Sighting<T>(long line, int ordinal, T shown) implements Serializable {
    static <T> Sighting<T> at(Row row, T shown) {
      return new Sighting<>(row.line(), row.ordinal(), shown);
    }

    boolean isBefore(@Nullable Sighting<?> other) {
      return other == null || line < other.line || (line == other.line && ordinal < other.ordinal);
    }
  }

  private final String file;
  private final Map<String, Map<Habit, Sighting<String>>> habits = new TreeMap<>();
  private final Map<String, Sighting<List<String>>> absences = new TreeMap<>();
  private final Set<String> present = new HashSet<>();

  /** Warnings by their cause. One is given only if no row of the file has cleared its cause. */
  private final Map<String, Sighting<String>> doubts = new TreeMap<>();

  private final Set<String> cleared = new HashSet<>();

  FileFindings(String file) {
    this.file = file;
  }

  synchronized void habit(String subject, Habit habit, Sighting<String> value) {
    Map<Habit, Sighting<String>> firsts = habits.get(subject);
    if (firsts == null) {
      firsts = new EnumMap<>(Habit.class);
      habits.put(subject, firsts);
    }
    if (value.isBefore(firsts.get(habit))) {
      firsts.put(habit, value);
    }
  }

  synchronized void present(String key) {
    present.add(key);
  }

  /** A row lacks a mapped key, and has these others. */
  synchronized void absent(String key, Sighting<List<String>> others) {
    if (others.isBefore(absences.get(key))) {
      absences.put(key, others);
    }
  }

  synchronized void doubt(String cause, Sighting<String> warning) {
    if (warning.isBefore(doubts.get(cause))) {
      doubts.put(cause, warning);
    }
  }

  synchronized void clear(String cause) {
    cleared.add(cause);
  }

  /** Takes in what was noticed in another stretch of the file. */
  public synchronized void addAll(FileFindings other) {
    other.habits.forEach(
        (subject, firsts) -> firsts.forEach((shown, at) -> habit(subject, shown, at)));
    other.absences.forEach(this::absent);
    present.addAll(other.present);
    other.doubts.forEach(this::doubt);
    cleared.addAll(other.cleared);
  }

  /**
   * The warnings about the file, once all its rows are mapped.
   *
   * @throws GraftException with code {@code bad-file} if a column mixes two habits
   */
  public synchronized List<String> finish() {
    checkHabits();
    List<String> warnings = missingKeys();
    for (Map.Entry<String, Sighting<String>> doubt : doubts.entrySet()) {
      if (!cleared.contains(doubt.getKey())) {
        Sighting<String> first = doubt.getValue();
        warnings.add(Texts.printable(file) + ":" + first.line() + ": " + first.shown());
      }
    }
    return warnings;
  }

  private void checkHabits() {
    for (Map.Entry<String, Map<Habit, Sighting<String>>> column : habits.entrySet()) {
      Map<Habit, Sighting<String>> firsts = column.getValue();
      refuseBoth(
          column.getKey(),
          firsts.get(Habit.POINT),
          firsts.get(Habit.COMMA),
          "both decimal marks",
          "set decimalMark to \".\" or \",\" in the source");
      refuseBoth(
          column.getKey(),
          firsts.get(Habit.DAY_FIRST),
          firsts.get(Habit.MONTH_FIRST),
          "both day first and month first",
          "give the property a format, such as dd/MM/yyyy");
    }
  }

  private void refuseBoth(
      String subject,
      @Nullable Sighting<String> one,
      @Nullable Sighting<String> other,
      String what,
      String cure) {
    if (one == null || other == null) {
      return;
    }
    Sighting<String> first = other.isBefore(one) ? other : one;
    Sighting<String> second = other.isBefore(one) ? one : other;
    String message =
        "%s is written with %s: %s on line %s and %s on line %s; mend the file, or %s"
            .formatted(
                subject,
                what,
                Texts.quote(first.shown()),
                first.line(),
                Texts.quote(second.shown()),
                second.line(),
                cure);
    throw new GraftException(Code.BAD_FILE, message, file, second.line());
  }

  private List<String> missingKeys() {
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<String, Sighting<List<String>>> absence : absences.entrySet()) {
      String key = absence.getKey();
      if (!present.contains(key)) {
        warnings.add(
            "no row of %s has the key %s%s"
                .formatted(
                    Texts.printable(file),
                    Texts.quote(key),
                    Texts.didYouMean(key, absence.getValue().shown())));
      }
    }
    return warnings;
  }
}

package dev.graft.mapping.guess;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the column that identifies a table's rows. */
final class Keys {
  /** How sure a choice is, the least first. */
  enum Reason {
    UNIQUE,
    FIRST,
    /** Another column holds its values. */
    POINTED_TO,
    NAMED_LIKE_AN_ID,
    NAMED_AS_THE_ID
  }

  /** A column and why it was chosen. */
  record Key(Column column, Reason reason) {
    boolean isNamed() {
      return reason.compareTo(Reason.NAMED_LIKE_AN_ID) >= 0;
    }
  }

  /** A column that is called the id stays it when a few rows lack or repeat one. */
  private static final double MOSTLY = 0.6;

  private static final Set<String> OWN_ID = Set.of("id", "uuid", "guid", "key", "pk");

  private static final Set<String> HANDLES = Set.of("name", "username", "login", "email", "slug");

  /** In fewer rows, any column may be unique by chance. */
  private static final int TELLING_ROWS = 20;

  private final Set<String> topics;

  /** The columns, and items of arrays, whose values may be the ids of other rows. */
  private final List<Column> pointers;

  Keys(List<Table> tables) {
    topics = tables.stream().map(table -> Naming.gist(table.topic)).collect(Collectors.toSet());
    pointers =
        tables.stream()
            .flatMap(table -> Stream.concat(Stream.of(table), table.nested.stream()))
            .flatMap(table -> table.columns.stream())
            .map(column -> Objects.requireNonNullElse(column.onlyItems(), column))
            .filter(column -> column.mayHoldIds() && column.values.distinct() > 1)
            .filter(column -> column.values.repeats() && !column.holdsWholeNumbers())
            .toList();
  }

  @Nullable Key of(Table table) {
    Key best = null;
    for (Column column : table.columns) {
      Reason reason = column.mayHoldIds() || table.rows == 0 ? reason(table, column) : null;
      if (reason != null && (best == null || reason.compareTo(best.reason) > 0)) {
        best = new Key(column, reason);
      }
    }
    return best;
  }

  private @Nullable Reason reason(Table table, Column column) {
    List<String> words = column.words();
    String all = String.join("", words);
    String own = Naming.gist(table.topic);
    String about = Naming.gist(Naming.withoutId(words));
    boolean likeId = Naming.endsLikeId(words);
    boolean unique = table.isFull(column) && !column.values.repeats();
    // Several files may be dumps of the same rows on different days.
    long most = column.values.distinct() * table.files.size();
    boolean mostly = table.each != null || most >= MOSTLY * table.rows;
    if (OWN_ID.contains(all) || all.equals(own + "id")) {
      return mostly ? Reason.NAMED_AS_THE_ID : null;
    }
    if (table.each != null) {
      boolean names = likeId && (about.isEmpty() || about.equals(own) || all.endsWith("id"));
      return names && table.isFull(column) ? Reason.NAMED_LIKE_AN_ID : null;
    }
    if (!unique) {
      boolean bare = likeId && about.isEmpty() && table.isFull(column) && most >= table.rows;
      return bare && table.files.size() > 1 ? Reason.NAMED_LIKE_AN_ID : null;
    }
    if (likeId && (about.equals(own) || !topics.contains(about))) {
      return Reason.NAMED_LIKE_AN_ID;
    }
    if (pointers.stream()
        .anyMatch(each -> each.values.shareIn(List.of(column.values)) >= References.WITHOUT_NAME)) {
      return Reason.POINTED_TO;
    }
    if (column.equals(table.columns.get(0))) {
      return Reason.FIRST;
    }
    boolean telling = table.rows >= TELLING_ROWS || HANDLES.contains(all);
    return telling && !column.holdsWholeNumbers() ? Reason.UNIQUE : null;
  }
}

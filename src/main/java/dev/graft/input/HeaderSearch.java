package dev.graft.input;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses a CSV file's delimiter, and the line on which its table starts. */
final class HeaderSearch {
  private static final int LINES_ABOVE = 20;
  private static final int ROWS_COMPARED = 30;
  private static final double MOST_ROWS = 0.5;

  private HeaderSearch() {}

  static Sample.Line find(Sample sample, ReadOptions options, Collection<String> wanted) {
    List<Integer> starts = sample.lineStarts(LINES_ABOVE + 1);
    Sample.Line found;
    if (!options.columns().isEmpty()) {
      found = byWidth(sample, starts.get(0), options.columns().size());
    } else if (!options.header()) {
      found = byConsistency(sample, starts.subList(0, 1));
    } else {
      found = byNames(sample, starts, wanted);
      found = found != null ? found : byConsistency(sample, starts);
    }
    return found != null ? found : firstRow(sample, sample.splitters().get(0), starts.get(0));
  }

  private static Sample.Line firstRow(Sample sample, Splitter splitter, int start) {
    List<Sample.Line> rows = sample.rows(splitter, start, 1);
    return rows.isEmpty() ? sample.read(splitter, start) : rows.get(0);
  }

  /**
   * The first line that has all the wanted columns, or else the one that has the most. A title can
   * have them too, as in "ID,77", so a line that the rows below do not fit gives way to a later one
   * that they do.
   */
  private static Sample.@Nullable Line byNames(
      Sample sample, List<Integer> starts, Collection<String> wanted) {
    Sample.Line best = null;
    int most = 0;
    for (int start : wanted.isEmpty() ? List.<Integer>of() : starts) {
      for (Splitter splitter : sample.splitters()) {
        Sample.Line line = sample.read(splitter, start);
        int found = line.filled() == 0 ? 0 : countFound(splitter.names(), wanted);
        if (found > most) {
          best = line;
          most = found;
        }
        if (found == wanted.size()) {
          // A title is narrower than its table. Below a wider match, this line is a row.
          boolean isRow =
              most == found
                  && best != null
                  && best.start() < start
                  && best.filled() >= line.filled();
          if (!isRow && agreement(sample, splitter, line, start == starts.get(0)) >= MOST_ROWS) {
            return line.filled() == 1 ? widerHeader(sample, starts, wanted, line) : line;
          }
          break;
        }
      }
    }
    return best;
  }

  /** A title of one word fits any rows, under a delimiter that they do not have. */
  private static Sample.Line widerHeader(
      Sample sample, List<Integer> starts, Collection<String> wanted, Sample.Line narrow) {
    for (int start : starts.subList(starts.indexOf(narrow.start()) + 1, starts.size())) {
      for (Splitter splitter : sample.splitters()) {
        Sample.Line line = sample.read(splitter, start);
        if (line.filled() > 1
            && countFound(splitter.names(), wanted) == wanted.size()
            && agreement(sample, splitter, line, false) == 1) {
          return line;
        }
      }
    }
    return narrow;
  }

  /** Another delimiter that gives every row the width that {@code columns} has, or null. */
  static @Nullable String rivalDelimiter(Sample sample, Sample.Line first, int width) {
    for (Splitter splitter : width > 1 ? sample.splitters() : List.<Splitter>of()) {
      if (splitter.dialect != first.dialect() && allFit(sample, splitter, first.start(), width)) {
        return splitter.dialect.delimiterText();
      }
    }
    return null;
  }

  private static boolean allFit(Sample sample, Splitter splitter, int start, int width) {
    List<Sample.Line> rows = sample.rows(splitter, start, ROWS_COMPARED);
    for (Sample.Line row : rows) {
      if (!fits(row, width)) {
        return false;
      }
    }
    return !rows.isEmpty();
  }

  private static int countFound(List<String> names, Collection<String> wanted) {
    Set<String> present = new HashSet<>();
    for (String name : names) {
      present.add(Layout.loosen(name));
    }
    int found = 0;
    for (String name : wanted) {
      found += present.contains(Layout.loosen(name)) ? 1 : 0;
    }
    return found;
  }

  /** The delimiter under which the most rows have the given width, or else come nearest to it. */
  private static Sample.@Nullable Line byWidth(Sample sample, int start, int width) {
    Splitter best = null;
    int most = 0;
    for (Splitter splitter : width > 1 ? sample.splitters() : List.<Splitter>of()) {
      int score = 0;
      for (Sample.Line row : sample.rows(splitter, start, ROWS_COMPARED)) {
        score += fits(row, width) ? ROWS_COMPARED : row.cells() > 1 ? 1 : 0;
      }
      if (score > most) {
        best = splitter;
        most = score;
      }
    }
    return best == null ? null : firstRow(sample, best, start);
  }

  /**
   * Of each delimiter's first line that most later rows agree with, the one they agree with best.
   */
  private static Sample.@Nullable Line byConsistency(Sample sample, List<Integer> starts) {
    Sample.Line best = null;
    double bestScore = 0;
    for (Splitter splitter : sample.splitters()) {
      for (int above = 0; above < starts.size(); above++) {
        Sample.Line line = sample.read(splitter, starts.get(above));
        double share = line.filled() > 1 ? agreement(sample, splitter, line, above == 0) : 0;
        if (share >= MOST_ROWS) {
          // A later line, such as the first row with a decimal comma, must do clearly better.
          double score = share - (above > 0 ? 0.3 : 0) - 0.1 / line.filled();
          best = score > bestScore ? line : best;
          bestScore = Math.max(score, bestScore);
          break;
        }
      }
    }
    return best;
  }

  private static double agreement(
      Sample sample, Splitter splitter, Sample.Line header, boolean isFirst) {
    List<Sample.Line> rows = sample.rows(splitter, header.next(), ROWS_COMPARED);
    if (rows.isEmpty()) {
      return isFirst ? 1 : 0;
    }
    double agreeing = 0;
    for (Sample.Line row : rows) {
      // Short rows count for something, or a header above them would be passed over.
      boolean isShort = row.cells() > 1 && row.cells() < header.filled();
      agreeing += fits(row, header.filled()) ? 1 : isShort ? 0.5 : 0;
    }
    return agreeing / rows.size();
  }

  private static boolean fits(Sample.Line row, int width) {
    return row.cells() >= width && row.filled() <= width;
  }
}

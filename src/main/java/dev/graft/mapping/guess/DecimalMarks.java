package dev.graft.mapping.guess;

import java.util.HashSet;
import java.util.Set;

/**
 * What a whole table shows about its decimal mark.
 *
 * @param option the {@code decimalMark} that its source needs, or 0
 * @param commaIsLikely whether 1.234 may well be over a thousand
 */
record DecimalMarks(char option, boolean commaIsLikely, boolean json) {
  static DecimalMarks of(Table table) {
    if (table.isJson()) {
      return new DecimalMarks('\0', false, true);
    }
    Set<Character> proven = new HashSet<>();
    char needed = 0;
    for (Column column : table.columns) {
      NumberEvidence numbers = column.types.numbers;
      proven.add(numbers.provenMark());
      if (numbers.needsMark() && column.heading.role() == Heading.Role.UNMARKED) {
        needed = numbers.provenMark();
      }
    }
    boolean semicolons = ";".equals(table.options.delimiter());
    return new DecimalMarks(
        proven.contains('.') && proven.contains(',') ? '\0' : needed,
        proven.contains(',') || (semicolons && !proven.contains('.')),
        false);
  }
}

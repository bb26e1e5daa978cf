package dev.graft.mapping;

import dev.graft.graph.Code;
import dev.graft.input.Row;
import dev.graft.write.MutationWriter;
import java.util.List;
import java.util.Set;

/** Turns the rows of one file into mutations. For one thread, which takes chunks in file order. */
public final class RowMapper {
  private final int fileIndex;
  private final RowContext context;
  private final boolean json;
  private final RuleMapper[] rules;

  /** The first {@link #watching} are not done yet. */
  private final RowWatch[] watches;

  private int watching;

  RowMapper(int fileIndex, RowContext context) {
    this.fileIndex = fileIndex;
    this.context = context;
    Binding binding = context.binding;
    json = binding.layout.isJson();
    rules = new RuleMapper[binding.rules.size()];
    for (int i = 0; i < rules.length; i++) {
      Binding.BoundRule rule = binding.rules.get(i);
      boolean edge = rule.plan().rule.target().edge();
      rules[i] = edge ? new EdgeMapper(rule, context) : new NodeMapper(rule, context);
    }
    List<String> keys = json ? binding.source.wantedColumns() : List.of();
    Set<String> idColumns = binding.textIdColumns();
    watches = new RowWatch[keys.size() + idColumns.size()];
    for (String name : idColumns) {
      watches[watching++] = new PointZeroWatch(binding, name);
    }
    for (String key : keys) {
      watches[watching++] = new KeyWatch(context, "", key);
    }
  }

  /** Maps all the rows of a chunk, and returns their number, bad ones included. */
  public long map(Row rows) {
    context.walk(rows);
    long count = 0;
    while (rows.next()) {
      count++;
      mapRow(rows);
    }
    return count;
  }

  private void mapRow(Row row) {
    String fault = row.fault();
    if (fault != null) {
      rejectRow(row, fault);
      return;
    }
    if (json) {
      row.object(context.object);
    }
    if (watching > 0 || row.repeatsHeader() || row.looksLikeTotals()) {
      watch(row);
    }
    MutationWriter writer = context.writer;
    writer.row(fileIndex, row.line(), row.ordinal());
    for (RuleMapper rule : rules) {
      rule.map(row);
    }
  }

  private void watch(Row row) {
    if (row.repeatsHeader()) {
      String warning =
          "this row repeats the header, and is read as data; if files were joined, remove it, or list them in 'path'";
      context.binding.findings.doubt("the header row", FileFindings.Sighting.at(row, warning));
    }
    if (row.looksLikeTotals() && !isFiltered()) {
      String warning =
          "this row looks like a table's totals, and is read as data; remove it, or choose the rows with 'where'";
      context.binding.findings.doubt("a row of totals", FileFindings.Sighting.at(row, warning));
    }
    for (int i = watching - 1; i >= 0; i--) {
      if (watches[i].isDoneAfter(row)) {
        watches[i] = watches[--watching];
      }
    }
  }

  private boolean isFiltered() {
    return context.binding.rules.stream().anyMatch(rule -> rule.plan().rule.where() != null);
  }

  private void rejectRow(Row row, String fault) {
    context.outcomes.rejected(row.line(), row.ordinal(), -1, Code.BAD_ROW, fault);
    for (RuleMapper rule : rules) {
      rule.lose();
    }
  }
}

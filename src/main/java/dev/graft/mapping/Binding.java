package dev.graft.mapping;

import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.input.Layout;
import dev.graft.mapping.ValueSpec.Column;
import dev.graft.write.MutationWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;

/** A source's rules, checked against one file. Each thread that reads it makes its own mapper. */
public final class Binding {
  /** A rule with the properties that this file gives it under {@code "*"}. */
  record BoundRule(PlannedRule plan, List<Variant> variants) {}

  final Source source;
  final String file;
  final Layout layout;
  final FileFindings findings;
  final List<BoundRule> rules = new ArrayList<>();

  private final Map<String, Long> passedOver = new HashMap<>();

  Binding(Source source, List<PlannedRule> planned, String file, Layout layout) {
    this.source = source;
    this.file = file;
    this.layout = layout;
    findings = new FileFindings(file);
    boolean csv = !layout.isJson();
    if (csv && layout.names().isEmpty()) {
      return; // an empty file has neither a header nor rows
    }
    String doubt = layout.delimiterDoubt();
    if (doubt != null) {
      findings.doubt("the delimiter", new FileFindings.Sighting<>(1, 0, doubt));
    }
    for (int i = 0; csv && i < source.columns.size(); i++) {
      checkFound(source.columns.get(i));
    }
    for (PlannedRule rule : planned) {
      for (PlannedProperty property : rule.variants.get(0).properties()) {
        if (rule.variants.size() == 1 && property.isUntypedText(csv)) {
          property.checkMerge(Type.STRING);
        }
      }
      doubtTemplateLabels(rule.rule);
      PropertySpec rest = rule.rule.rest();
      rules.add(new BoundRule(rule, rest == null ? rule.variants : withRest(rule, rest)));
    }
  }

  /** A template works in an id, so people try one in a label, where text is a constant. */
  private void doubtTemplateLabels(Rule rule) {
    for (String label : rule.target().labels().constants()) {
      int open = label.indexOf('{');
      int close = label.indexOf('}', open + 1);
      if (open >= 0
          && close > open + 1
          && (layout.isJson() || layout.column(label.substring(open + 1, close)) >= 0)) {
        String warning =
            "the label %s is taken as it is written; to fill it from the row, write {template: \"%s\"}"
                .formatted(Texts.quote(label), Texts.printable(label));
        findings.doubt("the label " + label, new FileFindings.Sighting<>(1, 0, warning));
      }
    }
  }

  private void checkFound(Column column) {
    int index = layout.column(column.name());
    if (index == Layout.MISSING) {
      throw column
          .place()
          .mistake(
              "%s has no column %s%s%s"
                  .formatted(
                      Texts.printable(file),
                      Texts.quote(column.name()),
                      Texts.didYouMean(column.name(), layout.names()),
                      headerAdvice()));
    }
    if (index == Layout.AMBIGUOUS) {
      throw column
          .place()
          .mistake(
              "%s has two columns that match %s; rename one, or give 'columns' and header: true"
                  .formatted(Texts.printable(file), Texts.quote(column.name())));
    }
  }

  /** If a header has none of the mapping's columns, it is likely that it is not the header. */
  private String headerAdvice() {
    for (Column column : source.columns) {
      if (layout.column(column.name()) != Layout.MISSING) {
        return "";
      }
    }
    return source.options().columns().isEmpty()
        ? " (line "
            + layout.headerLine()
            + " was taken for the header; if it is not, set skipLines, delimiter or columns)"
        : "";
  }

  private List<Variant> withRest(PlannedRule rule, PropertySpec rest) {
    List<PropertySpec> columns = layout.isJson() ? edgeKeyOf(rule, rest) : unused(rule.rule, rest);
    List<Variant> variants = new ArrayList<>();
    for (Variant variant : rule.variants) {
      List<PlannedProperty> properties = new ArrayList<>(variant.properties());
      Set<String> taken = new HashSet<>();
      properties.forEach(named -> taken.add(named.storedName()));
      for (PropertySpec column : columns) {
        PlannedProperty property = rule.planRest(column, variant, !layout.isJson());
        if (taken.add(property.storedName())) {
          properties.add(property);
        }
      }
      Collections.sort(properties);
      variants.add(
          new Variant(variant.writeRule(), variant.scope(), properties, variant.undeclared()));
    }
    return variants;
  }

  /** JSON keys turn up row by row, but an edge's key is needed before its other properties. */
  private static List<PropertySpec> edgeKeyOf(PlannedRule rule, PropertySpec rest) {
    String key = rule.schema.edgeKey();
    return key != null && rule.rule.target().edge() ? List.of(rest.forColumn(key)) : List.of();
  }

  private List<PropertySpec> unused(Rule rule, PropertySpec rest) {
    BitSet used = new BitSet();
    for (Column column : rule.columns()) {
      if (column.origin() == Column.Origin.ROW) {
        used.set(layout.column(column.name()));
      }
    }
    List<PropertySpec> columns = new ArrayList<>();
    for (int i = 0; i < layout.names().size(); i++) {
      String name = layout.names().get(i);
      if (!used.get(i) && !name.isBlank()) {
        checkFound(new Column(name, Column.Origin.ROW, rest.place()));
        columns.add(rest.forColumn(name));
      }
    }
    return columns;
  }

  /**
   * Has the rule with that {@code once} name ignore the rows that start on or before a line. Call
   * it before making a mapper.
   */
  public void passOver(String once, long lastLine) {
    passedOver.put(once, lastLine);
  }

  /** The columns whose text goes into an id or an endpoint as it is written. */
  Set<String> textIdColumns() {
    Set<String> names = new HashSet<>();
    for (BoundRule bound : rules) {
      if (bound.plan().schema.idType().base() != ValueType.INT) {
        for (ValueSpec part : bound.plan().rule.idParts()) {
          boolean asWritten = part instanceof Column || part instanceof ValueSpec.Template;
          for (Column column : part.columns()) {
            if (asWritten && column.origin() == Column.Origin.ROW) {
              names.add(column.name());
            }
          }
        }
      }
    }
    return names;
  }

  long lastLinePassedOver(Rule rule) {
    return rule.once() == null ? 0 : passedOver.getOrDefault(rule.once(), 0L);
  }

  /**
   * Makes a mapper, for one thread.
   *
   * @param fileIndex the file's index in the run
   * @param cuts counts the strings that a {@code fixed_string} cut
   */
  public RowMapper mapper(
      int fileIndex, MutationWriter writer, RowOutcomes outcomes, LongAdder cuts) {
    return new RowMapper(fileIndex, new RowContext(this, writer, outcomes, cuts));
  }

  /** What the mappers have noticed so far. */
  public FileFindings findings() {
    return findings;
  }
}

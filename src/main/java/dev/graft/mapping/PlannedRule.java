package dev.graft.mapping;

import dev.graft.expr.Binder;
import dev.graft.expr.Evaluator;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.mapping.ValueSpec.Column;
import dev.graft.write.Prune;
import dev.graft.write.WriteRule;
import dev.graft.write.WriteScope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule of a mapping, compiled for one schema. Immutable once made. */
final class PlannedRule {
  final Rule rule;
  final Source source;
  final Schema schema;
  final Names names;

  /** The labels that the schema declares for this kind of entity. */
  final Set<String> declaredLabels;

  /**
   * The first serves any write. Where a label from the data decides what names and types mean, one
   * follows for each declared label.
   */
  final List<Variant> variants = new ArrayList<>();

  /** One, or one for each variant where a tag from the data decides the stored names. */
  final List<WriteRule> writeRules = new ArrayList<>();

  /** What {@code when} and {@code set} read from the row, in the order in which it is carried. */
  final List<Column> captured = new ArrayList<>();

  private final Map<String, Integer> captureIndexes = new HashMap<>();

  /**
   * Compiles a rule.
   *
   * @param firstIndex the index of its first {@link WriteRule}
   */
  PlannedRule(Rule rule, Source source, Schema schema, Names names, int firstIndex) {
    this.rule = rule;
    this.source = source;
    this.schema = schema;
    this.names = names;
    Rule.Target target = rule.target();
    declaredLabels = schema.labels(target.edge() ? Kind.RANKED_EDGE : Kind.NODE).keySet();
    TargetChecks.check(rule, schema, declaredLabels);
    LabelScope general = new LabelScope(schema, names, target, target.labels().only());
    addVariant(general, firstIndex);
    if (!general.isCertain()) {
      for (String label : declaredLabels) {
        addVariant(new LabelScope(schema, names, target, label), firstIndex);
      }
    }
  }

  private void addVariant(LabelScope scope, int firstIndex) {
    List<PlannedProperty> properties = new ArrayList<>();
    Set<String> storedNames = new HashSet<>();
    for (PropertySpec spec : rule.properties()) {
      PlannedProperty property = scope.plan(spec, source.format, scope.isCertain());
      if (!storedNames.add(property.storedName())) {
        throw spec.place().mistake(spec.subject() + " is listed twice, with and without its tag");
      }
      properties.add(property);
    }
    Collections.sort(properties);
    String undeclared = undeclaredAssignment(scope);
    // Writes are ordered by rule before item, so labels share a write rule wherever they can.
    if (writeRules.isEmpty() || scope.namesHaveTags()) {
      WriteRule.Builder write = WriteRule.builder(firstIndex + writeRules.size(), rule.mode());
      for (PlannedProperty property : properties) {
        write.merge(property.name(), property.spec().merge());
      }
      writeRules.add(complete(write, scope, storedNames));
    }
    variants.add(new Variant(writeRules.get(writeRules.size() - 1), scope, properties, undeclared));
  }

  private @Nullable String undeclaredAssignment(LabelScope scope) {
    for (Formula assignment : rule.set()) {
      Setting target = assignment.setting();
      if (scope.findWritable(target.key()) == null) {
        if (scope.isCertain()) {
          throw target.place().mistake(scope.undeclared(target.key()));
        }
        return scope.undeclared(target.key());
      }
    }
    return null;
  }

  private WriteRule complete(WriteRule.Builder write, LabelScope scope, Set<String> supplied) {
    Formula when = rule.when();
    if (when != null) {
      write.when(when.compile(source.format, new WriteNames(when, scope, supplied)));
    }
    for (Formula assignment : rule.set()) {
      String written = assignment.setting().key();
      LabelScope.Found found = scope.findWritable(written);
      write.set(
          names.number(found == null ? written : found.storedName()),
          assignment.compile(source.format, new WriteNames(assignment, scope, supplied)));
    }
    LabelSpec labels = rule.target().labels();
    boolean openNode = schema.model() == Schema.Model.OPEN && !rule.target().edge();
    if (openNode && labels.isConstant() && !rule.shared()) {
      write.exclusiveLabels(labels.constants());
    }
    return write.dangling(rule.dangling()).build();
  }

  @Nullable Prune prune() {
    Rule.Pruning pruning = rule.prune();
    if (pruning == null) {
      return null;
    }
    Formula filter = pruning.filter();
    return new Prune(
        rule.target().edge(),
        names.number(rule.target().labels().constants().get(0)),
        filter == null
            ? null
            : filter.compile(
                source.format, new WriteNames(filter, variants.get(0).scope(), Set.of())),
        pruning.fromOnly(),
        rule.place().line());
  }

  /** Settles what {@code "*"} makes of one column. A declared type comes before "string". */
  PlannedProperty planRest(PropertySpec column, Variant variant, boolean strict) {
    boolean text = column.type() != null && column.type().base() == ValueType.STRING;
    boolean declared = schema.model() != Schema.Model.OPEN;
    PropertySpec spec = text && declared ? column.withoutType() : column;
    return variant.scope().plan(spec, source.format, strict && variant.scope().isCertain());
  }

  /** Binds the names of an expression that runs when a write is applied. */
  private final class WriteNames implements Binder<WriteScope> {
    private final Formula formula;
    private final LabelScope scope;
    private final Set<String> supplied;

    WriteNames(Formula formula, LabelScope scope, Set<String> supplied) {
      this.formula = formula;
      this.scope = scope;
      this.supplied = supplied;
    }

    @Override
    public Evaluator<WriteScope> name(List<String> path) {
      String root = path.get(0);
      if (!root.equals(Formula.STORED) && !root.equals(Formula.NEW)) {
        int index = capture(formula.column(path));
        return write -> write.captured(index);
      }
      String written = Formula.afterRoot(path);
      LabelScope.Found found = scope.find(written);
      if (found == null && scope.isCertain()) {
        throw formula.setting().place().mistake(scope.undeclared(written));
      }
      String storedName = found == null ? written : found.storedName();
      int name = names.number(storedName);
      if (root.equals(Formula.STORED)) {
        return write -> write.stored(name);
      }
      if (rule.rest() == null && !supplied.contains(storedName) && !isListed(written)) {
        throw notListed(written);
      }
      return write -> write.supplied(name);
    }

    private boolean isListed(String written) {
      return rule.properties().stream().anyMatch(property -> property.name().equals(written));
    }

    private RuntimeException notListed(String written) {
      List<String> listed = rule.properties().stream().map(PropertySpec::name).toList();
      return formula
          .setting()
          .mistake(
              "reads %s, which is not among the rule's properties; list it there, or read row.%s%s"
                  .formatted(
                      Texts.quote("new." + written),
                      Texts.printable(written),
                      Texts.didYouMean(written, listed)));
    }

    private int capture(Column column) {
      Integer known = captureIndexes.putIfAbsent(column.origin() + column.name(), captured.size());
      if (known != null) {
        return known;
      }
      captured.add(column);
      return captured.size() - 1;
    }
  }
}

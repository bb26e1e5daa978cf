package dev.graft.script.ngql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.ExpressionException;
import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Code;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.script.ngql.NgqlParser.AssignmentContext;
import dev.graft.script.ngql.NgqlParser.ChangesContext;
import dev.graft.script.ngql.NgqlParser.KeyContext;
import dev.graft.script.ngql.NgqlParser.UpdateEdgeContext;
import dev.graft.script.ngql.NgqlParser.UpdateVertexContext;
import dev.graft.script.run.Columns;
import dev.graft.script.run.Scope;
import dev.graft.script.run.Session;
import dev.graft.script.run.Statement;
import dev.graft.write.Mode;
import dev.graft.write.WriteRule;
import dev.graft.write.WriteScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** An {@code UPDATE} or an {@code UPSERT} of vertices or edges, in the ON form or the older one. */
final class Update implements Statement {
  private record Setting(String name, Evaluator<Scope> value) {}

  private final Mode mode;
  private final String label;
  private final boolean olderForm;
  private final List<Target> targets;
  private final Reads reads;
  private final List<Setting> settings = new ArrayList<>();
  private final @Nullable Evaluator<Scope> when;
  private final Columns columns;

  private Update(ParserRuleContext statement, String label, List<Target> targets, Reads reads) {
    this.label = label;
    this.targets = targets;
    this.reads = reads;
    mode = statement.start.getType() == NgqlLexer.UPSERT ? Mode.UPSERT : Mode.UPDATE;
    olderForm = statement.getToken(NgqlLexer.ON, 0) == null;
    ChangesContext changes = statement.getRuleContext(ChangesContext.class, 0);
    for (AssignmentContext assignment : changes.assignment()) {
      boolean needsTag = olderForm && reads.kind() == Kind.NODE;
      if (assignment.label == null ? needsTag : !assignment.label.value.equals(label)) {
        throw oneLabel(assignment);
      }
      settings.add(new Setting(assignment.name.value, reads.compile(assignment.expression().tree)));
    }
    when = changes.expression() == null ? null : reads.compile(changes.expression().tree);
    columns = reads.columns(changes.yielded());
  }

  static Update of(UpdateVertexContext statement, int literals) {
    AssignmentContext first = statement.changes().assignment(0);
    KeyContext tag = statement.key() != null ? statement.key() : first.label;
    if (tag == null) {
      throw oneLabel(first);
    }
    return new Update(
        statement,
        tag.value,
        Target.of(statement.vids(), Reads.constants(literals)),
        new Reads(Reads.Subject.UPDATED_VERTEX, List.of(tag.value), literals));
  }

  static Update of(UpdateEdgeContext statement, int literals) {
    String type = statement.key().value;
    return new Update(
        statement,
        type,
        Target.of(statement.edges(), Reads.constants(literals)),
        new Reads(Reads.Subject.EDGE, List.of(type), literals));
  }

  private static ExpressionException oneLabel(AssignmentContext assignment) {
    return SyntaxErrors.at(
        assignment.start,
        "one SET writes one tag or edge type; name it after ON, or before each property");
  }

  @Override
  public void run(Session session) {
    Scope scope = new Scope(session, 1);
    reads.check(scope.schema());
    WriteRule rule = rule(scope);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Target target : targets) {
      Entity before = target.find(label, scope);
      if (olderForm
          && mode == Mode.UPSERT
          && (before == null || !before.labels().contains(label))) {
        checkDefaults(scope.schema());
      }
      scope.entities[0] = before != null ? before : blank(target, scope);
      target.write(rule, List.of(label), Map.of(), scope);
      scope.writing = null;
      if (!columns.isEmpty()) {
        scope.entities[0] = target.find(label, scope);
        columns.addRow(scope, rows);
      }
    }
    columns.give(session, rows, new NgqlNotation(scope.schema())::of);
  }

  private Entity blank(Target target, Scope scope) {
    return reads.kind() == Kind.NODE
        ? new Node(target.vertex(scope), List.of(label), Map.of())
        : target.edge(label, scope).bare();
  }

  private WriteRule rule(Scope scope) {
    Schema schema = scope.schema();
    WriteRule.Builder rule = WriteRule.builder(0, mode);
    if (when != null) {
      rule.when(writing -> during(writing, when, scope));
    }
    for (Setting setting : settings) {
      Type type = Space.typeOf(schema, reads.kind(), label, setting.name);
      if (reads.kind() != Kind.NODE && setting.name.equals(schema.edgeKey())) {
        throw Rejection.badValue(
            Texts.quote(setting.name) + " is the key of edges; use INSERT EDGE");
      }
      rule.set(
          scope.graph().number(schema.storedName(reads.kind(), label, setting.name)),
          writing -> Space.valueFor(type, during(writing, setting.value, scope)));
    }
    return rule.build();
  }

  private static @Nullable Object during(WriteScope writing, Evaluator<Scope> value, Scope scope) {
    scope.writing = writing;
    return value.evaluate(scope);
  }

  private void checkDefaults(Schema schema) {
    Space.declared(schema, reads.kind(), label)
        .forEach(
            (name, property) -> {
              if (!property.hasDefault()
                  && settings.stream().noneMatch(setting -> setting.name.equals(name))) {
                throw new Rejection(
                    Code.NO_DEFAULT,
                    "the entity is new, and %s has no default; set it, or use the ON form"
                        .formatted(Texts.quote(name)));
              }
            });
  }
}

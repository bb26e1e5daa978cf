package dev.graft.script.ngql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Code;
import dev.graft.graph.Kind;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.script.ngql.NgqlParser.CreateLabelContext;
import dev.graft.script.ngql.NgqlParser.DeclarationContext;
import dev.graft.script.ngql.NgqlParser.ExpressionContext;
import dev.graft.script.ngql.NgqlParser.OptionContext;
import dev.graft.script.ngql.NgqlParser.TypeContext;
import dev.graft.script.run.Scope;
import dev.graft.script.run.Session;
import dev.graft.script.run.Statement;
import dev.graft.script.run.Syntax;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** A {@code CREATE TAG} or a {@code CREATE EDGE}. */
final class CreateLabel implements Statement {
  private record Declaration(Type type, boolean notNull, @Nullable Evaluator<Scope> fallback) {}

  private final Kind kind;
  private final String label;
  private final boolean ifNotExists;
  private final boolean extend;
  private final boolean hasClusterOptions;
  private final Map<String, Declaration> declarations = new LinkedHashMap<>();

  CreateLabel(CreateLabelContext statement, Reads constants) {
    kind = statement.TAG() != null ? Kind.NODE : Kind.RANKED_EDGE;
    label = statement.key().value;
    ifNotExists = statement.ifNotExists() != null;
    extend = statement.EXTEND() != null;
    hasClusterOptions = statement.option().stream().anyMatch(option -> !isComment(option));
    for (DeclarationContext written : statement.declaration()) {
      ExpressionContext fallback = written.expression(0);
      if (written.expression().size() > 1 || written.nullability().size() > 1) {
        throw SyntaxErrors.at(
            written.start, "this property has two defaults or two NULLs; keep one");
      }
      Declaration declaration =
          new Declaration(
              type(written.type()),
              written.nullability(0) != null && written.nullability(0).NOT() != null,
              fallback == null ? null : constants.compile(fallback.tree));
      if (declarations.put(written.key().value, declaration) != null) {
        throw SyntaxErrors.at(
            written.start, Texts.quote(written.key().value) + " is given twice; keep one");
      }
    }
  }

  private static boolean isComment(OptionContext option) {
    return option.start.getType() == NgqlLexer.COMMENT;
  }

  private static Type type(TypeContext written) {
    String name = written.getText();
    Type type = Type.parse(name);
    if (type != null) {
      return type;
    }
    if (Syntax.word(written.start).matches("SET|MAP|DURATION|GEOGRAPHY")) {
      throw Syntax.notCovered(written.start, "a CREATE with type " + Syntax.word(written.start));
    }
    throw SyntaxErrors.at(
        written.start,
        "there is no type " + Texts.quote(name) + Texts.didYouMean(name, Type.NAMES));
  }

  @Override
  public void run(Session session) {
    Schema schema = session.graph().schema();
    Map<String, Schema.Property> stored = schema.labels(kind).get(label);
    if (hasClusterOptions) {
      session.passOverClusterMatter();
    }
    if (stored != null && ifNotExists) {
      return;
    }
    Map<String, Schema.Property> properties = properties(new Scope(session, 0));
    if (stored != null && extend) {
      properties = extended(stored, properties);
    } else if (stored != null) {
      if (!properties.equals(stored) || !session.repeatable().remove(kind + label)) {
        throw duplicate(Space.noun(kind) + " " + Texts.quote(label), "say IF NOT EXISTS");
      }
      return;
    }
    checkStoredNames(schema, properties);
    Map<String, Map<String, Schema.Property>> labels = new HashMap<>(schema.labels(kind));
    labels.put(label, properties);
    session
        .graph()
        .declare(
            new Schema(
                schema.model(),
                schema.idType(),
                schema.edgeIds(),
                schema.edgeKey(),
                kind == Kind.NODE ? labels : schema.nodes(),
                kind == Kind.NODE ? schema.edges() : labels));
  }

  private Map<String, Schema.Property> properties(Scope scope) {
    Map<String, Schema.Property> properties = new LinkedHashMap<>();
    declarations.forEach(
        (name, declared) -> {
          try {
            boolean hasDefault = declared.fallback != null;
            Object fallback = defaultOf(declared, scope);
            properties.put(
                name, new Schema.Property(declared.type, declared.notNull, hasDefault, fallback));
          } catch (Rejection e) {
            throw e.about("the default of " + Texts.quote(name));
          }
        });
    return properties;
  }

  private static @Nullable Object defaultOf(Declaration declared, Scope scope) {
    if (declared.fallback == null) {
      return null;
    }
    Object value = Space.valueFor(declared.type, declared.fallback.evaluate(scope));
    if (value == null && declared.notNull) {
      throw new Rejection(Code.NOT_NULL, "it is null, but the property is NOT NULL; drop one");
    }
    return value == null ? null : declared.type.fit(value, new LongAdder());
  }

  /** As a mapping may: new properties that can be null, and no other difference. */
  private Map<String, Schema.Property> extended(
      Map<String, Schema.Property> stored, Map<String, Schema.Property> wanted) {
    Map<String, Schema.Property> all = new LinkedHashMap<>(stored);
    wanted.forEach(
        (name, property) -> {
          Schema.Property known = all.putIfAbsent(name, property);
          if (known != null && !known.equals(property)) {
            throw duplicate("property " + Texts.quote(name), "declare it as the store has it");
          }
          if (known == null && property.notNull()) {
            throw new Rejection(
                Code.NOT_NULL,
                "what is stored would be null in " + Texts.quote(name) + "; drop its NOT NULL");
          }
        });
    return all;
  }

  /** Tag a with b.c and tag a.b with c would share the stored name a.b.c. */
  private void checkStoredNames(Schema schema, Map<String, Schema.Property> properties) {
    for (String name : kind == Kind.NODE ? properties.keySet() : Set.<String>of()) {
      String stored = schema.storedName(kind, label, name);
      for (int dot = stored.indexOf('.'); dot >= 0; dot = stored.indexOf('.', dot + 1)) {
        Map<String, Schema.Property> other = schema.nodes().get(stored.substring(0, dot));
        if (dot != label.length()
            && other != null
            && other.containsKey(stored.substring(dot + 1))) {
          throw duplicate("property " + Texts.quote(stored), "rename one of the two");
        }
      }
    }
  }

  private static Rejection duplicate(String what, String cure) {
    return new Rejection(Code.DUPLICATE, what + " is there already; " + cure);
  }
}

package dev.graft.script.ngql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.Expr;
import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.script.ngql.NgqlParser.ColumnContext;
import dev.graft.script.ngql.NgqlParser.YieldedContext;
import dev.graft.script.run.Columns;
import dev.graft.script.run.Scope;
import dev.graft.script.run.StatementBinder;
import dev.graft.script.run.Syntax;
import dev.graft.write.WriteScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the names in an nGQL expression stand for: the vertex or the edge at hand, which is the
 * scope's only variable, and its properties. The schema is asked only when the statement runs.
 */
final class Reads extends StatementBinder {
  /** What the statement has at hand. */
  enum Subject {
    NOTHING,
    UPDATED_VERTEX,
    FETCHED_VERTEX,
    EDGE
  }

  private record Property(String label, String name) {}

  private static final Map<String, String> EDGE_PARTS =
      Map.of("_src", "src", "_dst", "dst", "_rank", "rank", "_type", "type");

  private final Subject subject;
  private final List<String> labels;
  private final List<Property> properties = new ArrayList<>();

  /** The labels are those that the statement names; none stands for all. */
  Reads(Subject subject, List<String> labels, int literals) {
    super(literals);
    this.subject = subject;
    this.labels = labels;
  }

  static Reads constants(int literals) {
    return new Reads(Subject.NOTHING, List.of(), literals);
  }

  Kind kind() {
    return subject == Subject.EDGE ? Kind.RANKED_EDGE : Kind.NODE;
  }

  /** Rejects a label or a property that is not declared, whether or not any entity is there. */
  void check(Schema schema) {
    for (String label : labels) {
      Space.declared(schema, kind(), label);
    }
    for (Property property : properties) {
      Space.typeOf(schema, kind(), property.label, property.name);
      if (subject != Subject.UPDATED_VERTEX
          && !labels.isEmpty()
          && !labels.contains(property.label)) {
        throw new Rejection(
            Code.UNDECLARED,
            Texts.quote(property.label) + " is read, but is not what the statement is on; name it");
      }
    }
  }

  Columns columns(@Nullable YieldedContext results) {
    Columns columns = new Columns(results != null && results.DISTINCT() != null);
    for (ColumnContext column : results == null ? List.<ColumnContext>of() : results.column()) {
      columns.add(
          column.key() != null ? column.key().value : Syntax.source(column.expression()),
          compile(column.expression().tree));
    }
    return columns;
  }

  @Override
  protected @Nullable Evaluator<Scope> variable(List<String> path) {
    String first = path.get(0);
    if (subject == Subject.NOTHING) {
      return null;
    }
    if (first.equals("$^") && subject == Subject.UPDATED_VERTEX && path.size() == 3) {
      return property(path.get(1), path.get(2));
    }
    if (first.startsWith("$") || path.size() > 2) {
      return null;
    }
    if (path.size() == 2) {
      String part = subject == Subject.EDGE ? EDGE_PARTS.get(path.get(1)) : null;
      return part != null && labels.contains(first) ? partOf(part) : property(first, path.get(1));
    }
    if (isSubject(first)) {
      return scope -> scope.entity(0);
    }
    boolean other = first.equalsIgnoreCase("vertex") || first.equalsIgnoreCase("edge");
    return other || labels.size() != 1 ? null : property(labels.get(0), first);
  }

  private boolean isSubject(String name) {
    return subject != Subject.NOTHING
        && name.equalsIgnoreCase(subject == Subject.EDGE ? "edge" : "vertex");
  }

  private Evaluator<Scope> property(String label, String name) {
    properties.add(new Property(label, name));
    return scope -> {
      String stored = scope.schema().storedName(kind(), label, name);
      WriteScope writing = scope.writing;
      return writing != null
          ? writing.stored(scope.graph().number(stored))
          : scope.entity(0).properties().get(stored);
    };
  }

  @Override
  public boolean timestampsAreSeconds() {
    return true;
  }

  @Override
  protected String cure() {
    return switch (subject) {
      case NOTHING -> "only a constant may stand here, and text goes in quotes";
      case UPDATED_VERTEX -> "read a property as in name or $^.tag.name";
      case FETCHED_VERTEX -> "read a property as in tag.name";
      case EDGE -> "read a property of the edge as in name or type.name";
    };
  }

  @Override
  protected @Nullable Evaluator<Scope> function(Expr.Call call) {
    if (call.arguments().size() == 1
        && call.arguments().get(0) instanceof Expr.Name name
        && name.path().size() == 1) {
      if (isSubject(name.path().get(0))) {
        return partOf(call.function());
      }
      if (name.path().get(0).matches("(?i)vertex|edge")) {
        return compile(name);
      }
    }
    return NebulaFunctions.of(call, this);
  }

  private @Nullable Evaluator<Scope> partOf(String function) {
    boolean edge = subject == Subject.EDGE;
    return switch (function) {
      case "properties" -> Reads::allProperties;
      case "keys" -> scope -> List.copyOf(allProperties(scope).keySet());
      case "tags", "labels" -> edge ? null : scope -> scope.entity(0).labels();
      case "id" -> edge ? null : scope -> Space.vid(((Node) scope.entity(0)).id(), scope.schema());
      case "src" -> edge ? scope -> Space.vid(edgeOf(scope).from(), scope.schema()) : null;
      case "dst" -> edge ? scope -> Space.vid(edgeOf(scope).to(), scope.schema()) : null;
      case "rank" -> edge ? scope -> edgeOf(scope).rank() : null;
      case "type" -> edge ? scope -> edgeOf(scope).label() : null;
      default -> null;
    };
  }

  private static Edge edgeOf(Scope scope) {
    return (Edge) scope.entity(0);
  }

  /** Where tags share a name, the last tag's value stands. */
  private static Map<String, @Nullable Object> allProperties(Scope scope) {
    Map<String, @Nullable Object> all = new TreeMap<>(Texts.BY_CODE_POINT);
    for (String label : scope.entity(0).labels()) {
      all.putAll(Space.properties(scope.entity(0), label, scope.schema()));
    }
    return all;
  }
}

package dev.graft.script.gql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.Expr;
import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Texts;
import dev.graft.script.gql.GqlParser.IdentifierContext;
import dev.graft.script.run.Scope;
import dev.graft.script.run.StatementBinder;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of one statement, numbered as they are declared, and the names that read them. */
final class Variables extends StatementBinder {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final BitSet nodes = new BitSet();
  private final BitSet read = new BitSet();
  private int count;

  Variables(int literals) {
    super(literals);
  }

  int count() {
    return count;
  }

  /** The variable's number, or -1 if it is not bound. */
  int find(String name) {
    Integer number = numbers.get(name);
    if (number != null) {
      read.set(number);
    }
    return number == null ? -1 : number;
  }

  /** The number of a variable that must be bound. */
  int bound(IdentifierContext name) {
    int number = find(name.value);
    if (number < 0) {
      throw SyntaxErrors.at(name.start, Texts.quote(name.value) + " is not bound; " + cure());
    }
    return number;
  }

  /** The number of a pattern's variable, which is new unless its name is bound. */
  int declare(@Nullable IdentifierContext name, boolean node) {
    int number = name == null ? -1 : find(name.value);
    if (name != null && number >= 0) {
      if (isNode(number) != node) {
        throw SyntaxErrors.at(
            name.start, Texts.quote(name.value) + " is both a node and an edge; rename one");
      }
      return number;
    }
    if (name != null) {
      numbers.put(name.value, count);
    }
    nodes.set(count, node);
    return count++;
  }

  boolean isNode(int variable) {
    return nodes.get(variable);
  }

  /** Whether anything names the variable after its declaration. */
  boolean isRead(int variable) {
    return read.get(variable);
  }

  @Override
  protected @Nullable Evaluator<Scope> variable(List<String> path) {
    int variable = find(path.get(0));
    if (variable < 0 || path.size() > 2) {
      return null;
    }
    if (path.size() == 1) {
      return scope -> scope.entity(variable);
    }
    String name = path.get(1);
    Identity part = Identity.named(name, isNode(variable));
    return part != null
        ? scope -> part.of(scope.entity(variable))
        : scope -> scope.entity(variable).properties().get(name);
  }

  @Override
  protected String cure() {
    return "bind it in a MATCH of the same statement, and read a property as in n.name";
  }

  @Override
  protected @Nullable Evaluator<Scope> function(Expr.Call call) {
    if (call.arguments().size() != 1
        || !(call.arguments().get(0) instanceof Expr.Name name)
        || name.path().size() != 1) {
      return null;
    }
    int variable = find(name.path().get(0));
    if (variable < 0) {
      return null;
    }
    return switch (call.function()) {
      case "id" -> scope -> Identity.ID.of(scope.entity(variable));
      case "labels" -> scope -> scope.entity(variable).labels();
      case "properties" -> scope -> scope.entity(variable).properties();
      default -> null;
    };
  }
}

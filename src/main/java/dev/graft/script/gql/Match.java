package dev.graft.script.gql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.Expr;
import dev.graft.expr.Operator;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.gql.GqlParser.EdgeContext;
import dev.graft.script.gql.GqlParser.ElementContext;
import dev.graft.script.gql.GqlParser.IdentifierContext;
import dev.graft.script.gql.GqlParser.LabelsContext;
import dev.graft.script.gql.GqlParser.MatchContext;
import dev.graft.script.gql.GqlParser.PathContext;
import dev.graft.script.gql.GqlParser.PropertiesContext;
import dev.graft.script.run.Scope;
import dev.graft.script.run.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code MATCH} clauses of a statement. */
final class Match {
  /** Each pattern takes its share of the stack. */
  private static final int MOST_PATTERNS = 200;

  private final Variables variables;
  private final List<Search> searches = new ArrayList<>();
  private final List<Evaluator<Scope>> conditions = new ArrayList<>();

  /** For each variable, where it is declared, and how many are bound before its pattern. */
  private final List<Element> declarations = new ArrayList<>();

  private final List<Integer> boundBefore = new ArrayList<>();

  Match(List<MatchContext> clauses, Variables variables) {
    this.variables = variables;
    for (MatchContext clause : clauses) {
      clause.path().forEach(this::addPattern);
      if (clause.expression() != null) {
        addCondition(clause.expression().tree);
      }
    }
  }

  /** Runs the receiver once for each match, with the variables bound; once if there is no MATCH. */
  void forEach(Scope scope, Runnable receiver) {
    search(0, scope, receiver);
  }

  private void search(int pattern, Scope scope, Runnable receiver) {
    GraphEditor.stopIfInterrupted();
    if (pattern < searches.size()) {
      searches.get(pattern).forEach(scope, () -> search(pattern + 1, scope, receiver));
      return;
    }
    for (Evaluator<Scope> condition : conditions) {
      if (!condition.isTrue(scope)) {
        return;
      }
    }
    receiver.run();
  }

  private void addPattern(PathContext path) {
    if (path.edge().size() > 1) {
      throw Syntax.notCovered(path.edge(1).start, "patterns of more than one hop");
    }
    if (searches.size() == MOST_PATTERNS) {
      throw Syntax.notCovered(path.start, "a MATCH of more than " + MOST_PATTERNS + " patterns");
    }
    EdgeContext edge = path.edge(0);
    List<@Nullable ElementContext> parts = new ArrayList<>(List.of(path.node(0).element()));
    if (edge != null) {
      parts.add(edge.element());
      parts.add(path.node(1).element());
    }
    List<Element> elements = declare(parts);
    if (edge == null) {
      searches.add(new Search.ForNode(elements.get(0)));
    } else {
      int from = GqlStatements.pointsRight(edge) ? 0 : 2;
      searches.add(new Search.ForHop(elements.get(from), elements.get(1), elements.get(2 - from)));
    }
    for (ElementContext part : parts) {
      if (part != null && part.expression() != null) {
        addCondition(part.expression().tree);
      }
    }
  }

  /** The braces of a pattern can read only the variables of the patterns before it. */
  private List<Element> declare(List<@Nullable ElementContext> parts) {
    int bound = variables.count();
    List<Content> contents = new ArrayList<>();
    for (ElementContext part : parts) {
      LabelsContext labels = part == null ? null : part.labels();
      PropertiesContext braces = part == null ? null : part.properties();
      contents.add(Content.of(labels, braces, contents.size() != 1, variables));
    }
    List<Element> elements = new ArrayList<>();
    for (ElementContext part : parts) {
      IdentifierContext name = part == null ? null : part.identifier();
      int variable = variables.declare(name, elements.size() != 1);
      Element element =
          new Element(
              variable,
              name != null,
              contents.get(elements.size()),
              new LinkedHashMap<>(),
              new ArrayList<>());
      elements.add(element);
      if (variable == declarations.size()) {
        declarations.add(element);
        boundBefore.add(bound);
      }
    }
    return elements;
  }

  private void addCondition(Expr condition) {
    conditions.add(variables.compile(condition));
    takeHints(condition);
  }

  private void takeHints(Expr condition) {
    if (condition instanceof Expr.Binary binary && binary.operator() == Operator.AND) {
      takeHints(binary.left());
      takeHints(binary.right());
    } else if (condition instanceof Expr.Binary binary && binary.operator() == Operator.EQUAL) {
      takeHint(binary.left(), binary.right());
      takeHint(binary.right(), binary.left());
    } else if (condition instanceof Expr.Binary binary && binary.operator() == Operator.IN) {
      takeIdList(binary.left(), binary.right());
    }
  }

  private void takeHint(Expr subject, Expr value) {
    List<String> path = pathOf(subject);
    if (isKnownInTime(path, value)) {
      declaration(path).hints().put(path.get(1), variables.compile(value));
    }
  }

  private void takeIdList(Expr subject, Expr list) {
    List<String> path = pathOf(subject);
    if (isKnownInTime(path, list) && path.get(1).equals(Identity.ID.toString())) {
      declaration(path).idLists().add(variables.compile(list));
    }
  }

  private Element declaration(List<String> path) {
    return declarations.get(variables.find(path.get(0)));
  }

  /** The name that the expression reads, where {@code id(n)} is {@code n._id}; else empty. */
  private static List<String> pathOf(Expr subject) {
    if (subject instanceof Expr.Call call
        && call.function().equals("id")
        && call.arguments().get(0) instanceof Expr.Name name) {
      return List.of(name.path().get(0), Identity.ID.toString());
    }
    return subject instanceof Expr.Name name ? name.path() : List.of();
  }

  /** Whether the path is a property, and the value reads only patterns before that one's. */
  private boolean isKnownInTime(List<String> path, Expr value) {
    if (path.size() != 2) {
      return false;
    }
    int bound = boundBefore.get(variables.find(path.get(0)));
    return value.names().stream().allMatch(read -> variables.find(read.get(0)) < bound);
  }
}

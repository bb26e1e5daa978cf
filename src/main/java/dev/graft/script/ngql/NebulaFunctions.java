package dev.graft.script.ngql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.Expr;
import dev.graft.expr.ExpressionException;
import dev.graft.expr.Expressions;
import dev.graft.expr.Operations;
import dev.graft.graph.Code;
import dev.graft.graph.Json;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.script.run.Scope;
import dev.graft.script.run.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What NebulaGraph's write statements call beyond the functions of the shared language. */
final class NebulaFunctions {
  /** Gives a value, or null to leave the call to the shared function of that name. */
  private interface Extension {
    @Nullable Object apply(List<@Nullable Object> arguments);
  }

  private NebulaFunctions() {}

  static @Nullable Evaluator<Scope> of(Expr.Call call, Reads reads) {
    String name = call.function();
    if (name.matches("duration|setadd|st_\\w+")) {
      throw new ExpressionException(Syntax.notCovered(name + "()"), call.line(), call.column());
    }
    if (name.matches("date|time|datetime")
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Expr.MapOf map) {
      Map<String, Evaluator<Scope>> parts = new HashMap<>();
      map.members().forEach((part, value) -> parts.put(part, reads.compile(value)));
      return scope -> NebulaTimes.ofParts(name, parts, scope);
    }
    return switch (name + "/" + call.arguments().size()) {
      case "erase/2" -> over(call, reads, NebulaFunctions::erase);
      case "json_extract/1" -> over(call, reads, values -> extract(values.get(0)));
      case "replace/3" -> over(call, reads, orShared(call, NebulaFunctions::replaceItems));
      case "time/1", "datetime/1" ->
          over(call, reads, orShared(call, values -> NebulaTimes.inUtc(name, values.get(0))));
      default -> null;
    };
  }

  private static Evaluator<Scope> over(Expr.Call call, Reads reads, Extension function) {
    List<Evaluator<Scope>> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      arguments.add(reads.compile(argument));
    }
    return scope -> {
      List<@Nullable Object> values = new ArrayList<>();
      for (Evaluator<Scope> argument : arguments) {
        values.add(argument.evaluate(scope));
      }
      return function.apply(values);
    };
  }

  private static Extension orShared(Expr.Call call, Extension own) {
    List<Expr> positions = new ArrayList<>();
    while (positions.size() < call.arguments().size()) {
      positions.add(new Expr.Name(List.of(Integer.toString(positions.size())), 1, 1));
    }
    Evaluator<List<@Nullable Object>> shared =
        Expressions.compile(
            new Expr.Call(call.function(), positions, call.line(), call.column()),
            path -> values -> values.get(Integer.parseInt(path.get(0))));
    return values -> {
      Object value = own.apply(values);
      return value != null ? value : shared.evaluate(values);
    };
  }

  private static @Nullable Object erase(List<@Nullable Object> values) {
    if (values.get(0) instanceof List<?> items) {
      return items.stream().filter(item -> !Operations.same(item, values.get(1))).toList();
    }
    if (values.get(0) != null) {
      throw new Rejection(Code.BAD_EXPRESSION, "erase() takes a list and an item; give it those");
    }
    return null;
  }

  private static @Nullable Object replaceItems(List<@Nullable Object> values) {
    return values.get(0) instanceof List<?> items
        ? items.stream()
            .map(item -> Operations.same(item, values.get(1)) ? values.get(2) : item)
            .toList()
        : null;
  }

  /** Canonical JSON is an expression made of literals, so the same parser reads it. */
  private static @Nullable Object extract(@Nullable Object json) {
    if (json == null) {
      return null;
    }
    try {
      String text = json instanceof String written ? written : JsonText.of(json);
      return valueOf(Expressions.parse(Json.parse(text).text()));
    } catch (ExpressionException | Rejection e) {
      throw new Rejection(Code.BAD_EXPRESSION, "json_extract(): " + e.getMessage());
    }
  }

  private static @Nullable Object valueOf(Expr json) {
    if (json instanceof Expr.MapOf object) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      object.members().forEach((name, member) -> members.put(name, valueOf(member)));
      return members;
    }
    return json instanceof Expr.Literal literal
        ? literal.value()
        : json.children().stream().map(NebulaFunctions::valueOf).toList();
  }
}

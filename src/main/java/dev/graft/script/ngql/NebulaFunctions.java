package dev.graft.script.ngql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.Expr;
import dev.graft.expr.Operations;
import dev.graft.graph.Code;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.script.run.Scope;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The functions that NebulaGraph's write statements use beyond those of the shared language. */
final class NebulaFunctions {
  private static final List<String> DATE_PARTS = List.of("year", "month", "day");
  private static final List<String> TIME_PARTS =
      List.of("hour", "minute", "second", "millisecond", "microsecond");

  private NebulaFunctions() {}

  static @Nullable Evaluator<Scope> of(Expr.Call call, Reads reads) {
    List<Expr> arguments = call.arguments();
    String name = call.function();
    if (name.equals("erase") && arguments.size() == 2) {
      return erase(reads.compile(arguments.get(0)), reads.compile(arguments.get(1)));
    }
    if (name.matches("date|time|datetime")
        && arguments.size() == 1
        && arguments.get(0) instanceof Expr.MapOf map) {
      Map<String, Evaluator<Scope>> parts = new HashMap<>();
      map.members().forEach((part, value) -> parts.put(part, reads.compile(value)));
      return scope -> moment(name, parts, scope);
    }
    return null;
  }

  private static Evaluator<Scope> erase(Evaluator<Scope> list, Evaluator<Scope> item) {
    return scope -> {
      Object all = list.evaluate(scope);
      Object unwanted = item.evaluate(scope);
      if (all instanceof List<?> items) {
        return items.stream()
            .filter(each -> each == null || unwanted == null || !Operations.equal(each, unwanted))
            .toList();
      }
      if (all != null) {
        throw new Rejection(Code.BAD_EXPRESSION, "erase() takes a list and an item");
      }
      return null;
    };
  }

  /**
   * A date, a time or both from parts, as in <code>date({year: 2024, month: 1, day: 31})</code>.
   */
  private static Object moment(String type, Map<String, Evaluator<Scope>> parts, Scope scope) {
    Map<String, Integer> numbers = new HashMap<>(Map.of("month", 1, "day", 1));
    for (Map.Entry<String, Evaluator<Scope>> part : parts.entrySet()) {
      String name = part.getKey();
      boolean known =
          (!type.equals("time") && DATE_PARTS.contains(name))
              || (!type.equals("date") && TIME_PARTS.contains(name));
      if (!known
          || !(part.getValue().evaluate(scope) instanceof Long number)
          || number < 0
          || number > (name.equals("year") ? 9999 : 999)) {
        throw new Rejection(
            Code.BAD_EXPRESSION, type + "() cannot take this " + Texts.quote(name) + "; mend it");
      }
      numbers.put(name, number.intValue());
    }
    try {
      Function<String, Integer> part = name -> numbers.getOrDefault(name, 0);
      LocalDate date = LocalDate.of(part.apply("year"), part.apply("month"), part.apply("day"));
      int micros = part.apply("millisecond") * 1000 + part.apply("microsecond");
      LocalTime time =
          LocalTime.of(
              part.apply("hour"), part.apply("minute"), part.apply("second"), micros * 1000);
      return type.equals("datetime") ? date.atTime(time) : type.equals("date") ? date : time;
    } catch (DateTimeException e) {
      throw new Rejection(Code.BAD_EXPRESSION, type + "(): " + e.getMessage());
    }
  }
}

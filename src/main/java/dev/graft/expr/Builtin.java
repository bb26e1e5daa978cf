package dev.graft.expr;

import static dev.graft.expr.Evaluators.ofAll;
import static dev.graft.expr.Evaluators.ofOne;
import static dev.graft.expr.Evaluators.ofTwo;

import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The functions of the language. A cast has the name of its type. */
enum Builtin {
  COALESCE(1, Integer.MAX_VALUE),
  LEAST(1, Integer.MAX_VALUE),
  GREATEST(1, Integer.MAX_VALUE),
  LOWER(1, 1),
  UPPER(1, 1),
  TRIM(1, 1),
  LENGTH(1, 1),
  SUBSTRING(2, 3),
  REPLACE(3, 3),
  SPLIT(2, 2),
  ABS(1, 1),
  ROUND(1, 2),
  HASH(1, 1),
  STRING(1, 1),
  INT(1, 1),
  DOUBLE(1, 1),
  FLOAT(1, 1),
  DECIMAL(1, 1),
  BOOL(1, 1),
  DATE(1, 1),
  TIME(1, 1),
  DATETIME(1, 1),
  TIMESTAMP(1, 1),
  JSON(1, 1);

  private final int fewest;
  private final int most;
  private final String written = name().toLowerCase(Locale.ROOT);

  Builtin(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  /** The function that the call names, if it has a fitting number of arguments. */
  static Builtin called(Expr.Call call) {
    List<String> names = new ArrayList<>();
    for (Builtin function : values()) {
      if (function.written.equals(call.function())) {
        function.checkArguments(call);
        return function;
      }
      names.add(function.written);
    }
    String hint =
        call.function().matches("now|today|current_.*|rand(om)?|uuid")
            ? "; expressions have no clock and no randomness, so pass such a value with --var"
            : Texts.didYouMean(call.function(), names);
    throw new ExpressionException(
        "there is no function " + Texts.quote(call.function()) + hint, call.line(), call.column());
  }

  private void checkArguments(Expr.Call call) {
    int given = call.arguments().size();
    if (given < fewest || given > most) {
      String wanted =
          most == Integer.MAX_VALUE
              ? "at least " + Texts.count(fewest, "argument")
              : (fewest == most ? "" : fewest + " or ") + Texts.count(most, "argument");
      throw new ExpressionException(
          "'" + written + "' takes " + wanted + ", not " + given, call.line(), call.column());
    }
  }

  <C> Evaluator<C> over(List<Evaluator<C>> arguments, ValueFormat format) {
    Evaluator<C> first = arguments.get(0);
    return switch (this) {
      case COALESCE -> Evaluators.firstNotNull(arguments);
      case LEAST -> ofAll(arguments, values -> ListFunctions.extreme(values, -1));
      case GREATEST -> ofAll(arguments, values -> ListFunctions.extreme(values, 1));
      case LOWER -> ofOne(first, value -> text(value).toLowerCase(Locale.ROOT));
      case UPPER -> ofOne(first, value -> text(value).toUpperCase(Locale.ROOT));
      case TRIM -> ofOne(first, value -> text(value).strip());
      case LENGTH -> ofOne(first, this::length);
      case SUBSTRING -> ofAll(arguments, this::substring);
      case REPLACE -> ofAll(arguments, this::replace);
      case SPLIT ->
          ofTwo(first, arguments.get(1), (all, by) -> TextFunctions.split(text(all), text(by)));
      case ABS -> ofOne(first, value -> Arithmetic.abs(Operands.number(value, written)));
      case ROUND ->
          arguments.size() == 1
              ? ofOne(first, value -> round(value, 0L))
              : ofTwo(first, arguments.get(1), this::round);
      case HASH -> ofOne(first, value -> TextFunctions.hash(text(value)));
      default -> {
        ValueType type = ValueType.valueOf(name());
        yield ofOne(first, value -> Casts.cast(value, type, format));
      }
    };
  }

  private String text(Object value) {
    return Operands.text(value, written);
  }

  private long length(Object value) {
    return value instanceof List<?> items ? items.size() : TextFunctions.length(text(value));
  }

  private Number round(Object value, Object places) {
    return Arithmetic.round(Operands.number(value, written), Operands.whole(places, written));
  }

  private @Nullable String substring(List<@Nullable Object> values) {
    Object all = values.get(0);
    Object from = values.get(1);
    Object count = values.size() > 2 ? values.get(2) : (Object) Long.MAX_VALUE;
    if (all == null || from == null || count == null) {
      return null;
    }
    return TextFunctions.substring(
        text(all), Operands.whole(from, written), Operands.whole(count, written));
  }

  private @Nullable String replace(List<@Nullable Object> values) {
    Object all = values.get(0);
    Object old = values.get(1);
    Object replacement = values.get(2);
    if (all == null || old == null || replacement == null) {
      return null;
    }
    return TextFunctions.replace(text(all), text(old), text(replacement));
  }
}

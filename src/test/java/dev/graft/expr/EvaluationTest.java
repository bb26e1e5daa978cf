package dev.graft.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Code;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.text.ValueFormat;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class EvaluationTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          1 + 2 * 3 - 4 - 1                           => 2
          [-n / 2, -n % 2, n / 2.0, +n, 1--1]         => [-3,-1,3.5,7,2]
          [.5, 1e3, 0x1F, 010]                        => [0.5,1000.0,31,10]
          -9223372036854775808 / 2                    => -4611686018427387904
          9223372036854775808 + 1                     => 9223372036854775809
          [d * 1.1, d % 2, f + 0.2, f + 1]            => [21.989,1.99,0.30000000000000004,1.1]
          decimal(1) / 3                              => 0.3333333333333333333333333333333333
          'it''s' + "\\t\\u00e9\\d"                   => "it's\\té\\\\d"
          [1] + l                                     => [1,1,null,3]
          [n = 7.0, n == d, n <> 7, f = 0.1, -0.0 = 0] => [true,false,false,true,true]
          9007199254740993 > 9007199254740992.0       => true
          ['\\uFFFF' < '😀', [1, 2] < [1, 3], false < true] => [true,true,true]
          [day > '2024-01-30', '31.01.2024' = day, day < at] => [true,true,true]
          [at = '2024-01-31 10:30+01', noon < '1 PM'] => [true,true]
          NOT n = 7 Or yes && !false                  => true
          true or false and false                     => true
          [null and false, null and true, true and null] => [false,null,null]
          [null or true, null or false, not null]     => [true,null,null]
          [null + 1, gone = gone, lower(gone), replace(s, gone, '')] => [null,null,null,null]
          [false and 1 / 0 = 1, true or 1 / 0 = 1, coalesce(gone, n, 1 / 0)] => [false,true,7]
          [gone is null, n + 1 is not null]           => [true,true]
          [3 in l, 2 in l, 2 not in [1], gone in [1]] => [true,null,true,null]
          [n in [7], 7.0 in [7], s in ['b'], day in ['2024-01-31']] => [true,true,false,true]
          [s starts with 'a', s ENDS WITH 'a', s contains '😀', l contains 3] => [true,false,true,true]
          case when n < 0 then 1 / 0 when n > 0 then 'up' else 'flat' end => "up"
          [case when gone then 1 end, case n when 1 then 'a' when 7 then 'b' end] => [null,"b"]
          [least(gone, n, x), GREATEST(gone, n, x), least(gone)] => [2.5,7,null]
          [upper('i'), lower('I'), trim(' a '), length(s), length(l)] => ["I","i","a",3,3]
          [substring(s, 1, 1), substring(s, 2), substring(s, max, max)] => ["😀","c",""]
          [replace('a.b.', '.', '$'), replace('a', '', 'b')] => ["a$b$","a"]
          [split('a..b', '.'), split(s, '')[1], l[-1], l[3]] => [["a","","b"],"😀",3,null]
          [abs(-n), abs(-x), abs(-d), abs(-0.0)]      => [7,2.5,19.99,0.0]
          [round(x), round(-x), round(2.675, 2), round(d, 1)] => [3.0,-3.0,2.68,20]
          [round(15, -1), round(x, max), round(n, -max)] => [20,2.5,0]
          [int('1,234,567'), int(-2.9), int(yes), int(at)] => [1234567,-2,1,1706693400]
          [double(n), decimal(x), string(x), bool('Y'), bool(0)] => [7.0,2.5,"2.5",true,false]
          [date(at), time(at), datetime(day)]         => ["2024-01-31","09:30:00","2024-01-31T00:00:00"]
          [timestamp(0), TIMESTAMP '2024-01-31 01:00+01'] => ["1970-01-01T00:00:00Z","2024-01-31T00:00:00Z"]
          {b: n, 'a b': [null], end: 1}               => {"a b":[null],"b":7,"end":1}
          [json('[1, true]'), json(l), float('0.1')]  => [[1,true],[1,null,3],0.1]
          [hash('abcde'), hash('Boris')]              => [811036730794841393,9126854228122744212]
          """)
  void gives(String expression, String json) {
    assertThat(JsonText.of(Samples.evaluate(expression))).isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          max + 1                     => overflows
          (-max - 1) / -1             => overflows
          abs(-max - 1)               => overflows
          1e308 * 10                  => overflows
          round(max, -1)              => overflows
          decimal('1e9999') * 100     => overflows
          n / 0                       => divides by zero
          x % 0.0                     => divides by zero
          '7' = n                     => cannot compare the string '7' and the int '7'
          s in [1]                    => cannot compare
          noon < day                  => cannot compare
          day = 'soon'                => 'soon'
          '7' + 1                     => cannot add
          s * 2                       => needs a number
          lower(n)                    => needs text
          n in 7                      => needs a list
          n and yes                   => not true or false
          substring(s, -1)            => 0 or more
          int('1.5')                  => not a whole number
          int(1e19)                   => out of range
          bool(2)                     => not a bool
          date(l)                     => cannot be cast
          """)
  void rejects(String expression, String hint) {
    Evaluator<Map<String, Object>> compiled = Samples.compile(Expressions.parse(expression));
    assertThatThrownBy(() -> compiled.evaluate(Samples.VALUES))
        .isInstanceOfSatisfying(
            Rejection.class, e -> assertThat(e.code()).isEqualTo(Code.BAD_EXPRESSION))
        .hasMessageContaining(hint);
  }

  @Test
  void textCannotGrowWithoutEnd() {
    String growing = "replace(".repeat(20) + "'a'" + ", 'a', 'aaaaaaaaaaaaaaaaaaaa')".repeat(20);
    assertThatThrownBy(() -> Samples.evaluate(growing)).hasMessageContaining("limit");
    String quoting = "string([".repeat(40) + "s" + "])".repeat(40);
    assertThatThrownBy(() -> Samples.evaluate(quoting)).hasMessageContaining("limit");
  }

  @Test
  void worksOutConstantsOnce() {
    assertThat(Samples.compile(Expressions.parse("[upper('a') + 'b', 1 + 2]")))
        .isEqualTo(new Evaluators.Constant<>(List.of("Ab", 3L)));
  }

  @Test
  void aBinderMayTakeOverCallsAndSayHowTextIsRead() {
    Binder<String> binder =
        new Binder<>() {
          @Override
          public Evaluator<String> name(List<String> path) {
            return cell -> cell;
          }

          @Override
          public @Nullable Evaluator<String> call(Expr.Call call) {
            return call.function().equals("properties") ? cell -> Map.of("p", cell) : null;
          }

          @Override
          public ValueFormat format() {
            return new ValueFormat(null, ',', ZoneId.of("Europe/Athens"));
          }
        };
    Expr expr =
        Expressions.parse("[double(cell), Properties(v).p, timestamp(date('2024-01-31')), 1.234]");
    assertThat(JsonText.of(Expressions.compile(expr, binder).evaluate("1.234")))
        .isEqualTo("[1234.0,\"1.234\",\"2024-01-30T22:00:00Z\",1.234]");
  }
}

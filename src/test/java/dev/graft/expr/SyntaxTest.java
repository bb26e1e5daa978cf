package dev.graft.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SyntaxTest {
  @Test
  void listsEachNameOnce() {
    Expr expr =
        Expressions.parse(
            "row.`Joined ``On` + $item.a.0.1.b + $^.t.p + row.End + größe + $key + $key + row.名前");
    assertThat(expr.names())
        .containsExactly(
            List.of("row", "Joined `On"),
            List.of("$item", "a", "0", "1", "b"),
            List.of("$^", "t", "p"),
            List.of("row", "End"),
            List.of("größe"),
            List.of("$key"),
            List.of("row", "名前"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          ~~               => 1  => expected a value, but found the end
          1 +              => 4  => expected a value, but found the end
          1 + * 2          => 5  => expected a value, but found '*'
          (1 + 2           => 7  => expected ')', but found the end
          row.Joined On    => 12 => found 'On'; put a name with spaces in `backquotes`
          row.a @          => 7  => '@'
          row.             => 5  => the end
          [1, ]            => 5  => expected a value
          n is 5           => 6  => 'null'
          s starts 'a'     => 10 => expected 'with'
          case when 1 2    => 13 => expected 'then'
          s = 'open        => 5  => never closes
          s 'a'            => 3  => expected an operator
          '\\ud800'        => 1  => half of a character
          1e999            => 1  => too large
          {a: 1, a: 2}     => 8  => twice
          1 + lenght(s)    => 5  => did you mean 'length'?
          now()            => 1  => --var
          count(*)         => 1  => no function 'count'
          substring(s)     => 1  => takes 2 or 3 arguments, not 1
          coalesce()       => 1  => at least 1 argument
          """)
  void saysWhereAndWhat(String text, int column, String message) {
    assertThatThrownBy(() -> Samples.evaluate(text))
        .isInstanceOfSatisfying(
            ExpressionException.class, e -> assertThat(e.column()).isEqualTo(column))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "(,n,),7",
    "abs(,n,),7",
    "'',n,+1,207",
    "1+(,n,),207",
    "-,n,'',7",
    "'not ',yes,'',true",
    "'',yes,' or yes',true",
    "'case when yes then ',n,' end',7"
  })
  void nestsTwoHundredDeepAndNoDeeper(String before, String core, String after, String value) {
    assertThat(Samples.evaluate(before.repeat(200) + core + after.repeat(200))).hasToString(value);
    for (int depth : new int[] {201, 20_000}) {
      assertThatThrownBy(() -> Expressions.parse(before.repeat(depth) + core + after.repeat(depth)))
          .isInstanceOf(ExpressionException.class)
          .hasMessageContaining("limit of 200");
    }
  }

  @Test
  void aLongListIsNotDeep() {
    assertThat(Samples.evaluate("n in [" + "1, ".repeat(20_000) + "7]")).isEqualTo(true);
  }
}

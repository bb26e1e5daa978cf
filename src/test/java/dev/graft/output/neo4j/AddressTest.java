package dev.graft.output.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here connects. */
class AddressTest {
  @ParameterizedTest
  @CsvSource({
    "bolt://localhost, bolt://localhost:7687",
    "NEO4J+S://db.example:1/, neo4j+s://db.example:1",
    "bolt://[::1]:7688, bolt://[::1]:7688"
  })
  void fillsInThePort(String text, String whole) {
    assertThat(Address.parse(text)).hasToString(whole);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bolt://ada:secret@localhost",
        "bolt://ada:se cret/#secret@localhost",
        "bolt://ada:secret",
        "neo4j://localhost?password=secret",
        "bolt://localhost/secret",
        "http://secret",
        "bolt://secret:70000",
        "secret"
      })
  void refusesWithoutShowingWhatMayBeAPassword(String text) {
    assertThatExceptionOfType(GraftException.class)
        .isThrownBy(() -> Address.parse(text))
        .matches(e -> e.code() == Code.USAGE)
        .withMessageNotContaining("secret")
        .withNoCause();
  }
}

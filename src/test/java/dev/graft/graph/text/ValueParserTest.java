package dev.graft.graph.text;

import static dev.graft.graph.text.Reading.assertReads;
import static dev.graft.graph.text.Reading.assertRefuses;
import static dev.graft.graph.text.Reading.parser;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Json;
import dev.graft.graph.Type;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ValueParserTest {
  @ParameterizedTest
  @CsvSource({"true,false", "TRUE,False", "Yes,NO", "t,F", "Y,n", "1,0", "' yes','no\u00A0'"})
  void readsBools(String yes, String no) {
    assertReads(parser("bool"), yes, true);
    assertReads(parser("bool"), no, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "maybe", "2", "tru", "truee", "falsey", "\0t", "\021", "01"})
  void noOtherWordIsABool(String text) {
    assertRefuses(parser("bool"), text, "true/false");
  }

  @Test
  void cutsAFixedStringBetweenCharactersAndCountsIt() {
    LongAdder cuts = new LongAdder();
    ValueParser parser = ValueParser.of(Type.fixedString(4), ValueFormat.DEFAULT, cuts);
    assertReads(parser, "Bern", "Bern");
    assertReads(parser, "Genève", "Gen");
    assertThat(cuts.sum()).isEqualTo(1);
  }

  @Test
  void bringsJsonToOneForm() {
    assertReads(parser("json"), "{\"b\": 1, \"a\": [ ]}", new Json("{\"a\":[],\"b\":1}"));
    assertRefuses(parser("json"), "{b}", "not JSON");
  }
}

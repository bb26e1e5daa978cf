package dev.graft.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Limits;
import dev.graft.graph.Slice;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @TempDir Path folder;

  private List<String> read(String name, String json, @Nullable String root) {
    return Agreements.checkChunks(
        Transcript.save(folder, name, json), ReadOptions.builder().root(root).build(), 1, 40);
  }

  @Test
  void rowsAreItemsOrObjectsOneAfterAnother() {
    assertThat(read("t.json", "[{\"a\":1},{\"a\":\r\n2}, {}\r]\n[]{\"a\":3}{\"a\":4}", null))
        .containsExactly("1: {a=1}", "1.1: {a=2}", "2: {}", "4: {a=3}", "4.1: {a=4}");
    assertThat(read("t.json", " \n", null)).isEmpty();
  }

  @Test
  void rootLeadsThroughKeysAndPositionsInEachDocument() {
    String page = "{\"x\":{\"rows\":[1]},\"a.b\":[0,{\"rows\":[{\"n\":1}],\"z\":\"]\"}]}\n";
    assertThat(read("t.jsonl", page + page, "a.b.1.rows")).containsExactly("1: {n=1}", "2: {n=1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"data\":{\"itmes\":[]}}|did you mean 'data.itmes'?",
        "{\"data\":{\"items\":{}}}|is not an array",
        "{\"data\":{\"items\":[],\"items\":[]}}|twice",
        "{\"data\":{\"items\":[{},]}}|expected a value",
        "{\"data\":{\"items\":[{} {}]}}|expected ',' or ']'",
        "{\"data\":{\"items\":[{}]},\"n\":01}|broken",
        "{\"data\":{\"items\":[{\"a\":\"b|closing quote",
        "{\"data\":{\"items\":[{}]}|found its end",
        "{\"data\":{\"items\":[{}]}}x|found 'x'"
      })
  void aBrokenDocumentFailsTheFile(String json, String message) {
    assertThat(read("t.json", json, "data.items"))
        .last()
        .asString()
        .startsWith("bad-file 1: ")
        .contains(message);
  }

  @Test
  void brokenJsonIsReportedAtItsOwnLine() {
    assertThat(read("t.json", "[\n{\"a\":1,\n\"b\":\"x,\n\"c\":2},\n{}]", null))
        .singleElement()
        .asString()
        .startsWith("bad-file 3: ");
  }

  @Test
  void aBadLineCostsOnlyItself() {
    String lines =
        "{\"a\":1\n[1]\n\n{\"a\":1,\"\\u0061\":2}\r\n{\"a\":\"\\ud800\"}\r{} {}\n{\"a\":[{\"b\":1,\"b\":1}]}\n {\"a\":null} ";
    assertThat(read("T.NDJSON", lines, null))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("1! the line is not one JSON object"),
            row -> assertThat(row).startsWith("2! ").contains("format: json"),
            row -> assertThat(row).startsWith("4! the row has the key 'a' twice"),
            row -> assertThat(row).startsWith("5! ").contains("surrogate"),
            row -> assertThat(row).startsWith("6! "),
            row -> assertThat(row).startsWith("7! the row has the key 'b' twice"),
            row -> assertThat(row).isEqualTo("8: {a=null}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.b|1",
        "a.c|3",
        "a.d.e|4",
        "l.1.k|<x>",
        "l.0|1.50",
        "l.2.0|true",
        "l.3|absent",
        "l.k|absent",
        "n.x|null",
        "a.c.x|absent",
        "A|absent",
        "0|<>",
        "l.1|{k=<x>}"
      })
  void aDottedNameIsAKeyBeforeItIsAPath(String path, String expected) {
    String json =
        "{\"a\":{\"b\":2,\"c\":3,\"d.e\":4},\"a.b\":1,\"l\":[1.50,{\"k\":\"\\u0078\"},[true]],\"n\":null,\"0\":\"\"}";
    Cell cell = new Cell();
    assertThat(new EmbeddedJson().parse(Slice.of(json), cell)).isTrue();
    assertThat(Transcript.show(cell.get(JsonPath.of(path), cell))).isEqualTo(expected);
  }

  @Test
  void nullValuesApplyAtAnyDepth() {
    InputFile file = Transcript.save(folder, "t.jsonl", "{\"a\":\"n/a\",\"b\":[\"n/a\",\"\"]}");
    assertThat(Transcript.of(file, ReadOptions.builder().nullValues(List.of("n/a"))))
        .containsExactly("1: {a=null b=[null <>]}");
  }

  @Test
  void rowsKeepTheirPlacesAcrossWindows() {
    List<String> rows =
        read(
            "t.json",
            "[" + "{\"a\":\"x\\\\\"},".repeat(30_000) + "\r\n".repeat(100_000) + "{}]",
            null);
    assertThat(rows).hasSize(30_001).endsWith("1.29999: {a=<x\\>}", "100001: {}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.json", "t.jsonl"})
  void depthIsLimited(String name) {
    int most = Limits.JSON_DEPTH - 1;
    assertThat(read(name, "{\"a\":" + "[".repeat(most) + "]".repeat(most) + "}", null))
        .singleElement()
        .asString()
        .startsWith("1: ");
    assertThat(read(name, "{\"a\":" + "[".repeat(100_000), null))
        .singleElement()
        .asString()
        .startsWith("bad-file 1")
        .contains("200 levels");
  }
}

package dev.graft.mapping.yaml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlReaderTest {
  private static String read(String yaml) {
    return read(yaml.getBytes(UTF_8));
  }

  private static String read(byte[] yaml) {
    return shown(YamlReader.parse(yaml, "f", null));
  }

  private static String shown(Yaml node) {
    if (node instanceof Yaml.Sequence list) {
      return list.items().stream().map(YamlReaderTest::shown).collect(joining(" ", "[", "]"));
    }
    if (node instanceof Yaml.Table table) {
      return table.entries().values().stream()
          .map(entry -> entry.key() + "@" + entry.place().line() + "=" + shown(entry.value()))
          .collect(joining(" ", "{", "}"));
    }
    return node.isNull() ? "<null>" : ((Yaml.Scalar) node).text();
  }

  @Test
  void scalarsStayAsWritten() {
    assertThat(read("[no, on, 010, 1.50, 0x1F, '', 'null', ~, !!binary x]"))
        .isEqualTo("[no on 010 1.50 0x1F  null <null> x]");
  }

  @Test
  void aNegationIsNotLostAsATag() {
    for (String condition : List.of("! (row.a = 'x')", "!row.a and row.b", "!false")) {
      assertThatThrownBy(() -> read("a: 1\nwhere: " + condition))
          .hasMessageContainingAll("f:2", "leading '!'", "quotes");
      assertThat(read('"' + condition + '"')).isEqualTo(condition);
    }
  }

  @Test
  void aliasesAndMergeKeysWork() {
    assertThat(read("a: &s x\nb: &m {p: *s, q: 1}\nc:\n  q: 2\n  <<: [*m, {p: y, r: 3}]\n"))
        .isEqualTo("{a@1=x b@2={p@2=x q@2=1} c@3={p@2=x q@4=2 r@5=3}}");
  }

  @Test
  void aFileReadsTheSameHoweverAnEditorSavedIt() {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        assertThat(read(("\uFEFFa: é" + end + "b: 2").getBytes(charset)))
            .isEqualTo("{a@1=é b@2=2}");
      }
    }
    assertThatThrownBy(() -> read("a: 1\nb: é".getBytes(ISO_8859_1)))
        .hasMessageContainingAll("f:2", "UTF-8");
  }

  @Test
  void aSurrogatePairMayLieAcrossTheParsersBuffer() {
    for (int length = 1015; length < 1030; length++) {
      String text = "x".repeat(length) + "😀😀";
      assertThat(read(text)).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: 1~b: 2~a: 3       | 3 | on line 1 already
          a: &one 1~b: *ome    | 2 | did you mean 'one'
          a: &self [*self]     | 1 | no anchor
          a: 1~<<: 2           | 2 | takes a map
          a: 1~---~b: 2        | 3 | second YAML document
          a:~\tb: 2            | 2 | indent with spaces
          a: 1~b: "x~c: 2      | 2 | not valid YAML
          a: 1~b: "C:\\data"   | 2 | single quotes
          a: 1~b: {{id}}       | 2 | a key must be text
          a: 1~b: x\1y         | 2 | U+0001
          """)
  void aMistakeHasItsLine(String yaml, int line, String message) {
    assertThatThrownBy(() -> read(yaml.replace('~', '\n')))
        .hasMessageContainingAll("f:" + line + ":", message);
  }

  @Test
  void whatWouldExhaustMemoryIsRefused() {
    StringBuilder bomb = new StringBuilder("- &a0 [x]\n");
    StringBuilder tower = new StringBuilder("- &a0 [x]\n");
    for (int i = 1; i < 300; i++) {
      bomb.append("- &a%s [*a%2$s, *a%2$s]\n".formatted(i, i - 1));
      tower.append("- &a%s [*a%s]\n".formatted(i, i - 1));
    }
    assertThatThrownBy(() -> read(bomb.toString())).hasMessageContaining("4 MiB");
    assertThatThrownBy(() -> read(tower.toString())).hasMessageContaining("200 levels");
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("200 levels");
    assertThatThrownBy(() -> read("x".repeat(5 << 20))).hasMessageContaining("4 MiB");
  }
}

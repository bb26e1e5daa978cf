package dev.graft.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Limits;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;

  private List<String> read(String csv, ReadOptions.Builder options, String... wanted) {
    return Transcript.of(Transcript.save(folder, "t.csv", csv), options, wanted);
  }

  private Layout layout(String csv, String... wanted) {
    try (RowFile file =
        RowFiles.open(
            Transcript.save(folder, "t.csv", csv),
            ReadOptions.builder().build(),
            List.of(wanted))) {
      return file.layout();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,full name\n1,Ann\n2,Bo\n",
        "id,full name\r\n1,Ann\r2,Bo",
        "\uFEFF\"id\";\"full name\"\n\"1\";\"Ann\"\n\"\";\"\"\n\"2\";\"Bo\"\n",
        " ID \tFull_Name\t\t\n 1 \t Ann\t\t\n\t\t\n2\tBo\n\n",
        "sep=:\nid:FULL-NAME\n1:Ann\n2:Bo\n",
        "\"sep=;\";;\nid;full name\n1;Ann\n2;Bo\n",
        "\"An open quote\nReport, weekly|\n\n,,,\nid|full name\n1| \"Ann\" \n  \n2|Bo||\n"
      })
  void waysOfSavingGiveTheSameRows(String csv) {
    assertThat(read(csv, ReadOptions.builder(), "id", "full name"))
        .map(row -> row.replaceFirst("\\d+: ", ""))
        .containsExactly("<1> <Ann>", "<2> <Bo>");
    assertThat(layout(csv, "id", "full name").column("full name")).isEqualTo(1);
  }

  @Test
  void linesAreThoseOfTheFile() {
    assertThat(
            read(
                "Title\r\n\r\na,b\r\n1,\"x\r\n\"\"y\"\"\r\"\r\n\r\n2,5\" nail\n",
                ReadOptions.builder(),
                "a"))
        .containsExactly("4: <1> <x\r\n\"y\"\r>", "8: <2> <5\" nail>");
  }

  @Test
  void twentyLinesMayStandAboveTheHeader() {
    assertThat(layout("note\n".repeat(20) + "a,b\n1,2\n", "b").headerLine()).isEqualTo(21);
    assertThat(read("a,b\n".repeat(5000) + "1,2\n", ReadOptions.builder().skipLines(4999), "b"))
        .containsExactly("5001: <1> <2>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\r\n", "\uFEFF", " \n", ",,\n", "sep=;\n"})
  void anEmptyFileHasNeitherNamesNorRows(String csv) {
    assertThat(layout(csv, "a").names()).isEmpty();
    assertThat(read(csv, ReadOptions.builder(), "a")).isEmpty();
  }

  @Test
  void anExactNameWinsAndEqualMatchesAreAmbiguous() {
    Layout layout = layout("Name,name,P.id,P.id\n", "name");
    assertThat(List.of("name", "Name", "NAME", "P.id", "x"))
        .map(layout::column)
        .containsExactly(1, 0, Layout.AMBIGUOUS, Layout.AMBIGUOUS, Layout.MISSING);
  }

  @Test
  void theBestHeaderIsTakenWhenAColumnIsMissing() {
    assertThat(layout("Title\nid;nmae;age\n1;Ann;3\n", "id", "name").names())
        .containsExactly("id", "nmae", "age");
    assertThat(layout("Title\nkey;nmae\n1;Ann\n", "id", "name").names())
        .containsExactly("key", "nmae");
  }

  @Test
  void withNoWantedColumnsTheMostConsistentTableIsTaken() {
    assertThat(layout("a;b\n1,5;2,5\n3,5;4,5\n").names()).containsExactly("a", "b");
    assertThat(layout("Sales, May\n\na|b|c\n1|2|3\n4|5, 6|7\n").headerLine()).isEqualTo(3);
    assertThat(layout("Sales,,\nby,me,\na,b,c\n1,2,3\n4,5,6\n").names())
        .containsExactly("a", "b", "c");
    assertThat(layout("a,b,c\n1,2\n3,4\n5,6\n").names()).containsExactly("a", "b", "c");
    assertThat(layout("name\nAnn\nBo\n").names()).containsExactly("name");
  }

  @Test
  void columnsNameCellsByPosition() {
    ReadOptions.Builder options = ReadOptions.builder().columns(List.of("a", "b"));
    assertThat(read("1,5;x\n2;y\n", options)).containsExactly("1: <1,5> <x>", "2: <2> <y>");
    assertThat(read("\nx,y\n1,2\n", options.header(true))).containsExactly("3: <1> <2>");
  }

  @Test
  void raggedRowsAreFaults() {
    assertThat(read("a,b\n1\n1,2,3\n1,2,,\n", ReadOptions.builder(), "a"))
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .startsWith("2! ")
                    .contains("1 cell where the header has 2", "shortRows"),
            row -> assertThat(row).startsWith("3! ").contains("3 cells"),
            row -> assertThat(row).isEqualTo("4: <1> <2>"));
    assertThat(read("a,b\n1\n", ReadOptions.builder().padShortRows(true), "a"))
        .containsExactly("2: <1> null");
  }

  @Test
  void brokenQuotesFailTheFileAtTheirRow() {
    assertThat(read("a\n1\n\"2\n3\n", ReadOptions.builder(), "a"))
        .last()
        .asString()
        .startsWith("bad-file 3: a quote opens");
    assertThat(read("a\n\"1\n\"2\"\n", ReadOptions.builder(), "a"))
        .last()
        .asString()
        .startsWith("bad-file 2: text follows");
    assertThat(read("a\n\"1\n2\n", ReadOptions.builder().multiline(false), "a"))
        .map(row -> row.substring(0, 6))
        .containsExactly("2! a q", "3: <2>");
    assertThat(read("a\n\"1\n", ReadOptions.builder().quote(null), "a"))
        .containsExactly("2: <\"1>");
  }

  @Test
  void escapesMakeTheNextCharacterLiteral() {
    ReadOptions.Builder options = ReadOptions.builder().escape("\\").nullValues(List.of("\\N"));
    assertThat(
            read("a,b\nx\\,y,\"\\\"q\\\\\"\n\\n\\t\\b\\é\\ ,\\N\n\\\\N,1\\\n2\nN,\\", options, "a"))
        .containsExactly("2: <x,y> <\"q\\>", "3: <\n\tbé > null", "4: <\\N> <1\n2>", "6: <N> <\\>");
    assertThat(read("a\n\"x\"\"y\"\n", ReadOptions.builder().escape("\""), "a"))
        .containsExactly("2: <x\"y>");
  }

  @Test
  void marksMayBeLong() {
    ReadOptions.Builder options = ReadOptions.builder().delimiter("::").quote("þ").comment("//");
    assertThat(read("// þ\na::b\nþx::þþyþ::1:2\n//::þ\n\u2003::\"\n", options, "a"))
        .containsExactly("3: <x::þy> <1:2>", "5: <\u2003> <\">");
  }

  @Test
  void quotesKeepACellFromBeingNullOnlyIfAsked() {
    String csv = "a,b,c,d\n\"\",,\"NULL\", NULL\n";
    ReadOptions.Builder options = ReadOptions.builder().nullValues(List.of("NULL"));
    assertThat(read(csv, options, "a")).containsExactly("2: null null null null");
    assertThat(read(csv, options.quotedEmptyIsString(true), "a"))
        .containsExactly("2: <> null <NULL> null");
    assertThat(read(csv, options.trim(false), "a")).containsExactly("2: <> null <NULL> < NULL>");
  }

  @Test
  void limitsFailTheFile() {
    assertThat(read("a\n" + "x,".repeat(Limits.COLUMNS) + "x\n", ReadOptions.builder(), "a"))
        .singleElement()
        .asString()
        .startsWith("bad-file 2")
        .contains("10,000 columns");
    assertThat(layout("x,".repeat(Limits.COLUMNS - 1) + "a\n", "a").column("a"))
        .isEqualTo(Limits.COLUMNS - 1);
    assertThat(read("a\n" + "x".repeat(Limits.CELL_BYTES + 1), ReadOptions.builder(), "a"))
        .singleElement()
        .asString()
        .startsWith("bad-file 2")
        .contains("16 MiB");
    assertThat(read("a\n1\n\"" + "x".repeat(Limits.ROW_BYTES + 9), ReadOptions.builder(), "a"))
        .last()
        .asString()
        .startsWith("bad-file 3")
        .contains("64 MiB");
  }
}

package dev.graft.mapping.guess;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Slice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingGuessTest {
  @TempDir Path folder;

  @Test
  void typesHoldForEveryRowAndCodesStayText() throws IOException {
    StringBuilder rows = new StringBuilder("id,zip,n,late,price,ok,day,ip,phone,big\n");
    for (int i = 1; i <= 9000; i++) {
      rows.append(i).append(",01234,-7,").append(i == 9000 ? "x" : "5");
      rows.append(",1.5,true,2024-01-31,192.168.100.200,+4912345,123456789012345678901\n");
    }
    assertThat(Guessed.from(folder, "t.csv", rows.toString()).properties("1"))
        .isEqualTo(
            Map.of(
                "zip",
                "01234",
                "n",
                -7L,
                "late",
                "5",
                "price",
                1.5,
                "ok",
                true,
                "day",
                LocalDate.of(2024, 1, 31),
                "ip",
                "192.168.100.200",
                "phone",
                "+4912345",
                "big",
                "123456789012345678901"));
  }

  @Test
  void numbersAreKnownAsSpreadsheetsPrintThem() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "t.csv",
            """
            id;minus;spaced;grouped;phone;spoiled
            1;\u22125;1\u00a0234,5;1,234,567;612 345 678;1
            2;7;2,5;12;612 345 679;2
            3;7;2,5;12;612 345 680;3
            4;7;2,5;12;612 345 681;(4)
            """);
    assertThat(guessed.properties("1"))
        .containsEntry("minus", -5L)
        .containsEntry("spaced", 1234.5)
        .containsEntry("grouped", 1234567L)
        .containsEntry("phone", "612 345 678");
    assertThat(guessed.text()).contains("CHECK: mostly numbers", "'(4)'");
  }

  @Test
  void rowsThatGiveNoEdgeAreNamed() throws IOException {
    Guessed guessed = Guessed.from(folder, "g.csv", "from,to,name\na,b,\nb,c,\n,,Ann\n");
    assertThat(guessed.warnings()).anyMatch(warning -> warning.contains("some rows lack an end"));
  }

  @Test
  void whatCouldMeanTwoThingsStaysTextUnlessARowSettlesIt() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "t.csv",
            """
            id;open;known;mixed;amount;vague;dots
            1;01/02/2024;01/02/2024;25/03/2024;1,234;1,234;1.234
            2;03/04/2024;25/03/2024;03/25/2024;2,5;2,500;2.500
            """);
    assertThat(guessed.properties("1"))
        .isEqualTo(
            Map.of(
                "open",
                "01/02/2024",
                "known",
                LocalDate.of(2024, 2, 1),
                "mixed",
                "25/03/2024",
                "amount",
                1.234,
                "vague",
                "1,234",
                "dots",
                "1.234"));
    assertThat(guessed.text()).contains("no value tells day from month", "decimal mark");
  }

  @Test
  void findsAMissingHeaderAndNullMarkersButKeepsNamibia() throws IOException {
    Guessed guessed = Guessed.from(folder, "t.dat", "1|NA|\\N|N/A\n2|DE|x|4\n3|FR|y|5\n");
    assertThat(guessed.properties("1")).isEqualTo(Map.of("column1", 1L, "column2", "NA"));
    assertThat(guessed.properties("2")).containsEntry("column4", 4L);
  }

  @Test
  void findsEncodingCommentsEscapesAndShortRowsInACompressedFile() throws IOException {
    Path file = folder.resolve("t.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          "Title\n\nid,name,n\n1,Zoë,1\n# remark\n2,b,2\n3,c\n4,d,4\n"
              .getBytes(Charset.forName("windows-1252")));
    }
    Guessed guessed = Guessed.of(folder, file);
    assertThat(guessed.nodes()).containsOnlyKeys("1", "2", "3", "4");
    assertThat(guessed.properties("1")).containsEntry("name", "Zoë");
    assertThat(Guessed.from(folder, "e.csv", "id,name\n1,\"a \\\"b\\\" c\"\n").properties("1"))
        .containsEntry("name", "a \"b\" c");
  }

  @Test
  void rowsThatNothingMendsAreAllowedForAndNamed() throws IOException {
    Guessed guessed = Guessed.from(folder, "t.csv", "id,a\n1,x\n2,y\n3,z,z\n4,x\n");
    assertThat(guessed.report().rejected()).isEqualTo(1);
    assertThat(guessed.warnings()).singleElement().asString().contains("t.csv:4");
  }

  @Test
  void oneBrokenByteDoesNotChangeTheEncoding() throws IOException {
    byte[] bytes = "id,name\n1,Zoë\n2,Zoë\n3,x\n".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    Guessed guessed = Guessed.of(folder, Files.write(folder.resolve("t.csv"), bytes));
    assertThat(guessed.properties("1")).containsEntry("name", "Zoë");
    assertThat(guessed.report().rejected()).isEqualTo(1);
  }

  @Test
  void oddNamesStayText() throws IOException {
    List<String> names =
        List.of(
            "${HOME}", "a{b}", "# c", "q\"'", "x\ny: z", "no", "a\u2028b", "<<", "k".repeat(1100));
    String header =
        names.stream()
            .map(name -> '"' + name.replace("\"", "\"\"") + '"')
            .collect(Collectors.joining(","));
    Guessed guessed =
        Guessed.from(
            folder,
            "w[1]*${X} #\n.csv",
            "{id}," + header + ",$line,*,\n1" + ",v".repeat(names.size() + 2) + ",\n",
            "other.csv",
            "id\n1\n");
    assertThat(guessed.properties("wx:1")).hasSize(names.size() + 2);
    assertThat(guessed.properties("wx:1").keySet()).containsAll(names);
  }

  @Test
  void aFullSetStillComparesWithAnother() {
    ValueSet all = new ValueSet(1024);
    ValueSet half = new ValueSet(4096);
    for (int i = 0; i < 50_000; i++) {
      all.add(ValueSet.hash(Slice.of("v" + i)));
      half.add(ValueSet.hash(Slice.of("v" + 2 * i)));
    }
    assertThat(all.isWhole()).isFalse();
    assertThat(all.repeats()).isFalse();
    assertThat(all.distinct()).isBetween(40_000L, 60_000L);
    assertThat(half.shareIn(List.of(all))).isBetween(0.4, 0.6);
  }

  @Test
  void anyCellsLoadWithNoReject() throws IOException {
    String[] cells = {
      "",
      "1",
      "007",
      "1.5",
      "\"1,5\"",
      "\"1,234\"",
      "1.234",
      "2.0",
      "NA",
      "\\N",
      "y",
      "n",
      "1e999",
      "01/02/2024",
      "25/03/2024",
      "03/25/2024",
      "2024-02-30",
      "2024-01-31",
      "9:30",
      "-",
      "\" \"",
      "2024-01-31T09:30:00Z",
      "2024-01-31 09:30",
      "99999999999999999999",
      "-0",
      "\"1.234,5\""
    };
    Random random = new Random(4);
    for (int round = 0; round < 2; round++) {
      String[] files = new String[40];
      for (int file = 0; file < files.length; file += 2) {
        StringBuilder text =
            new StringBuilder(random.nextBoolean() ? "id,a,b,c\n" : "from,to,b,c\n");
        for (int i = 0; i < 8; i++) {
          text.append(cells[random.nextInt(cells.length)]).append(i % 4 == 3 ? '\n' : ',');
        }
        files[file] = (char) ('a' + file / 2) + ".csv";
        files[file + 1] = text.toString();
      }
      assertThat(Guessed.from(folder, files).report().rejected()).isZero();
    }
  }
}

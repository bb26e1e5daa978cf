package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgreementTest {
  private static final String[] CSV = {
    "a",
    "a",
    "b",
    "longer than a word",
    ",",
    ",",
    ",",
    ";",
    "\t",
    " ",
    "\"",
    "\"\"",
    ",\"a\"",
    "\"a,\n\"\"b\",",
    "\n",
    "\n",
    "\r",
    "\r\n",
    "#",
    "é",
    "\u2003",
    "\f",
    "\\",
    "||"
  };
  private static final String[] SCALARS = {
    "0",
    "-1.50",
    "1e+9",
    "true",
    "false",
    "null",
    "\"\"",
    "\"a]}\\\"\\\\\"",
    "\"é\\u00e9\\n😀\\ud83d\\ude00\"",
    "\"longer than a word\""
  };
  private static final String[] DAMAGE = {
    "", ",", "\"", "\\", "]", "}", "[", ":", "0", ".", "e", "\n", "\\ud800", "-", "\t"
  };

  @TempDir Path folder;
  private final Random random = new Random(4);

  @Test
  void scannerAndCommonsAgreeWhereverChunksAreCut() {
    for (int i = 0; i < 1500; i++) {
      byte[] csv = randomCsv();
      int[] sizes = i % 10 == 0 ? everySize(csv.length) : new int[] {1 + random.nextInt(30)};
      Agreements.checkScannerAgainstCommons(
          Transcript.save(folder, "t.csv", csv), random.nextInt(), sizes);
    }
  }

  @Test
  void scannerAndCommonsAgreeOnEscapes() {
    for (int i = 0; i < 6000; i++) {
      String escaped = randomText(3) + "\\" + randomText(2) + "\\" + randomText(6);
      byte[] csv = i % 2 == 0 ? randomCsv() : escaped.getBytes(UTF_8);
      Agreements.checkEscapesAgainstCommons(csv, random.nextInt());
    }
  }

  @Test
  void otherDialectsDoNotDependOnChunks() {
    for (int i = 0; i < 150; i++) {
      byte[] csv = randomCsv();
      ReadOptions options =
          Agreements.plainDialect(random.nextInt())
              .escape("\\")
              .delimiter(List.of("||", "é", ",").get(i % 3))
              .build();
      Agreements.checkChunks(Transcript.save(folder, "t.csv", csv), options, everySize(csv.length));
    }
  }

  @Test
  void whatCommonsWritesIsReadBack() throws IOException {
    StringBuilder csv = new StringBuilder();
    List<String> expected = new ArrayList<>();
    CSVFormat format = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
    long line = 1;
    for (int i = 0; i < 2000; i++) {
      String first = randomText(4);
      String second = randomText(4);
      String row = format.format(first, second) + "\n";
      csv.append(row);
      expected.add(line + ": <" + first + "> <" + second + ">");
      line += row.lines().count();
    }
    ReadOptions options =
        ReadOptions.builder().columns(List.of("a", "b")).quotedEmptyIsString(true).build();
    assertThat(
            Agreements.checkChunks(
                Transcript.save(folder, "t.csv", csv.toString()), options, 7, 4096, 5000))
        .isEqualTo(expected);
  }

  @Test
  void tapeAndJacksonAgree() {
    for (int i = 0; i < 20_000; i++) {
      StringBuilder json = new StringBuilder(randomJson(3));
      if (i % 2 == 0) {
        int at = random.nextInt(json.length());
        json.replace(at, at + random.nextInt(2), pick(DAMAGE));
      }
      byte[] bytes = json.toString().getBytes(UTF_8);
      Agreements.checkTapeAgainstJackson(bytes);
      if (i % 21 == 0) {
        Agreements.checkDocumentAgainstJackson(folder, bytes, 1);
      }
    }
  }

  @Test
  void utf8IsCheckedAsTheJdkDoes() {
    int[] edges = {
      0x41, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xEF, 0xF0,
      0xF4, 0xF5
    };
    for (int i = 0; i < 200_000; i++) {
      Bytes text = new Bytes().put("x".repeat(random.nextInt(10)).getBytes(UTF_8));
      random
          .ints(1 + random.nextInt(4), 0, edges.length)
          .forEach(edge -> text.putByte(edges[edge]));
      boolean valid =
          Arrays.equals(new String(text.toArray(), UTF_8).getBytes(UTF_8), text.toArray());
      assertThat(Utf8.isValid(text.array(), 0, text.size())).isEqualTo(valid);
    }
  }

  private byte[] randomCsv() {
    byte[] csv = ((random.nextBoolean() ? "a,b\n" : "") + randomText(20)).getBytes(UTF_8);
    if (csv.length > 0 && random.nextInt(8) == 0) {
      csv[random.nextInt(csv.length)] = (byte) 0xE9;
    }
    return csv;
  }

  private String randomText(int mostPieces) {
    StringBuilder text = new StringBuilder();
    for (int pieces = random.nextInt(mostPieces); pieces > 0; pieces--) {
      text.append(pick(CSV));
    }
    return text.toString();
  }

  private String randomJson(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(3);
    if (kind == 0) {
      return pick(SCALARS);
    }
    List<String> items = new ArrayList<>();
    for (int count = random.nextInt(depth == 1 ? 18 : 4); count > 0; count--) {
      String key =
          "\""
              + pick(new String[] {"k", "\\u006b", "a longer key "})
              + random.nextInt(200)
              + "\" :";
      items.add((kind == 1 ? "" : key) + randomJson(depth - 1));
    }
    String joined = String.join(pick(new String[] {",", " ,\r\n"}), items);
    return kind == 1 ? "[" + joined + " ]" : "{ " + joined + "}";
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static int[] everySize(int length) {
    int[] sizes = new int[length];
    Arrays.setAll(sizes, i -> i + 1);
    return sizes;
  }
}

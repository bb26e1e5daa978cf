package dev.graft.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people and their tools save them: read rightly, or met with the cause and the cure. */
class UntidyFilesTest {
  private static final String ZONED =
      "id: id, properties: {t: {type: timestamp, format: 'yyyy-MM-dd HH:mm z'}}";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void openShell() {
    shell = new Shell(folder);
  }

  private Shell.Result run(String source, String rule) {
    shell.write("m.yaml", "sources: [{" + source + ", nodes: [{label: P, " + rule + "}]}]");
    return shell.call("run", "m.yaml");
  }

  private Shell.Result runCsv(String text, String rule) {
    shell.write("a.csv", text);
    return run("path: a.csv", rule);
  }

  private static String said(Shell.Result result) {
    return result.out() + result.err();
  }

  private String graph() {
    return shell.ok("export").out();
  }

  @Test
  void aTitleThatNamesTheIdIsNotTheHeader() {
    runCsv("ID,77\nAuthor,me\n\nid,name,age\n1,a,3\n2,b,4\n", "id: id, properties: ['*']");
    assertThat(graph()).hasLineCount(2).contains("{\"age\":\"3\",\"name\":\"a\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "|"})
  void aTitleOfOneWordIsNotTheHeader(String delimiter) {
    runCsv("Order\n\norder,sum\n7,5\n".replace(",", delimiter), "id: order, properties: ['*']");
    assertThat(graph()).hasLineCount(1).contains("\"id\":\"7\"", "{\"sum\":\"5\"}");
  }

  @Test
  void rowsWithNoHeaderThatFitTwoDelimitersNameTheOption() {
    shell.write("a.csv", "1;37,25\n2;1,5\n");
    assertThat(said(run("path: a.csv, columns: [id, n]", "id: id")))
        .contains("cut at ',', but fit ';' as well; set delimiter");
    assertThat(said(shell.ok("init", "a.csv"))).contains("CHECK: the rows are cut at ','");
    shell.write("a.csv", "1;37,25\n2;1\n");
    assertThat(said(run("path: a.csv, columns: [id, n]", "id: id"))).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total,,7", "\"GRAND TOTAL\",\"7.50\",\"\""})
  void aRowOfTotalsIsWarnedOfUntilRowsAreChosen(String totals) {
    String text = "id,a,b\nTotal,1,2\nTotal,oil,\nGrant,,1\n" + totals;
    assertThat(said(runCsv(text, "id: id")))
        .contains("a.csv:5: this row looks like a table's totals");
    assertThat(said(runCsv(text, "id: id, where: row.id <> 'Total'"))).doesNotContain("warning");
  }

  @Test
  void aTemplateAsALabelNamesTheFormThatWorks() {
    shell.write("a.csv", "id,kind\n1,Cat\n");
    shell.write("m.yaml", "sources: [{path: a.csv, nodes: [{label: '{kind}', id: id}]}]");
    assertThat(said(shell.ok("run", "m.yaml"))).contains("write {template: \"{kind}\"}");
    shell.write(
        "m.yaml", "sources: [{path: a.csv, nodes: [{label: {template: '{kind}'}, id: id}]}]");
    assertThat(said(shell.ok("run", "m.yaml"))).doesNotContain("warning");
    assertThat(graph()).contains("\"Cat\"");
  }

  @Test
  void aVariablesDefaultMayBeATemplate() {
    runCsv("id\n1\n", "id: '${ID:-p{id}}'");
    shell.ok("run", "m.yaml", "--var", "ID=q{id}");
    assertThat(graph()).hasLineCount(2).contains("\"p1\"", "\"q1\"");
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/London, 07-01 10:00 BST, 07-01T09:00",
    "Europe/London, 07-01 10:00 GMT, 07-01T10:00",
    "Asia/Kolkata, 07-01 10:00 IST, 07-01T04:30",
    "Europe/Dublin, 07-01 10:00 IST, 07-01T09:00",
    "Asia/Shanghai, 01-01 10:00 CST, 01-01T02:00",
    "UTC, 01-01 10:00 CST, 01-01T16:00",
    "UTC, 07-01 10:00 MST, 07-01T17:00",
    "UTC, 07-01 10:00 UTC, 07-01T10:00",
    "UTC, 07-01 10:00 GMT+02:00, 07-01T08:00",
    "UTC, 10-27 02:30 CEST, 10-27T00:30",
    "UTC, 10-27 02:30 CET, 10-27T01:30",
    "UTC, 07-01 10:00 Europe/Paris, 07-01T08:00"
  })
  void aZonesAbbreviationMeansItsOffset(String zone, String written, String expected) {
    shell.write("a.csv", "id,t\n1,2024-" + written);
    run("path: a.csv, timezone: " + zone, ZONED);
    assertThat(graph()).contains("2024-" + expected + ":00Z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BST", "IST"})
  void anAbbreviationOfSeveralZonesNamesTheOption(String zone) {
    assertThat(said(runCsv("id,t\n1,2024-07-01 10:00 " + zone, ZONED)))
        .contains("bad-value", "set timezone");
  }

  @Test
  void badRowsAboveASecondHeaderAreNotTakenForTitles() {
    Shell.Result result = runCsv("id,a\n1,2,3\n4,5,6\n7,8,9\nid,a\n1,2\n", "id: id");
    assertThat(said(result)).contains("3 rejects");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"größe\r\ncm\"", "größe  cm", "gro\u0308ße cm", "\uFEFF\uFEFFgröße cm\u200B"})
  void aNameMatchesWhatLooksTheSame(String name) {
    runCsv(name + ",id\n5,1\n", "id: id, properties: {größe_cm: int}");
    assertThat(graph()).contains("{\"größe_cm\":5}");
  }

  @Test
  void aHeaderThatIsNotFoundNamesTheOptions() {
    assertThat(runCsv("title\n".repeat(21) + "id\n1\n", "id: id").err())
        .contains("line 1 was taken for the header", "skipLines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF"})
  void joinedFilesAreWarnedOf(String mark) {
    String part = mark + "id,name\r\nid,names\r\n";
    assertThat(said(runCsv(part + part, "id: id")))
        .containsOnlyOnce("a.csv:3: this row repeats the header");
  }

  @Test
  void aShortRowThatSaysIdIsARow() {
    shell.write("a.csv", "id,name\nen\nid\nfr\n");
    run("path: a.csv, shortRows: pad", "id: id");
    assertThat(graph()).hasLineCount(3);
  }

  @Test
  void rowsInsideAnEnvelopeNameTheirRoot() {
    shell.write("a.json", "{\"tags\": [1], \"result\": {\"items\": [{\"id\": 1}]}}");
    assertThat(said(run("path: a.json", "id: id")))
        .contains("the key 'id' is in the items of 'result.items'", "root");
    shell.write("a.json", "[{\"parts\": [{\"id\": 1}]}, {\"id\": 2}]");
    assertThat(said(run("path: a.json", "id: id, optional: true"))).doesNotContain("warning");
  }

  @Test
  void anIntIdWithAnUnclearMarkNamesTheOption() {
    shell.write("m.yaml", "graph: {idType: int}");
    shell.ok("run", "m.yaml");
    assertThat(said(runCsv("id\n7.000\n", "id: id"))).contains("bad-value", "decimalMark");
  }

  @Test
  void aListOfWordsMayHoldItsOwnHeading() {
    assertThat(said(runCsv("word\nword\n", "id: word"))).doesNotContain("warning");
  }

  @Test
  void idsFromADataFrameAreWarnedOf() {
    assertThat(said(runCsv("id,a\n,x\n1.0,x\n-2.0,x\n", "id: 'p:{id}', optional: true")))
        .contains("a.csv:3: every id in column 'id' ends in .0");
    shell.write("a.json", "[{\"a\": {\"id\": 7.0}}]");
    assertThat(said(run("path: a.json", "id: a.id"))).contains("'a.id' ends in .0, as in '7.0'");
  }

  @Test
  void idsThatAreMeantSoAreNot() {
    assertThat(said(runCsv("id\n1.0\n1.1\n", "id: id"))).doesNotContain("warning");
    assertThat(said(runCsv("id\n3.0\n", "id: {expr: int(row.id)}"))).doesNotContain("warning");
    assertThat(graph()).contains("\"id\":\"1.0\"", "\"id\":\"3\"");
  }

  @Test
  void aSpreadsheetsDayNumberNamesItsFormat() {
    assertThat(said(runCsv("id,d\n1,45322\n", "id: id, properties: {d: date}")))
        .contains("excel-days")
        .doesNotContain("epoch");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date | 45322 | 2024-01-31",
        "date | 61 | 1900-03-01",
        "datetime | 45322.3958333333 | 2024-01-31T09:30:00",
        "datetime | 45322,125 | 2024-01-31T03:00:00",
        "timestamp | 45322.5 | 2024-01-31T11:00:00Z"
      })
  void excelDaysAreOnAWallClock(String type, String written, String expected) {
    shell.write("a.csv", "id;d\n1;" + written);
    run(
        "path: a.csv, timezone: Europe/Paris",
        "id: id, properties: {d: {format: excel-days, type: " + type + "}}");
    assertThat(graph()).contains("{\"d\":\"" + expected + "\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"60", "0", "-45322", "2958466", "1e-999999", "1e999999", "soon"})
  void otherNumbersAreNoExcelDays(String written) {
    String rule = "id: id, properties: {d: {type: date, format: excel-days}}";
    assertThat(said(runCsv("id,d\n1," + written, rule))).contains("is not a count of days");
  }

  @Test
  void anEncodingMayHaveItsNameFromPython() {
    shell.write("a.csv", "id\nZoë\n".getBytes(ISO_8859_1));
    run("path: a.csv, encoding: latin_1", "id: id");
    shell.write("a.csv", "\uFEFFid\nJosé\n");
    run("path: a.csv, encoding: utf-8-sig", "id: id");
    assertThat(graph()).contains("Zoë", "José");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{\"id\": NaN}] | no NaN or Infinity",
        "[{\"id\": -Infinity}] | no NaN or Infinity",
        "// saved today | no comments",
        "[{\"id\": 1},] | no comma after the last item",
        "[{\"id\": 1,}] | no comma after the last item"
      })
  void whatIsNearlyJsonIsNamed(String text, String cause) {
    shell.write("a.json", text);
    assertThat(run("path: a.json", "id: id").err()).contains("bad-file", cause);
  }

  @Test
  void aNoBreakSpaceInAMappingIsNamedWithItsLine() {
    shell.write("m.yaml", "# pasted\nmaxRejects:\u00a00\nsources:\n  - path: a.csv\n");
    assertThat(shell.call("run", "m.yaml").err()).contains("line 2 has a no-break space");
  }
}

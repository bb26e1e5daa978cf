package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class CommandsTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeTheFirstDay() {
    shell = new Shell(folder);
    shell.write(
        "m.yaml",
        """
        sources:
          - path: rows.csv
            nodes: [{label: P, id: id, prune: true, properties: {n: int, name: string}}]
            edges: [{label: LIKES, id: "e{id}", from: id, to: likes, optional: true}]
        """);
    rows("a,1,Ash,b", "b,2,Birch,", "@c,3,,a");
  }

  private void rows(String... rows) {
    shell.write("rows.csv", "id,n,name,likes\n" + String.join("\n", rows) + "\n");
  }

  private static void assertHolds(Shell.Result result, String pattern) {
    Object want = JsonPattern.parse(pattern.replace('\'', '"'));
    assertThat(JsonPattern.matches(want, result.json(), false)).as(result.out()).isTrue();
  }

  @Test
  void aRunPrintsAnAlignedSummaryAndNothingWhenQuiet() {
    Shell.Result first = shell.ok("run", "m.yaml");
    assertThat(first.err()).isEmpty();
    assertThat(first.out())
        .startsWith("committed version 1: 3 rows, 1 skipped in ")
        .contains(
            """
                     created  updated  deleted  unchanged
              nodes        3        0        0          0
              edges        2        0        0          0
            """);
    assertThat(shell.ok("run", "m.yaml").out()).startsWith("up-to-date at version 1");
    assertThat(shell.ok("run", "m.yaml", "--force", "--quiet"))
        .isEqualTo(new Shell.Result(0, "", ""));
  }

  @Test
  void aFailedRunShowsItsRejectsEvenWhenQuiet() {
    rows("a,one,,", "b,two,,");
    Shell.Result result = shell.call("run", "m.yaml", "--quiet");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("reject[bad-value]: rows.csv:3", "error[too-many-rejects]");
    assertThat(folder.resolve("graft-rejects/rejects.jsonl")).content().hasLineCount(2);
  }

  @Test
  void aMappingErrorIsAWholeReportOfTheStoreAsItIs() {
    Object fingerprint = shell.ok("run", "m.yaml", "--json").json().get("fingerprint");
    shell.write("m.yaml", "\nsorces: []\n");
    assertHolds(
        shell.call("run", "m.yaml", "--json"),
        "{'status':'failed','version':1,'fingerprint':'%s','rows':0,'error':{'code':'bad-mapping','line':2}}"
            .formatted(fingerprint));
  }

  @Test
  void aPlanIsADiffThatLeavesNothingBehind() {
    assertThat(shell.ok("plan", "m.yaml", "--limit", "1").out()).contains("4 more changes");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.yaml", "rows.csv");
    shell.ok("run", "m.yaml");
    assertThat(shell.ok("plan", "m.yaml").out()).startsWith("No changes");
    rows("a,9,,d", "b,2,Birch,", "d,4,,");
    String plan = shell.ok("plan", "m.yaml").out();
    assertThat(plan)
        .contains("~ node a :P\n    ~ n    = 1 -> 9\n    - name = \"Ash\"\n")
        .contains("+ node d :P\n    + n = 4\n", "- node @c :P\n", "- edge e@c: @c -[LIKES]-> a\n")
        .contains("~ edge ea: a -[LIKES]-> d\n    ~ (to) \"b\" -> \"d\"\n")
        .containsPattern("\n +\\.name +0 +0 +1\n");
    shell.ok("run", "m.yaml");
    assertThat(plan).startsWith(shell.ok("diff").out());
    assertHolds(shell.ok("diff", "2", "0", "--summary", "--json"), "{'nodes':{'deleted':3}}");
  }

  @Test
  void aPlanAndADiffListNodesByIdAndThenEdgesByTheirStart() {
    rows("e,5,,a", "d,4,,", "b,2,,c", "c,3,,a", "a,1,,");
    String[] headings = {
      "node a", "node b", "node c", "node d", "node e", "edge eb", "edge ec", "edge ee"
    };
    assertThat(shell.ok("plan", "m.yaml").out()).containsSubsequence(headings);
    assertThat(shell.ok("plan", "m.yaml", "--limit", "1").out()).startsWith("+ node a");
    shell.ok("run", "m.yaml");
    assertThat(shell.ok("diff").out()).containsSubsequence(headings);
  }

  @Test
  void aLongDiffLosesNothingPastTheChangesThatAreSorted() {
    rows(IntStream.range(0, 1500).mapToObj(i -> i + ",,,").toArray(String[]::new));
    shell.ok("run", "m.yaml");
    assertThat(shell.ok("diff").lines()).hasSize(1500).doesNotHaveDuplicates();
  }

  @Test
  void aPlanRefusesTheStoreFolderThatARunRefuses() {
    shell.write("papers/letter.txt", "Dear Ash");
    for (String place : new String[] {"papers", "rows.csv"}) {
      Shell.Result run = shell.call("run", "m.yaml", "--store", place);
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(shell.call("plan", "m.yaml", "--store", place)).isEqualTo(run);
    }
  }

  @Test
  void sideFilesReplaceNoInputAndSpoilNoNewStore() {
    assertThat(shell.call("check", "m.yaml", "--junit", "rows.csv").err()).contains("ends in .xml");
    assertThat(shell.call("run", "m.yaml", "--report", "store/r.html").err()).contains("outside");
    assertHolds(shell.ok("run", "m.yaml", "--json"), "{'nodes':{'created':3}}");
    rows("a,one,,");
    assertThat(shell.call("run", "m.yaml", "--rejects", "m.yaml").err()).contains("is in the way");
  }

  @Test
  void getShowsWhatIsThereAndThenFailsForTheRest() {
    shell.ok("run", "m.yaml");
    shell.write("c", "a");
    Shell.Result result = shell.call("get", "@c", "nobody", "--edges", "--why");
    assertThat(result.out())
        .isEqualTo(
            """
            node @c :P
                n = 3
                # version 1, rows.csv:4
            edge e@c: @c -[LIKES]-> a
                # version 1, rows.csv:4
            """);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("not-found", "'nobody'");
    assertHolds(shell.ok("get", "--edge", "ea", "--json"), "{'from':'a','to':'b'}");
    assertHolds(shell.call("get", "x", "--json"), "{'error':{'code':'not-found'}}");
  }

  @Test
  void getFindsAnIntIdHoweverItIsWritten() {
    shell.write("m.yaml", "{graph: {idType: int}, sources: [{path: x.csv, nodes: [{id: id}]}]}");
    shell.write("x.csv", "id\n007\n-1\n");
    shell.ok("run", "m.yaml");
    assertThat(shell.call("get", "007", "7.0", "-1", "7.5", "x").lines())
        .containsExactly("node 7", "node 7", "node -1");
  }

  @Test
  void textFromTheDataCannotSteerTheTerminalOrTheDrawing() {
    shell.write(
        "m.yaml",
        "sources: [{path: x.csv, nodes: [{label: {column: l}, id: l, properties: [l]}]}]");
    shell.write("x.csv", "l\n\"\033[2J\u009b\"\"]<b>\"\n");
    String all = shell.ok("plan", "m.yaml").out() + shell.ok("run", "m.yaml").out();
    all += shell.ok("diff").out() + shell.ok("stats").out();
    assertThat(all).contains("[2J").doesNotContain("\033", "\u009b");
    assertThat(shell.ok("stats", "--format", "mermaid").out()).contains("#34;#93;#60;b#62; (1)");
  }

  @Test
  void statsCountAndDraw() {
    shell.ok("run", "m.yaml");
    assertHolds(
        shell.ok("--store", "store", "stats", "--json"),
        "{'nodes':3,'edges':2,'nodeLabels':{'P':{'count':3,'properties':{'name':{'string':2}}}}}");
    assertThat(shell.ok("stats", "--format", "mermaid").lines())
        .containsExactly(
            "flowchart LR",
            "  n0[\"P (3)<br>n: int<br>name: string\"]",
            "  n0 -->|\"LIKES (2)\"| n0");
  }

  @Test
  void theLogListsWhatCompactKeeps() {
    shell.ok("run", "m.yaml");
    rows("a,9,,", "b,2,,");
    shell.ok("run", "m.yaml");
    shell.ok("undo");
    assertThat(shell.ok("log", "--json").lines())
        .map(line -> (Object) ((Map<?, ?>) JsonPattern.parse(line)).get("version"))
        .containsExactly(3L, 2L, 1L);
    assertThat(shell.ok("log").out()).contains("undo to 1", "2 rows from rows.csv");
    assertHolds(shell.ok("compact", "--keep", "2", "--json"), "{'versionsDropped':1}");
    assertHolds(shell.ok("verify", "--json"), "{'status':'passed','version':3,'versions':2}");
    assertThat(shell.call("export", "--at", "1").exitCode()).isEqualTo(2);
  }

  @Test
  void standardInputIsReadOnceForAllRunsOfACheck() {
    String rows = "id,n,name,likes\nz,1,,\n";
    Shell.Result check = shell.pipe(rows, "check", "m.yaml", "--input", "rows=-", "--json");
    Shell.Result run = shell.pipe(rows, "run", "m.yaml", "--input", "rows=-", "--json");
    assertHolds(run, "{'nodes':{'created':1}}");
    assertHolds(check, "{'status':'passed','fingerprint':'" + run.json().get("fingerprint") + "'}");
  }

  @Test
  void aCheckNamesTheValuesAndRowsOfADifferenceAndWritesJunit() throws Exception {
    shell.write(
        "m.yaml",
        """
        sources:
          - path: rows.csv
            nodes: [{label: P, id: id, once: false, properties: {n: {type: int, merge: sum}}}]
        """);
    rows("<a&\001>,5,,");
    Shell.Result result = shell.call("check", "m.yaml", "--json", "--junit", "out/check.xml");
    assertThat(result.exitCode()).isEqualTo(1);
    assertHolds(
        result,
        "{'status':'failed','differences':[{'property':'n','first':{'value':5,'file':'rows.csv',"
            + "'line':2},'second':{'value':10}}]}");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("out/check.xml").toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(suite.getTextContent()).contains("<a&\\x01>", "5 (rows.csv:2) became 10");
  }

  @Test
  void aCheckStartsFromTheStoreOnlyIfTheFlagNamesIt() {
    shell.ok("run", "m.yaml");
    rows("z,1,,");
    assertThat(shell.ok("check", "m.yaml").out()).contains("passed");
    assertThat(shell.call("check", "m.yaml", "--store", "store").err()).contains("too-many-pruned");
  }
}

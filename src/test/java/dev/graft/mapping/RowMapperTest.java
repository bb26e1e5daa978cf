package dev.graft.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowMapperTest {
  private static final String TAGS =
      "{model: tagged, nodes: {car: {name: string, n: int8}, asset: {name: fixed_string(2)}}}";

  @TempDir Path folder;

  private Mapped csv(String source, String rows) throws IOException {
    return map("{}", source, "rows.csv", rows);
  }

  private Mapped json(String source, String rows) throws IOException {
    return map("{}", source, "rows.jsonl", rows.replace('\'', '"'));
  }

  private Mapped map(String graph, String source, String name, String rows) throws IOException {
    return planned(graph, source, name).read(Files.writeString(folder.resolve(name), rows));
  }

  private static Mapped planned(String graph, String source, String name) {
    return new Mapped(
        Mapped.mapping("{graph: %s, sources: [{path: %s, %s}]}".formatted(graph, name, source)));
  }

  @Test
  void propertiesComeTypedAndInOrder() throws IOException {
    Mapped mapped =
        csv(
            """
            nodes: [{label: [Z, A], id: "p:{id}", properties: {z: int, name: , at: {type: date,
              column: Joined On, format: dd/MM/yyyy}, file: {column: $file}, line: {column: $line},
              both: {template: "{{{name}}}-{z}"}, twice: {expr: int(row.z) * 2}}}]""",
            "id,name,z,joined_on\n\" 7\",Ada,3,01/02/2024\n8,,,\n");
    assertThat(mapped.writes)
        .containsExactly(
            "p:7 [A, Z] at=\"2024-02-01\" both=\"{Ada}-3\" file=\"rows.csv\" line=2 name=\"Ada\""
                + " twice=6 z=3",
            "p:8 [A, Z] at=null both=null file=\"rows.csv\" line=3 name=null twice=null z=null");
  }

  @Test
  void nullsAbsencesAndTheirStandIns() throws IOException {
    Mapped mapped =
        json(
            """
            nodes: [{id: id, properties: {a: int, b: {nulls: keep}, c: {ifNull: 0}, d: string,
              e: {required: true}}}]""",
            """
            {'id':1,'a':null,'b':null,'c':null,'d':'','e':1}
            {'id':2,'e':1}
            {'id':3,'a':''}
            """);
    assertThat(mapped.writes).containsExactly("1 [] a=null c=0 d=\"\" e=1", "2 [] c=0 e=1", "3 []");
    assertThat(mapped.rejects).singleElement().asString().startsWith("3 not-null column 'e'");
    assertThat(mapped.lost).isZero();
  }

  @Test
  void constantsAvoidTheTrapsOfYaml() throws IOException {
    Mapped mapped =
        csv(
            """
            decimalMark: ",", nodes: [{id: id, properties: {a: {value: no}, b: {value: 010},
              c: {value: 1.5}, d: {value: [1, x]}, e: {value: true}, f: {value: "5"},
              g: {column: x, ifNull: 0}, h: {column: x, type: double, ifNull: 1.234},
              i: {column: x, type: date, format: dd.MM.yy, ifNull: 1970-01-02}}}]""",
            "id,x\n1,\n");
    assertThat(mapped.writes)
        .containsExactly(
            "1 [] a=\"no\" b=\"010\" c=1.5 d=[1,\"x\"] e=true f=\"5\" g=\"0\" h=1.234"
                + " i=\"1970-01-02\"");
  }

  @Test
  void jsonHasNaturalTypes() throws IOException {
    Mapped mapped =
        json(
            "decimalMark: ',', nodes: [{id: id, properties: ['*', {j: json}, {x: double}]}]",
            """
            {'id':1,'z':-9223372036854775808,'y':9223372036854775808,'x':1.234,'w':1e3,'j':'1'}
            {'a.b':[1,[null,'x'],{'k':2,'a':1}],'id':2,'a':{'b':1.0},'t':false}
            """);
    assertThat(mapped.writes)
        .containsExactly(
            "1 [] j=\"1\":json w=1000.0 x=1.234 y=9223372036854775808:decimal"
                + " z=-9223372036854775808",
            "2 [] a={\"b\":1.0}:json a.b=[1,[null,\"x\"],{\"a\":1,\"k\":2}] t=false");
  }

  @Test
  void starTakesOnlyUnusedColumns() throws IOException {
    Mapped mapped =
        csv(
            "nodes: [{id: id, where: row.op = 'U', properties: {'*': string, b: {column: c}}}]",
            "ID,op,z,b,c,a\n1,U,z1,b1,c1,a1\n2,D,,,,\n");
    assertThat(mapped.writes).containsExactly("1 [] a=\"a1\" b=\"c1\" z=\"z1\"");
  }

  @Test
  void listsSplitOrReadJsonExactly() throws IOException {
    Mapped mapped =
        csv(
            "nodes: [{id: id, properties: {a: list<string>, b: {type: list<int>, split: '||'}}}]",
            "id,a,b\n1,x; y ;;,1|| 2||\n2,"
                + guarded("[\" x \",\"\",null,\"a;b\"]")
                + ",\n3,[],3\n4,[a];[b],x\n5,[a];[b],\n");
    assertThat(mapped.writes)
        .containsExactly(
            "1 [] a=[\"x\",\"y\"] b=[1,2]",
            "2 [] a=[\" x \",\"\",null,\"a;b\"] b=null",
            "3 [] a=[] b=[3]",
            "4 []",
            "5 [] a=[\"[a]\",\"[b]\"] b=null");
    assertThat(mapped.rejects).singleElement().asString().contains("bad-value column 'b': 'x'");
  }

  @Test
  void anyTextSurvivesAGuardedCsvFile() throws IOException {
    Random random = new Random(4);
    String[] pieces = {"'", "=", " ", "\t", "\"", ",", ";", "\n", "[", "]", "\\", "é", "😀", "a"};
    StringBuilder file = new StringBuilder("id,text,list\n");
    List<String> expected = new ArrayList<>();
    for (int row = 0; row < 500; row++) {
      StringBuilder built = new StringBuilder();
      random.ints(random.nextInt(4), 0, pieces.length).forEach(i -> built.append(pieces[i]));
      String text = built.toString();
      String list = JsonText.of(List.of(text, text));
      file.append(String.join(",", guarded(text), guarded(text), guarded(list))).append('\n');
      expected.add(text + " [] list=" + list + " text=" + JsonText.of(text));
    }
    Mapped mapped =
        csv(
            """
            unguard: true, trim: false, quotedEmpty: string,
            nodes: [{id: id, properties: {text: string, list: list<string>}}]""",
            file.toString());
    assertThat(mapped.writes).isEqualTo(expected);
  }

  private static String guarded(String text) {
    String guard = text.startsWith("'") || text.startsWith("=") ? "'" : "";
    return '"' + guard + text.replace("\"", "\"\"") + '"';
  }

  @Test
  void intIdsHaveOneSpelling() throws IOException {
    Mapped mapped =
        map(
            "{idType: int}",
            "edges: [{label: E, from: a, to: b, rank: r}]",
            "rows.csv",
            "a,b,r\n007,7.0,\n-0,-5,-2\n9223372036854775807,+1,1\nx,1,1\n1,1,x\n");
    assertThat(mapped.writes)
        .containsExactly("7->7@0 [E]", "0->-5@-2 [E]", "9223372036854775807->1@1 [E]");
    assertThat(mapped.rejects.get(0)).contains("5 bad-value column 'a' (from)", "idType");
    assertThat(mapped.rejects.get(1)).contains("6 bad-value column 'r' (rank)");
    assertThat(mapped.lost).isEqualTo(2);
  }

  @Test
  void identityIsCheckedBeforeValues() throws IOException {
    Mapped mapped =
        csv(
            "nodes: [{id: [a, b], properties: {n: int}}]",
            "a,b,n\nx:,\\y,1\nx,,bad\nx,y,bad\nx," + "y".repeat(4095) + ",1\nshort\n");
    assertThat(mapped.writes).containsExactly("x\\::\\\\y [] n=1", "x:y []");
    assertThat(mapped.rejects.stream().map(reject -> reject.split(" ", -1)[1]))
        .containsExactly("missing-id", "bad-value", "bad-value", "bad-row");
    assertThat(mapped.rejects.get(0)).contains("column 'b'");
    assertThat(mapped.lost).isEqualTo(3);
  }

  @Test
  void anEdgeWithAnIdIsAddressedWithoutItsEndpoints() throws IOException {
    Mapped mapped =
        csv(
            """
            edges: [{label: {column: k}, id: id, from: a, to: b},
              {label: O, id: id, from: a, to: b, optional: true}, {id: id, mode: delete}]""",
            "id,k,a,b\ne,K,x,\n");
    assertThat(mapped.writes).containsExactly("e -> [K]", "e -> []");
    assertThat(mapped.rejects).singleElement().asString().contains("missing-id column 'b' (to)");
    assertThat(List.of(mapped.lost, mapped.skipped)).containsExactly(0, 1);
  }

  @Test
  void anEdgeKeyIsTheIdUnlessItIsNull() throws IOException {
    Mapped mapped =
        map(
            "{edgeKey: ref}",
            "edges: [{label: E, from: a, to: b, properties: {ref: int, n: int}}]",
            "rows.csv",
            "ref,a,b,n\n07,x,y,1\n,x,y,2\n8,x,y,bad\nbad,x,y,3\n");
    assertThat(mapped.writes)
        .containsExactly("7 x->y [E] n=1 ref=7", "x->y@0 [E] n=2 ref=null", "8 -> [E]");
    assertThat(mapped.lost).isEqualTo(1);
  }

  @Test
  void aGeneratedIdIgnoresNullsAndIsLostWithABadValue() throws IOException {
    Mapped mapped =
        json(
            "nodes: [{id: {generate: true}, properties: {a: int, b: int}}]",
            "{'a':1}\n{'a':1,'b':null}\n{'a':2}\n{'a':'x'}\n");
    List<String> ids = mapped.writes.stream().map(write -> write.substring(0, 36)).toList();
    assertThat(ids).hasSize(3);
    assertThat(ids.get(0)).isEqualTo(ids.get(1)).isNotEqualTo(ids.get(2));
    assertThat(mapped.lost).isEqualTo(1);
  }

  @Test
  void eachWalksItemsAndOneFaultCostsOneWrite() throws IOException {
    Mapped mapped =
        json(
            """
            nodes: [{each: v, id: $item.id, where: $item.q > 0, properties: {k: {column: $key}}},
              {each: {column: t, split: "/"}, id: "{$item}{$key}"}]""",
            """
            {'v':[{'id':'a','q':1},null,{'id':'b','q':'x'},{'id':'c','q':0},{'id':'d','q':2}]}
            {'v':{'one':{'id':'e','q':1}},'t':'x/ /y'}
            {'v':5}
            """);
    assertThat(mapped.writes)
        .containsExactly("a [] k=0", "d [] k=4", "e [] k=\"one\"", "x0 []", "y1 []");
    assertThat(mapped.rejects.get(0)).startsWith("1 bad-expression where");
    assertThat(mapped.rejects.get(1)).startsWith("3 bad-value column 'v' (each)");
    assertThat(mapped.lost).isEqualTo(2);
  }

  @Test
  void labelsFromDataAreSortedAndDistinct() throws IOException {
    Random random = new Random(9);
    StringBuilder file = new StringBuilder("id,kinds\n");
    List<String> expected = new ArrayList<>();
    for (int row = 0; row < 3000; row++) {
      List<String> labels = random.ints(random.nextInt(6), 0, 900).mapToObj(i -> "L" + i).toList();
      file.append(row).append(',').append(String.join(";", labels)).append('\n');
      TreeSet<String> sorted = new TreeSet<>(labels);
      sorted.add("L5");
      expected.add(row + " " + sorted);
    }
    String source = "nodes: [{label: [L5, {column: kinds, split: ;}], id: id}]";
    assertThat(csv(source, file.toString()).writes).isEqualTo(expected);
  }

  @Test
  void aTagFromTheDataDecidesNamesAndTypes() throws IOException {
    Mapped mapped =
        map(
            TAGS,
            "nodes: [{label: {column: k}, id: id, properties: [name, n]}]",
            "rows.csv",
            "id,k,name,n\n1,car,Mini,2\n2,asset,Loan,\n3,asset,x,1\n4,cra,x,\n5,,x,\n");
    assertThat(mapped.writes)
        .containsExactly(
            "1 [car] car.n=2 car.name=\"Mini\"",
            "2 [asset] asset.name=\"Lo\"",
            "3 [asset]",
            "4 [cra]");
    assertThat(mapped.rejects.get(0)).contains("4 undeclared", "'n'");
    assertThat(mapped.rejects.get(1)).contains("5 undeclared", "did you mean 'car'");
    assertThat(mapped.rejects.get(2)).startsWith("6 missing-id");
    assertThat(mapped.cuts.sum()).isEqualTo(1);
  }

  @Test
  void settingWhatATagFromTheDataLacksIsAReject() throws IOException {
    String source = "nodes: [{label: {column: k}, id: id, set: {n: 1}}]";
    Mapped mapped = map(TAGS, source, "rows.csv", "id,k\n1,car\n2,asset\n");
    assertThat(mapped.rejects).singleElement().asString().startsWith("3 undeclared");
  }

  @Test
  void aPropertyIsWrittenOnlyWithItsTag() throws IOException {
    Mapped mapped =
        map(
            TAGS,
            """
            nodes: [{label: {column: k, split: ;}, id: id,
              properties: {car.name: {column: name}, asset.name: {column: name}}}]""",
            "rows.csv",
            "id,k,name\n1,car,A\n2,car;asset,B\n");
    assertThat(mapped.writes)
        .containsExactly(
            "1 [car] car.name=\"A\"", "2 [asset, car] asset.name=\"B\" car.name=\"B\"");
  }

  @Test
  void aValueMustFitItsOwnTypeAndTheDeclaredOne() throws IOException {
    Mapped mapped =
        map(
            "{model: typed, nodes: {P: {d: double, n: int8, s: string}}}",
            "nodes: [{label: P, id: id, properties: {d: int, n: int, s: {expr: 1 + 1}}}]",
            "rows.csv",
            "id,d,n\n1,2,3\n2,2.5,3\n3,2,300\n");
    assertThat(mapped.writes).containsExactly("1 [P] d=2.0 n=3 s=\"2\"", "2 [P]", "3 [P]");
  }

  @Test
  void aOnceRulePassesOverWhatItHasSeen() throws IOException {
    Path file = Files.writeString(folder.resolve("rows.csv"), "id\n1\n2\n");
    Mapped mapped =
        planned("{}", "nodes: [{label: A, id: id, once: a}, {label: B, id: id}]", "rows.csv")
            .read(file, 100, new Random(0), binding -> binding.passOver("a", 2));
    assertThat(mapped.writes).containsExactly("1 [B]", "2 [A]", "2 [B]");
  }

  @Test
  void mixedHabitsNameTheSameRowsHoweverTheFileIsCut() throws IOException {
    String rows = "id;kg\n" + "a;1\n".repeat(9) + "b;1,5\n".repeat(9) + "c;2.5\nd;3,5\n".repeat(9);
    Path file = Files.writeString(folder.resolve("rows.csv"), rows);
    for (int size = 1; size < 40; size++) {
      Mapped mapped = planned("{}", "nodes: [{id: id, properties: {kg: double}}]", "rows.csv");
      int chunkBytes = size;
      assertThatThrownBy(() -> mapped.read(file, chunkBytes, new Random(chunkBytes), any -> {}))
          .hasMessageContainingAll("rows.csv:20", "'1,5' on line 11", "'2.5'", "decimalMark");
    }
  }

  @Test
  void aKeyThatNoRowHasIsAWarning() throws IOException {
    Mapped mapped =
        json(
            """
            nodes: [{id: id, where: row.id = 1, properties: [user.nmae, late]},
              {each: v, id: id, properties: {q: {column: $item.qyt}}}]""",
            "{'id':1,'user':{'name':'Ada'},'v':[{'qty':1}]}\n{'id':2,'late':null}\n");
    assertThat(mapped.warnings)
        .containsExactly(
            "no row of rows.jsonl has the key '$item.qyt'; did you mean '$item.qty'?",
            "no row of rows.jsonl has the key 'user.nmae'; did you mean 'user.name'?");
  }

  @Test
  void aHeaderIsCheckedBeforeAnyRow() throws IOException {
    String rule = "nodes: [{id: id, properties: [surnme]}]";
    assertThatThrownBy(() -> csv(rule, "id,surname\n"))
        .hasMessage("m.yaml:1: rows.csv has no column 'surnme'; did you mean 'surname'?");
    assertThatThrownBy(() -> csv(rule, "id,Surnme,SURNME\n")).hasMessageContaining("two columns");
    assertThatThrownBy(() -> csv("nodes: [{id: id, properties: {n: {merge: union}}}]", "id,n\n"))
        .hasMessageContaining("needs a list type");
    assertThat(csv(rule, "").writes).isEmpty();
  }
}

package dev.graft.mapping.guess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Edge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphGuessTest {
  private static final String PEOPLE = "id,name,age\n1,Ann,2\n2,Bob,3\n3,Cy,1\n";

  @TempDir Path folder;

  @Test
  void overlappingIdsGetPrefixesAndForeignKeysBecomeEdges() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "people.csv",
            PEOPLE,
            "orders-1.csv",
            "id,person_id,total\n1,2.0,3\n2,,1\n",
            "orders-2.csv",
            "id,person_id,total\n3,3.0,2\n",
            "person_knows_person.csv",
            "Person.id|Person.id\n1|2\n2|3\n");
    assertThat(guessed.nodes()).hasSize(6);
    assertThat(guessed.links())
        .containsExactlyInAnyOrder(
            "order:1 PERSON person:2", "order:3 PERSON person:3",
            "person:1 KNOWS person:2", "person:2 KNOWS person:3");
  }

  @Test
  void edgesAreFoundByTheirValuesAndParallelOnesAreKept() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "accounts.csv",
            "iban,owner\nA,Ann\nB,Ann\n",
            "payments.csv",
            "payer,payee,amount\nA,B,5\nA,B,6\nB,A,5\n");
    assertThat(guessed.links())
        .containsExactlyInAnyOrder("A PAYMENTS B", "A PAYMENTS B", "B PAYMENTS A");
  }

  @Test
  void anEdgeListAloneMakesItsNodes() throws IOException {
    Guessed guessed = Guessed.from(folder, "edges.csv", "source,target,type\na,b,X\nb,c,Y\n");
    assertThat(guessed.nodes()).containsOnlyKeys("a", "b", "c");
    assertThat(guessed.links()).containsExactlyInAnyOrder("a X b", "b Y c");
  }

  @Test
  void anEndMayPointIntoSeveralFiles() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "people.csv",
            "id\n1\n3\n",
            "firms.csv",
            "id\n2\n4\n",
            "owns.csv",
            "from,to\n1,2\n2,4\n3,4\n");
    assertThat(guessed.links()).containsExactlyInAnyOrder("1 OWNS 2", "2 OWNS 4", "3 OWNS 4");
  }

  @Test
  void unknownEndsAreSkippedWithAWarning() throws IOException {
    Guessed guessed =
        Guessed.from(folder, "people.csv", PEOPLE, "follows.csv", "src,dst\n1,2\n2,3\n3,9\n");
    assertThat(guessed.edges()).hasSize(2);
    assertThat(guessed.warnings()).singleElement().asString().contains("'dst' name no node");
  }

  @Test
  void nestedArraysBecomeNodesAndEdges() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "shop.json",
            """
            {"data": {"orders": [
              {"id": "a", "ship": {"zip": "01"}, "tags": [1, 2], "follows": ["b"],
               "lines": [{"sku": "x", "title": "X", "qty": 1}], "notes": [{"text": "hi"}]},
              {"id": "b", "follows": ["a"], "lines": [{"sku": "x", "title": "X", "qty": 2}]}]}}
            """);
    assertThat(guessed.links())
        .containsExactlyInAnyOrder(
            "a LINES x", "b LINES x", "a FOLLOWS b", "b FOLLOWS a", "a NOTES a:notes:0");
    assertThat(guessed.properties("x")).isEqualTo(Map.of("title", "X"));
    assertThat(guessed.properties("a"))
        .containsEntry("ship_zip", "01")
        .containsEntry("tags", List.of(1L, 2L));
  }

  @Test
  void theIdIsTheColumnThatOthersPointTo() throws IOException {
    String lands =
        """
        {"name": "Aland", "iso": "A", "borders": ["B", "C"]}
        {"name": "Bland", "iso": "B", "borders": ["A"]}
        {"name": "Cland", "iso": "C", "borders": ["A"]}
        """;
    assertThat(Guessed.from(folder, "lands.jsonl", lands).links())
        .containsExactlyInAnyOrder("A BORDERS B", "A BORDERS C", "B BORDERS A", "C BORDERS A");
  }

  @Test
  void itemsThatStandForAnotherFilesNodesBecomeEdges() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "people.csv",
            PEOPLE,
            "team_isPartOf_team_0.csv",
            "from,to\nt,u\n",
            "teams.jsonl",
            "{\"id\": \"t\", \"people\": [{\"id\": 1, \"role\": \"x\"}]}\n{\"id\": \"u\"}");
    assertThat(guessed.links()).containsExactlyInAnyOrder("t PEOPLE 1", "t IS_PART_OF u");
    assertThat(guessed.properties("1")).doesNotContainKey("role");
  }

  @Test
  void numbersThatFitByChanceAreNotTakenForIds() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "movies.csv",
            "movieId,title\n1,A\n2,B\n",
            "ratings.csv",
            "userId,movieId,stars\n1,1,2\n1,2,1\n2,1,1\n");
    assertThat(guessed.links())
        .containsExactlyInAnyOrder(
            "user:1 RATINGS movie:1", "user:1 RATINGS movie:2", "user:2 RATINGS movie:1");
  }

  @Test
  void pairsOfNumbersAreEdges() throws IOException {
    assertThat(Guessed.from(folder, "g.txt", "1 2\n1 3\n2 3\n3 1\n").edges()).hasSize(4);
  }

  @Test
  void oneDocumentMayHoldNodesAndLinks() throws IOException {
    String document =
        """
        {"nodes": [{"id": 1, "v": 1}, {"id": 2, "v": {"a": 1}}],
         "links": [{"source": 1, "target": 2}]}
        """;
    assertThat(Guessed.from(folder, "g.json", document).links()).containsExactly("1 LINKS 2");
  }

  @Test
  void readsNeo4jHeadersAlsoFromAFileOfTheirOwn() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "films_header.csv",
            "film:ID(Film),:LABEL,years:int[],:IGNORE,at:point,n:int\n",
            "films-part1.csv",
            "1,Film;Old,1;2,x,here,many\n",
            "actors.csv",
            ":ID(Actor),name\n1,Ann\n",
            "roles.csv",
            ":START_ID(Actor),:END_ID(Film),:TYPE\n1,1,IN\n");
    assertThat(guessed.node("film:1").labels()).containsExactly("Film", "Old");
    assertThat(guessed.properties("film:1"))
        .isEqualTo(Map.of("film", "1", "years", List.of(1L, 2L), "at", "here", "n", "many"));
    assertThat(guessed.links()).containsExactly("actor:1 IN film:1");
    assertThat(guessed.warnings()).hasSize(2);
  }

  @Test
  void readsNeptuneHeaders() throws IOException {
    Guessed guessed =
        Guessed.from(
            folder,
            "v.csv",
            "~id,~label,age:Int(single),nick:String[]\n1,a;b,7,x;y\n2,a,,\n",
            "e.csv",
            "~id,~from,~to,~label\n8,1,2,r\n9,1,2,r\n");
    assertThat(guessed.properties("1")).isEqualTo(Map.of("age", 7L, "nick", List.of("x", "y")));
    assertThat(guessed.edges()).extracting(Edge::id).containsExactlyInAnyOrder("8", "9");
  }
}

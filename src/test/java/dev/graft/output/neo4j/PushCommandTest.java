package dev.graft.output.neo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The built command, as a process. */
@NeedsServer
class PushCommandTest extends ServerFixture {
  private Process start(String password, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(System.getenv().getOrDefault("GRAFT", "./graft"), "push"));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--store", folder.resolve("store").toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("NEO4J_USERNAME", Database.USER);
    builder.environment().put("NEO4J_PASSWORD", password);
    return builder.start();
  }

  private String push(int exitCode, String password, String... arguments) throws Exception {
    Process process = start(password, arguments);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
    assertThat(output).doesNotContain(Database.PASSWORD);
    return output;
  }

  @Test
  void aKilledPushIsFinishedByTheNextAfterTheStoreHasMovedOn() throws Exception {
    putPeople(3000);
    Process process = start(Database.PASSWORD, database.address, "--batch", "5");
    while (process.isAlive() && database.value("MATCH ()-[r]->() RETURN count(r)").equals(0L)) {
      Thread.sleep(20);
    }
    process.destroyForcibly().waitFor();
    assertThat((Long) database.value("MATCH ()-[r]->() RETURN count(r)")).isBetween(1L, 2999L);

    remove(person("p1"), knows("p0", "p1"), knows("p1", "p2"));
    assertThat(push(0, Database.PASSWORD, database.address, "--json"))
        .startsWith("{\"status\":\"pushed\",\"way\":\"resume\"");
    database.assertHolds(store);
    assertThat(push(0, Database.PASSWORD, database.address))
        .isEqualTo("up to date: the database has version 2\n");
  }

  @Test
  void aFailureToConnectIsOnePlainLine() throws Exception {
    putPeople(1);
    assertThat(push(3, "not-the-password", database.address))
        .hasLineCount(1)
        .contains("error[target]", "NEO4J_PASSWORD")
        .doesNotContain("not-the-password");
    assertThat(push(3, "", database.address)).hasLineCount(1).contains("wants a password");
    assertThat(push(3, Database.PASSWORD, database.address, "--database", "absent"))
        .hasLineCount(1)
        .contains("no database 'absent'");
    String nobody;
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      nobody = "bolt://127.0.0.1:" + silent.getLocalPort();
      assertThat(push(3, Database.PASSWORD, nobody)).hasLineCount(1).contains("cannot reach");
    }
    assertThat(push(3, Database.PASSWORD, nobody)).hasLineCount(1).contains("cannot reach", nobody);
    String withPassword = database.address.replace("//", "//neo4j:" + Database.PASSWORD + "@");
    assertThat(push(2, "", withPassword, "--verbose", "--json")).contains("NEO4J_PASSWORD");
  }
}

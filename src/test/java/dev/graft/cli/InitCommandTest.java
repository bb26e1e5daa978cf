package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path folder;

  @Test
  void pathsStartWhereTheMappingLies() {
    Shell shell = new Shell(folder);
    shell.write("data/people.csv", "id,name\n1,Ann\n");
    assertThat(shell.ok("init", "data").out()).contains("path: data/people.csv");
    shell.ok("init", "data/people.csv", "--out", "new/place/m.yaml");
    assertThat(folder.resolve("new/place/m.yaml")).content().contains("../../data/people.csv");
    shell.ok("run", "new/place/m.yaml");
    assertThat(shell.ok("get", "1").out()).contains("Ann");
  }

  @Test
  void replacesAFileOnlyWhenForced() {
    Shell shell = new Shell(folder);
    shell.write("people.csv", "id,name\n1,Ann\n");
    Path mine = shell.write("m.yaml", "mine");
    assertThat(shell.call("init", "people.csv", "--out", "m.yaml").exitCode()).isEqualTo(2);
    assertThat(mine).hasContent("mine");
    assertThat(shell.call("init", "people.csv", "--out", "people.csv", "--force").exitCode())
        .isEqualTo(2);
    shell.ok("init", "people.csv", "--out", "m.yaml", "--force");
    assertThat(mine).content().contains("label: Person");
  }

  @Test
  void saysWhatIsWrongWithTheFiles() {
    Shell shell = new Shell(folder);
    shell.write("empty.csv", "");
    shell.write("cut.json", "{\"rows\": [{\"id\": 1}, {");
    assertThat(shell.call("init", "absent.csv").exitCode()).isEqualTo(2);
    assertThat(shell.call("init", "empty.csv").err()).contains("nothing to guess from");
    assertThat(shell.call("init", "cut.json").err()).contains("cut.json");
  }
}

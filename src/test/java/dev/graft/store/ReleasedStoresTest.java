package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.JsonText;
import dev.graft.graph.Origin;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import dev.graft.graph.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Stores that the first release wrote, with updates, deletes, an undo and a merge. Every later
 * release must read them as they are: never make them again.
 */
class ReleasedStoresTest {
  private static final Path STORES = Path.of("src/test/resources/stores");

  @TempDir Path temp;

  @ParameterizedTest
  @EnumSource(Schema.Model.class)
  void everyVersionHasItsRecordedFingerprint(Schema.Model model) throws IOException {
    Store store = Store.at(STORES.resolve(model.toString()));
    List<String> found = new ArrayList<>();
    for (Version version : store.log()) {
      try (Snapshot snapshot = store.read(version.number())) {
        assertThat(snapshot.schema().model()).isEqualTo(model);
        Hash128 recomputed = new PlainGraph(Edits.graphOf(snapshot), Map.of()).fingerprint();
        assertThat(snapshot.fingerprint()).isEqualTo(recomputed);
        found.add(version.number() + " " + recomputed);
      }
    }
    assertThat(found).isEqualTo(Files.readAllLines(STORES.resolve(model + ".fingerprints")));
    assertThat(store.verify().versions()).isEqualTo(6);
  }

  @ParameterizedTest
  @EnumSource(Schema.Model.class)
  void anOldVersionHasItsRecordedGraph(Schema.Model model) throws IOException {
    try (Snapshot snapshot = Store.at(STORES.resolve(model.toString())).read(4)) {
      assertThat(Edits.graphOf(snapshot).values().stream().map(JsonText::of))
          .containsExactlyInAnyOrderElementsOf(
              Files.readAllLines(STORES.resolve(model + "-4.jsonl")));
      assertThat(snapshot.origin(snapshot.node("b"))).isEqualTo(new Origin(1, "things.csv", 3));
    }
  }

  @ParameterizedTest
  @EnumSource(Schema.Model.class)
  void theyCanStillBeWritten(Schema.Model model) throws IOException {
    FaultSweep.copy(STORES.resolve(model.toString()), temp.resolve("store"));
    Store store = Store.at(temp.resolve("store"));
    Version second = store.log().get(4);
    store.undoTo(second.number(), Duration.ZERO);
    store.compact(1, Duration.ZERO);
    assertThat(store.verify().newest().fingerprint()).isEqualTo(second.fingerprint());
  }

  @Test
  void theLedgerStillKnowsItsFiles() {
    try (Snapshot snapshot = Store.at(STORES.resolve("open")).read()) {
      List<Ledger.Entry> entries = snapshot.ledger().entries("hits");
      assertThat(entries)
          .extracting(Ledger.Entry::path)
          .containsExactly("hits-1.csv", "hits-2.csv");
      assertThat(entries.get(0).content())
          .isEqualTo(Hash128.of(new Bytes().put(Slice.of("id,hits\na,1\n"))));
    }
  }
}

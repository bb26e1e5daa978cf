package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Bytes;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Hash128;
import dev.graft.graph.Json;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Node;
import dev.graft.graph.Packer;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import dev.graft.write.Mode;
import dev.graft.write.MutationSink;
import dev.graft.write.MutationWriter;
import dev.graft.write.WriteRule;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What must never change. The hashes were worked out from the docs with xxHash's C library. */
class FormatVectorsTest {
  private static final Map<String, Object> ADA = Map.of("age", 34L, "name", "Ada");
  private static final Edge FOLLOWS =
      new Edge(null, "FOLLOWS", "u1", "u2", 0, Map.of("since", LocalDate.of(2024, 1, 31)));

  private static void assertVector(Object actual, String expected) throws IOException {
    assertThat(actual).hasToString(expected);
    assertThat(Files.readString(Path.of("docs/format.md"))).contains("`" + expected + "`");
  }

  private static String hex(Object value) {
    Bytes out = new Bytes();
    ValueCodec.write(value, out);
    return HexFormat.of().formatHex(out.toArray());
  }

  @Test
  void values() throws IOException {
    assertVector(hex("Zoë"), "045a6fc3ab");
    assertVector(hex(300L), "d804");
    assertVector(hex(1.5), "f101");
    assertVector(hex(1.0 / 3), "07555555555555d53f");
    assertVector(hex(1.5f), "0000c03f");
    assertVector(hex(new BigDecimal("1.50")), "02010f");
    assertVector(hex(true), "01");
    assertVector(hex(LocalDate.parse("2024-01-31")), "d2b402");
    assertVector(hex(LocalTime.parse("12:34:56")), "80c0f5dfa4a60a");
    assertVector(hex(LocalDateTime.parse("2024-01-31T12:34:56.5")), "e0f9d1db0c80cab5ee01");
    assertVector(hex(Instant.parse("2024-01-31T12:34:56.5Z")), "e0f9d1db0c80cab5ee01");
    assertVector(hex(Arrays.asList(-3L, null)), "03020500");
    assertVector(hex(Json.parse("{\"b\":1, \"a\":1.50}")), "0f7b2261223a312e352c2262223a317d");
  }

  @Test
  void canonicalJson() {
    assertThat(Json.parse("[-0, 1e2, 15e49, 1e-50, \"\\u0008\\/\\u00e9\\ud800\"]").text())
        .isEqualTo("[0,100.0,1.5E+50,1E-50,\"\\u0008/é\\ud800\"]");
  }

  @Test
  void hashesOfKeys() throws IOException {
    Packer packer = new Packer(new Names(), new KeyHasher(42));
    HexFormat hex = HexFormat.of();
    assertVector(hex.toHexDigits(packer.key(Kind.NODE, "u1").hash), "9e8a58a4568192e5");
    assertVector(hex.toHexDigits(packer.key(Kind.ID_EDGE, "u2").hash), "12eb1f4f2b7da768");
    assertVector(hex.toHexDigits(packer.key(Kind.NODE, "Zoë").hash), "7e3e61c854261595");
    assertVector(hex.toHexDigits(packer.pack(FOLLOWS).hash), "9e8a58a45612eb1f");
  }

  private static Hash128 fingerprint(Entity... entities) {
    Edits edits = new Edits();
    List.of(entities).forEach(edits::put);
    try (Snapshot empty = Snapshot.empty();
        Transaction transaction = empty.beginScratch()) {
      edits.write(transaction);
      return transaction.fingerprint();
    }
  }

  @Test
  void fingerprints() throws IOException {
    Node ada = new Node("u1", List.of("User", "Employee"), ADA);
    Edge likes = new Edge("f-1", "LIKES", "u1", "u2", 0, Map.of());
    assertVector(fingerprint(ada), "106996db961be719113dd2b202fe75fb");
    assertVector(fingerprint(likes), "c97a048edc5136a500c3ff95341e856b");
    assertVector(fingerprint(FOLLOWS), "51171ffe4076c319d23b7734996cc1f4");
    assertVector(fingerprint(ada, likes, FOLLOWS), "2afabb68b2e3e0d7e43d497bd089bd5a");
  }

  private static Slice generatedId(Entity entity, @Nullable Slice from, @Nullable Slice to) {
    MutationSink nowhere = hash -> new Bytes();
    Names names = new Names();
    MutationWriter writer = new MutationWriter(names, new KeyHasher(1), nowhere);
    int[] labels = {names.number(entity.labels().get(0))};
    writer.begin(WriteRule.builder(0, Mode.UPSERT).build(), labels, 1);
    writer.property(names.number("absent"), ValueType.NULL);
    entity
        .properties()
        .forEach(
            (name, value) ->
                writer.property(names.number(name), ValueCodec.write(value, writer.values())));
    return writer.generateId(from, to);
  }

  @Test
  void generatedIds() throws IOException {
    Node ada = new Node("", List.of("User"), ADA);
    assertVector(generatedId(ada, null, null), "c301830d-c5a4-8494-aff3-93f42cd55708");
    assertVector(
        generatedId(FOLLOWS, Slice.of("u1"), Slice.of("u2")),
        "226fa781-80dc-83f0-aa68-0fbf781d7804");
  }
}

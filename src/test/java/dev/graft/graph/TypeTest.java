package dev.graft.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypeTest {
  @Test
  void listsNestSixteenDeep() {
    assertThat(Type.parse(nested(16))).hasToString(nested(16));
    assertThat(Type.parse(nested(17))).isNull();
  }

  private static String nested(int depth) {
    return "list<".repeat(depth) + "string" + ">".repeat(depth);
  }
}

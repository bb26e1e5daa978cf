package dev.graft.script.gql;

import dev.graft.script.run.Syntax;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Names the forms of GQL that graft lacks, by the tokens around the one that stops the parser. */
final class Uncovered {
  private Uncovered() {}

  static @Nullable String at(List<Token> tokens, int at) {
    String earlier = Syntax.word(tokens, at - 2);
    String before = Syntax.word(tokens, at - 1);
    String here = Syntax.word(tokens, at);
    boolean afterLabel = earlier.equals(":") || earlier.equals("&");
    if (before.equals("RETURN") && here.equals("*")) {
      return "RETURN *";
    }
    if (earlier.equals("RETURN") && before.equals("DISTINCT")) {
      return "DISTINCT";
    }
    if (before.equals("MATCH") && Syntax.word(tokens, at + 1).equals("=")) {
      return "path variables";
    }
    if (before.equals("EXISTS") && here.equals("{")) {
      return "EXISTS";
    }
    if (here.equals("*") && (afterLabel || before.equals("[") || earlier.equals("["))) {
      return "patterns of more than one hop";
    }
    if ((here.equals("|") && afterLabel) || (here.matches("[!%]") && before.matches("[:&]"))) {
      return "labels with " + here;
    }
    return null;
  }
}

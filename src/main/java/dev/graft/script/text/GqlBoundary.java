package dev.graft.script.text;

/** Finds where a GQL statement starts although no semicolon ended the one before it. */
final class GqlBoundary {
  private static final String[] FIRST_WORDS = {"insert", "upsert", "match", "alter"};
  private static final String[] LAST_CLAUSES = {
    "insert", "upsert", "set", "remove", "delete", "return", "alter"
  };
  private static final String[] BEFORE_NAMES = {"as", "is", "on", "graph"};

  private int depth;
  private boolean inLastClause;
  private boolean nameFollows;

  void reset() {
    depth = 0;
    inLastClause = false;
    nameFollows = false;
  }

  boolean isInBrackets() {
    return depth > 0;
  }

  /** To be asked before each bracket, and outside brackets before each word, text and sign. */
  boolean isBefore(Characters in) {
    int next = in.peek(0);
    boolean keyword = depth == 0 && !nameFollows && Template.isNamePart(next);
    if (keyword && inLastClause && seesOneOf(in, FIRST_WORDS)) {
      return true;
    }
    inLastClause = inLastClause || (keyword && seesOneOf(in, LAST_CLAUSES));
    nameFollows =
        next == '.' || next == ':' || next == '&' || (keyword && seesOneOf(in, BEFORE_NAMES));
    switch (next) {
      case '(', '[', '{' -> depth++;
      case ')', ']', '}' -> depth--;
      default -> {}
    }
    return false;
  }

  private static boolean seesOneOf(Characters in, String[] words) {
    for (String word : words) {
      int at = 0;
      while (at < word.length() && (in.peek(at) | ' ') == word.charAt(at)) {
        at++;
      }
      if (at == word.length() && !Template.isNamePart(in.peek(at))) {
        return true;
      }
    }
    return false;
  }
}

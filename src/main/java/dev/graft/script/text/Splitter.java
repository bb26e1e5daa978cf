package dev.graft.script.text;

import dev.graft.graph.Dialect;
import dev.graft.graph.GraftException;
import dev.graft.graph.Limits;
import dev.graft.graph.Texts;

/**
 * Cuts a script into statements. Comments and what a console adds become spaces, so that every
 * other character keeps its line and column.
 */
public final class Splitter implements AutoCloseable {
  /** A statement is held several times over while it is parsed and run. */
  private static final long LONGEST =
      Math.min(2L * Limits.ROW_BYTES, Runtime.getRuntime().maxMemory() / 24);

  private static final String PROMPT = "nebula>";

  // What can be taken in bulk, since it starts or ends nothing.
  private static final boolean[] PLAIN_CODE = Characters.printableBut("\"'`;/-#\\()[]{}");
  private static final boolean[] PLAIN_TEXT = Characters.printableBut("\"'`\\");

  private final ScriptText script;
  private final Characters in;
  private final boolean gql;
  private final StringBuilder text = new StringBuilder();
  private final GqlBoundary boundary = new GqlBoundary();
  private long line;
  private int column;
  private long lastLineWithCode;
  private boolean sawConsoleLine;

  public Splitter(ScriptText script, Dialect dialect) {
    this.script = script;
    in = script.open();
    gql = dialect == Dialect.GQL;
  }

  /** Moves to the next statement, if there is one. */
  public boolean next() {
    text.setLength(0);
    boundary.reset();
    for (int next = in.peek(0); next != Characters.END; next = in.peek(0)) {
      if (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
        blank(1);
      } else if (next == ';' || (in.line() != lastLineWithCode && promptLength() > 0)) {
        for (int left = next == ';' ? 1 : promptLength(); left > 0; left--) {
          in.take();
        }
        if (!text.isEmpty()) {
          break;
        }
      } else if (!passOver(next)) {
        if (gql && boundary.isBefore(in)) {
          break;
        }
        takeCode(next);
      }
    }
    return !text.isEmpty();
  }

  /** The statement without its semicolon, until the next call of {@link #next}. */
  public StringBuilder text() {
    return text;
  }

  /** The line of the statement's first word. */
  public long line() {
    return line;
  }

  public boolean sawConsoleLine() {
    return sawConsoleLine;
  }

  /** An error at a line and column that count from the start of {@link #text}. */
  public GraftException mistake(String message, int lineWithin, int columnWithin) {
    int shift = lineWithin == 1 ? column - 1 : 0;
    return script.mistake(message, line + lineWithin - 1, columnWithin + shift);
  }

  /** The length of "nebula>" or "(user@nebula) [space]>", if that is what comes next. */
  private int promptLength() {
    if (in.peek(0) != '(') {
      return in.sees(0, PROMPT) ? PROMPT.length() : 0;
    }
    int at = 1;
    while (at < Characters.SIGHT && Template.isNamePart(in.peek(at))) {
      at++;
    }
    if (!in.sees(at, "@nebula) [")) {
      return 0;
    }
    while (at < Characters.SIGHT && !in.atLineEnd(at) && !in.sees(at, "]>")) {
      at++;
    }
    return in.sees(at, "]>") ? at + "]>".length() : 0;
  }

  /** Passes over a comment, a console line or a line's continuation mark, if one starts here. */
  private boolean passOver(int next) {
    if (next == '/' && in.peek(1) == '*') {
      blankBlockComment();
    } else if (next == '\\' && onlySpaceFollows()) {
      blank(1);
    } else if (next == ':' && !gql && text.isEmpty()) {
      sawConsoleLine = true;
      blankConsoleCommand();
    } else if (gql && seesShortEdge(next)) {
      throw script.mistake(
          "-- starts a comment in GQL, which would hide the rest of this pattern;"
              + " write the edge as -[]-> or <-[]-",
          in.line(),
          in.column());
    } else if (startsLineComment(next)) {
      blankLine();
    } else {
      return false;
    }
    return true;
  }

  /**
   * Whether Cypher's {@code (a)-->(b)}, {@code (a)<--(b)} or {@code (a)--(b)} goes on here. As a
   * comment it would leave {@code MATCH (a)}, and a write on the next line would hit every node.
   */
  private boolean seesShortEdge(int next) {
    if (next != '-' || in.peek(1) != '-') {
      return false;
    }
    int last = text.length() - 1;
    while (last >= 0 && text.charAt(last) == ' ') {
      last--;
    }
    int before = last < 0 ? ' ' : text.charAt(last);
    boolean arrow = before == '<' || in.peek(2) == '>';
    int at = in.peek(2) == '>' ? 3 : 2;
    while (arrow && at < Characters.SIGHT && in.peek(at) == ' ') {
      at++;
    }
    boolean touches = last == text.length() - 1;
    return (before == ')' || before == '<') && (arrow || touches) && in.peek(at) == '(';
  }

  private boolean startsLineComment(int next) {
    return switch (next) {
      case '/' -> in.peek(1) == '/';
      case '-' -> in.peek(1) == '-' && (gql || in.peek(2) <= ' ');
      case '#' -> !gql;
      default -> false;
    };
  }

  private boolean onlySpaceFollows() {
    int at = 1;
    while (at < Characters.SIGHT && (in.peek(at) == ' ' || in.peek(at) == '\t')) {
      at++;
    }
    return in.atLineEnd(at);
  }

  private void blankLine() {
    while (!in.atLineEnd(0)) {
      blank(1);
    }
  }

  /** It ends with its line, or at a semicolon outside quotes, so that it hides no statement. */
  private void blankConsoleCommand() {
    int quote = 0;
    for (int next = in.peek(0);
        !in.atLineEnd(0) && (next != ';' || quote != 0);
        next = in.peek(0)) {
      if (next == quote) {
        quote = 0;
      } else if (quote == 0 && (next == '"' || next == '\'')) {
        quote = next;
      }
      blank(next == '\\' && !in.atLineEnd(1) ? 2 : 1);
    }
  }

  private void blankBlockComment() {
    long startLine = in.line();
    int startColumn = in.column();
    blank(2);
    while (!in.sees(0, "*/")) {
      if (in.peek(0) == Characters.END) {
        throw script.mistake("the comment that opens here never closes", startLine, startColumn);
      }
      blank(1);
    }
    blank(2);
  }

  private void blank(int count) {
    for (int i = 0; i < count; i++) {
      long before = in.line();
      char taken = in.take();
      if (!text.isEmpty() && !Character.isHighSurrogate(taken)) {
        append(in.line() == before ? ' ' : '\n');
      }
    }
  }

  /** Takes a word, a quoted text or name, or one other character. */
  private void takeCode(int first) {
    if (text.isEmpty()) {
      line = in.line();
      column = in.column();
    }
    keep();
    if (first == '"' || first == '\'' || first == '`') {
      keepUpTo(first);
    } else if (Template.isNamePart(first)) {
      while (Template.isNamePart(in.peek(0))) {
        keep();
      }
    }
    lastLineWithCode = in.line();
    if (!gql || boundary.isInBrackets()) {
      in.takeRun(PLAIN_CODE, text);
    }
  }

  /** A quote that never closes is left for the parser to report. */
  private void keepUpTo(int quote) {
    in.takeRun(PLAIN_TEXT, text);
    for (int next = in.peek(0); next != Characters.END; next = in.peek(0)) {
      keep();
      if (next == quote) {
        return;
      }
      if (next == '\\' && quote != '`' && in.peek(0) != Characters.END) {
        keep();
      }
      in.takeRun(PLAIN_TEXT, text);
    }
  }

  private void keep() {
    char taken = in.take();
    append(taken);
    if (Character.isSurrogate(taken)) {
      if (Character.isLowSurrogate(taken) || !Character.isLowSurrogate((char) in.peek(0))) {
        throw script.mistake(
            "this is not valid UTF-8; save the script as UTF-8",
            in.line(),
            Math.max(1, in.column() - 1));
      }
      append(in.take());
    }
  }

  private void append(char next) {
    if (text.length() >= LONGEST) {
      throw script.mistake(
          "this statement is longer than "
              + Texts.count(LONGEST, "character")
              + "; look for a quote that never closes, or split it",
          line,
          column);
    }
    text.append(next);
  }

  @Override
  public void close() {
    in.close();
  }
}

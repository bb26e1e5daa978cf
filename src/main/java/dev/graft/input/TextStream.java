package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import dev.graft.graph.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A file's text as UTF-8 with no byte order mark, and a window on the part that comes next. A line
 * feed always follows the window.
 */
final class TextStream implements AutoCloseable {
  /** The longest row and its line end. */
  static final int MOST_BYTES = Limits.ROW_BYTES + 2;

  private static final int FIRST_WINDOW = 4 << 10;
  private static final int FULL_WINDOW = 128 << 10;

  private final InputFile file;
  private final Content content;
  private final Encoding encoding;
  private final InputStream in;
  private final Bytes window = new Bytes(FIRST_WINDOW);
  private int start;
  private int windowBytes = FIRST_WINDOW;
  private long skipped;
  private long fetched;
  private long limit = Long.MAX_VALUE;
  private boolean ended;

  private TextStream(InputFile file, Content content, @Nullable Charset chosen) throws IOException {
    this.file = file;
    this.content = content;
    PushbackInputStream bytes = new PushbackInputStream(content, Encoding.START_BYTES);
    byte[] first = bytes.readNBytes(Encoding.START_BYTES);
    String notText = chosen == null || chosen.equals(UTF_8) ? Encoding.whyNotText(first) : null;
    if (notText != null) {
      throw file.bad(1, notText);
    }
    encoding = Encoding.of(first, chosen);
    bytes.unread(first, encoding.mark().length(), first.length - encoding.mark().length());
    in = encoding.isUtf8() ? bytes : new Transcoder(bytes, encoding.charset());
    Scan.seal(window);
  }

  static TextStream open(InputFile file, @Nullable Charset chosen) {
    Content content = Content.open(file);
    try {
      return new TextStream(file, content, chosen);
    } catch (IOException e) {
      content.close();
      throw GraftException.io("read", file.name(), e);
    } catch (RuntimeException e) {
      content.close();
      throw e;
    }
  }

  InputFile file() {
    return file;
  }

  Encoding encoding() {
    return encoding;
  }

  RawInput raw() {
    return content.raw();
  }

  byte[] array() {
    return window.array();
  }

  int start() {
    return start;
  }

  int end() {
    return window.size();
  }

  int available() {
    return window.size() - start;
  }

  /** Whether the window reaches to the end of the text. */
  boolean isWhole() {
    return ended;
  }

  /** How many bytes {@link #skipTo} has passed in all. */
  long skipped() {
    return skipped;
  }

  void skipTo(int place) {
    skipped += place - start;
    start = place;
  }

  /**
   * Widens the window, which moves it in its array; false if that shows nothing new.
   *
   * @param line where the row starts that the window begins with
   */
  boolean more(long line) {
    int kept = available();
    if (ended) {
      return false;
    }
    if (kept >= MOST_BYTES) {
      throw file.bad(line, Malformed.longRow().reason());
    }
    System.arraycopy(window.array(), start, window.array(), 0, kept);
    window.setSize(kept);
    start = 0;
    read(window, Math.max(windowBytes, wider(kept)));
    windowBytes = Math.min(2 * windowBytes, FULL_WINDOW);
    Scan.seal(window);
    return window.size() > kept;
  }

  /** The next size to try for a row that did not fit. Powers of two waste the least memory. */
  static int wider(int bytes) {
    return Math.min(2 * Integer.highestOneBit(bytes), MOST_BYTES);
  }

  /** Moves text into {@code target} until it has that size; false if the text ends before. */
  boolean take(Bytes target, int size) {
    int count = Math.min(available(), size - target.size());
    target.put(window.array(), start, start + count);
    start += count;
    read(target, size);
    return target.size() == size;
  }

  /** Takes back the end of what {@link #take} last gave. */
  void giveBack(Bytes target, int from) {
    if (available() > 0) {
      start -= target.size() - from;
    } else {
      Scan.seal(window.clear().put(target.array(), from, target.size()));
      start = 0;
    }
    target.setSize(from);
  }

  /** Whether {@link #narrow} gets to its start without reading all that comes before. */
  boolean canJump() {
    return encoding.isUtf8() && !content.isCompressed();
  }

  /** How many bytes of text come before the window. */
  long offset() {
    return fetched - available();
  }

  /** Leaves only the text between two offsets that are not behind the window's. */
  void narrow(long from, long to) {
    limit = Math.max(to, fetched);
    start += (int) Math.min(from - offset(), available());
    window.setSize(window.size() - (int) Math.max(0, fetched - to));
    Scan.seal(window);
    try {
      in.skipNBytes(Math.max(0, from - fetched));
    } catch (IOException e) {
      throw GraftException.io("read", file.name(), e);
    }
    fetched = Math.max(fetched, from);
  }

  private void read(Bytes target, int size) {
    int wanted = size - target.size();
    if (ended || wanted == 0) {
      return;
    }
    try {
      int count =
          in.readNBytes(
              target.reserve(wanted), target.size(), (int) Math.min(wanted, limit - fetched));
      fetched += count;
      target.setSize(target.size() + count);
      ended = count < wanted;
    } catch (IOException e) {
      throw GraftException.io("read", file.name(), e);
    }
  }

  @Override
  public void close() {
    content.close();
  }
}

package dev.graft.store.edits;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.graft.graph.GraftException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Numbered pages, of which a bounded number stay in memory and the rest go to a file. The file is
 * made only when it is needed. An array that was handed out stays readable, but is to be written
 * only until the next page is asked for.
 */
final class ScratchPages implements AutoCloseable {
  static final int SIZE = 4096;

  private static final byte USED = 1;
  private static final byte DIRTY = 2;

  private final Supplier<Path> place;
  private final int[] resident;
  private byte[] @Nullable [] pages = new byte[16][];
  private byte[] marks = new byte[16];
  private int count;
  private int residents;
  private int hand;
  private @Nullable FileChannel file;

  ScratchPages(Supplier<Path> place, long memory) {
    this.place = place;
    resident = new int[(int) Math.max(2, Math.min(memory / SIZE, 1 << 20))];
  }

  int count() {
    return count;
  }

  /** Adds a page of zeros and returns its number. */
  int add() {
    if (count == pages.length) {
      pages = Arrays.copyOf(pages, 2 * count);
      marks = Arrays.copyOf(marks, 2 * count);
    }
    admit(count, new byte[SIZE]);
    marks[count] = USED | DIRTY;
    return count++;
  }

  byte[] toRead(int number) {
    byte[] page = pages[number];
    marks[number] |= USED;
    return page != null ? page : load(number);
  }

  byte[] toWrite(int number) {
    byte[] page = toRead(number);
    marks[number] |= DIRTY;
    return page;
  }

  private byte[] load(int number) {
    ByteBuffer page = ByteBuffer.allocate(SIZE);
    try {
      while (page.hasRemaining()) {
        if (file().read(page, (long) number * SIZE + page.position()) < 0) {
          throw new EOFException("it was cut short while in use");
        }
      }
    } catch (IOException e) {
      throw GraftException.io("read a scratch file", place.get(), e);
    }
    admit(number, page.array());
    return page.array();
  }

  /** Takes the place of the first page that was not used since the hand last passed it. */
  private void admit(int number, byte[] page) {
    if (residents < resident.length) {
      resident[residents++] = number;
    } else {
      while ((marks[resident[hand]] & USED) != 0) {
        marks[resident[hand]] &= ~USED;
        hand = (hand + 1) % resident.length;
      }
      evict(resident[hand]);
      resident[hand] = number;
      hand = (hand + 1) % resident.length;
    }
    pages[number] = page;
  }

  private void evict(int number) {
    if ((marks[number] & DIRTY) != 0) {
      ByteBuffer page = ByteBuffer.wrap(toRead(number));
      try {
        while (page.hasRemaining()) {
          file().write(page, (long) number * SIZE + page.position());
        }
      } catch (IOException e) {
        throw GraftException.io("write a scratch file", place.get(), e);
      }
    }
    marks[number] = 0;
    pages[number] = null;
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file = FileChannel.open(place.get(), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    }
    return file;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw GraftException.io("close a scratch file", place.get(), e);
    }
  }
}

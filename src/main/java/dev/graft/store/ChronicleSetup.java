package dev.graft.store;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Slice;
import java.util.concurrent.atomic.AtomicBoolean;
import net.openhft.posix.PosixAPI;

/** Tames Chronicle before any of its classes loads. Only writing needs them. */
final class ChronicleSetup {
  private static final AtomicBoolean WARMED = new AtomicBoolean();

  private static final class WarmUp extends Thread {
    WarmUp() {
      super("graft-warm-up");
      setDaemon(true);
    }

    @Override
    public void run() {
      PageIndex index = new PageIndex();
      byte[] page = new byte[1];
      index.add(0, 0, 0, 0, Slice.of(page));
      try {
        ChronicleImage image = newImage();
        image.layOut(page, index);
        image.free();
      } catch (RuntimeException | LinkageError e) {
        // Either the JVM is ending, or the first real write meets the same fault and reports it.
      }
    }
  }

  private ChronicleSetup() {}

  static void warmUp() {
    if (!WARMED.getAndSet(true)) {
      new WarmUp().start();
    }
  }

  static synchronized ChronicleImage newImage() {
    System.setProperty("chronicle.analytics.disable", "true");
    System.setProperty("chronicle.announcer.disable", "true");
    // Its thread for releasing memory fails aloud if it starts while the JVM ends.
    System.setProperty("background.releaser", "false");
    if (System.getProperty("system.properties") == null) {
      // Else it would obey a file of that name in the working folder or its parent.
      System.setProperty("system.properties", "graft-reads-no-system.properties");
    }
    try {
      PosixAPI.useNoOpPosixApi();
      return new ChronicleImage();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      throw unusable(e);
    }
  }

  static GraftException unusable(Throwable cause) {
    String message =
        "Chronicle Map, which writes a store's files, does not work in this JVM (Java "
            + Runtime.version().feature()
            + "); use Java 17 to 25, and start it through the graft launcher, with java -jar, or"
            + " with the Add-Opens and Add-Exports of graft.jar's manifest as options";
    return new GraftException(new Failure(Code.IO, message), cause);
  }
}

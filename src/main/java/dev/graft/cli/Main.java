package dev.graft.cli;

import dev.graft.graph.InterruptibleStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Joins the command line to the process: its streams, its signals and its exit code. */
public final class Main {
  private static final long SECONDS_TO_CLEAN_UP = 3;

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    // Spares picocli from loading the classes of options that graft does not have.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // The one locale in which Java formats text without loading its locale data.
    Locale.setDefault(Locale.US);
    if (Boolean.getBoolean("graft.rehearsal")) {
      Rehearsal.play();
      return;
    }
    Stopper stopper = new Stopper(Thread.currentThread());
    Runtime.getRuntime().addShutdownHook(stopper);
    int exitCode =
        Cli.run(
            new Invocation(
                List.of(arguments),
                Path.of(""),
                System.getenv(),
                new InterruptibleStream(new FileInputStream(FileDescriptor.in).getChannel()),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                isTerminal(1),
                isTerminal(2)));
    stopper.finished.countDown();
    if (!stopper.signalled) {
      System.exit(exitCode);
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 give a console with no terminal.
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException noProcFolder) {
      return System.console() != null;
    }
  }

  /** On Ctrl-C or SIGTERM, interrupts the command and gives it a moment to remove its drafts. */
  private static final class Stopper extends Thread {
    private final Thread command;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean signalled;

    Stopper(Thread command) {
      super("graft-stopper");
      this.command = command;
    }

    @Override
    public void run() {
      if (finished.getCount() == 0) {
        return;
      }
      signalled = true;
      Cli.stop(command);
      try {
        finished.await(SECONDS_TO_CLEAN_UP, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

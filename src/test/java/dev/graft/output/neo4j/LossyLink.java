package dev.graft.output.neo4j;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;

/** Passes Bolt on to the test server, but hangs up in place of the answer to some commits. */
final class LossyLink implements AutoCloseable {
  private static final byte[] COMMIT = {0, 2, (byte) 0xB0, 0x12, 0, 0};

  private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
  private final URI server;
  private final Set<Integer> lostCommits;
  private final AtomicInteger commits = new AtomicInteger();
  private final AtomicInteger losses = new AtomicInteger();

  LossyLink(String server, Set<Integer> lostCommits) throws IOException {
    this.server = URI.create(server);
    this.lostCommits = lostCommits;
    new Thread(this::accept).start();
  }

  String address() {
    return "bolt://127.0.0.1:" + listener.getLocalPort();
  }

  int losses() {
    return losses.get();
  }

  private void accept() {
    try {
      while (true) {
        join(listener.accept(), new Socket(server.getHost(), server.getPort()));
      }
    } catch (IOException closed) {
      return;
    }
  }

  private void join(Socket client, Socket upstream) {
    AtomicBoolean doomed = new AtomicBoolean();
    pump(
        client,
        upstream,
        (bytes, length) -> {
          if (Arrays.equals(bytes, 0, length, COMMIT, 0, COMMIT.length)) {
            doomed.set(lostCommits.contains(commits.incrementAndGet()));
          }
          return true;
        });
    pump(
        upstream,
        client,
        (bytes, length) -> {
          boolean lost = doomed.get();
          losses.addAndGet(lost ? 1 : 0);
          return !lost;
        });
  }

  private static void pump(Socket from, Socket to, BiPredicate<byte[], Integer> passes) {
    new Thread(
            () -> {
              byte[] bytes = new byte[1 << 16];
              try (from;
                  to) {
                to.setTcpNoDelay(true);
                int length = from.getInputStream().read(bytes);
                while (length > 0 && passes.test(bytes, length)) {
                  to.getOutputStream().write(bytes, 0, length);
                  length = from.getInputStream().read(bytes);
                }
              } catch (IOException hungUp) {
                return;
              }
            })
        .start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}

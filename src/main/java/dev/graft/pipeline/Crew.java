package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A run's threads. The first failure in any of them, or an interrupt of the thread that waits,
 * stops the others at their next {@link #checkpoint}, and is thrown once all have ended. They are
 * never interrupted themselves, since that would close the files that they share.
 */
final class Crew implements AutoCloseable {
  /** One thread's part of a job. */
  interface Job {
    void run(int member) throws InterruptedException;
  }

  /** Unwinds a thread that has seen another's failure. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
      super(null, null, false, false);
    }
  }

  /** Threads that each do their own part of every job, so that a part has one writer. */
  final class Team {
    private final List<ExecutorService> members = new ArrayList<>();

    CountDownLatch start(Job job) {
      CountDownLatch done = new CountDownLatch(members.size());
      for (int i = 0; i < members.size(); i++) {
        int member = i;
        members.get(i).execute(() -> perform(job, member, done));
      }
      return done;
    }

    void run(Job job) {
      await(start(job));
      throwIfFailed();
    }
  }

  private final List<ExecutorService> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Team team(String name, int size) {
    Team team = new Team();
    for (int i = 0; i < size; i++) {
      String threadName = "graft-" + name + "-" + i;
      team.members.add(Executors.newSingleThreadExecutor(task -> daemon(task, threadName)));
    }
    threads.addAll(team.members);
    return team;
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  private void perform(Job job, int member, CountDownLatch done) {
    try {
      job.run(member);
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    } finally {
      done.countDown();
    }
  }

  /** Ends the calling thread's job if the run has failed. */
  void checkpoint() {
    if (failure.get() != null) {
      throw new Stopped();
    }
  }

  void await(CountDownLatch done) {
    while (done.getCount() > 0) {
      try {
        done.await();
      } catch (InterruptedException e) {
        failure.compareAndSet(null, interrupted());
      }
    }
  }

  void throwIfFailed() {
    if (Thread.interrupted()) {
      failure.compareAndSet(null, interrupted());
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw interrupted();
    }
  }

  private static GraftException interrupted() {
    return new GraftException(
        Code.INTERRUPTED, "the run was interrupted, and the store is as it was");
  }

  @Override
  public void close() {
    for (ExecutorService thread : threads) {
      thread.shutdown();
    }
  }
}

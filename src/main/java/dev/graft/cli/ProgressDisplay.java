package dev.graft.cli;

import dev.graft.graph.Progress;
import dev.graft.graph.Texts;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once a job has taken a while, and leaves no trace. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int PATIENCE_MILLIS = 700;
  private static final int FRAME_MILLIS = 100;
  private static final int WIDTH = 72;
  private static final int STEPS = 1000;

  private final @Nullable Terminal terminal;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile Phase phase = new Phase("starting", 0, new LongAdder());
  private boolean drawn;

  private record Phase(String name, long total, LongAdder done) {}

  /** With no terminal, it shows nothing. */
  ProgressDisplay(@Nullable Terminal terminal) {
    this.terminal = terminal;
    if (terminal != null) {
      Thread painter = new Thread(this::paint, "graft-progress");
      painter.setDaemon(true);
      painter.start();
    }
  }

  @Override
  public void begin(String name, long total) {
    phase = new Phase(name, total, new LongAdder());
  }

  @Override
  public void advance(long amount) {
    phase.done().add(amount);
  }

  @Override
  public void close() {
    hide();
  }

  /** Takes the bar away for good, so that the line is free for results. */
  synchronized void hide() {
    closed.countDown();
    if (drawn && terminal != null) {
      terminal.overwrite("");
      drawn = false;
    }
  }

  private void paint() {
    try {
      if (closed.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        return;
      }
      while (closed.getCount() > 0) {
        paint(phase);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void paint(Phase shown) throws InterruptedException {
    try (ProgressBar bar = Bars.of(shown.name(), this)) {
      do {
        double share = shown.total() <= 0 ? 0 : shown.done().doubleValue() / (double) shown.total();
        bar.stepTo(Math.round(Math.min(share, 1) * STEPS));
      } while (!closed.await(FRAME_MILLIS, TimeUnit.MILLISECONDS) && shown.equals(phase));
    }
  }

  private synchronized void draw(String line) {
    if (closed.getCount() > 0 && terminal != null) {
      terminal.overwrite(line);
      drawn = true;
    }
  }

  /** The library's side, in a class of its own so that a short job never loads it. */
  private static final class Bars implements ProgressBarConsumer {
    private final ProgressDisplay display;

    private Bars(ProgressDisplay display) {
      this.display = display;
    }

    static ProgressBar of(String name, ProgressDisplay display) {
      return new ProgressBarBuilder()
          .setTaskName(Texts.printable(name))
          .setInitialMax(STEPS)
          .setStyle(ProgressBarStyle.ASCII)
          .setUpdateIntervalMillis(FRAME_MILLIS)
          .continuousUpdate()
          .setConsumer(new Bars(display))
          .build();
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public void accept(String rendered) {
      // Each phase counts in a unit of its own, so only the share and the times mean something.
      display.draw(rendered.replaceFirst("\\s+\\d+/" + STEPS, ""));
    }

    @Override
    public void close() {}
  }
}

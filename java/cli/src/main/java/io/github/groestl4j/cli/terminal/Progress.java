package io.github.groestl4j.cli.terminal;

import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/** Counts the bytes hashed and, on a terminal, shows a bar once the work proves long. */
public final class Progress implements AutoCloseable {
  private static final long DELAY_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 125_000_000;

  private final Output output;
  private final LongAdder done = new LongAdder();
  private final long start = System.nanoTime();
  private volatile long total = ProgressLine.UNKNOWN;
  private boolean isClosed;

  private Progress(Output output) {
    this.output = output;
  }

  /** The total, in bytes, is asked for only if the bar is shown, and on a thread of its own. */
  public static Progress start(Output output, LongSupplier total, boolean readsStandardInput) {
    Progress progress = new Progress(output);
    if (Host.isTerminal(Host.ERR) && !"dumb".equals(System.getenv("TERM"))) {
      boolean isTyping = readsStandardInput && Host.isTerminal(Host.IN);
      if (!isTyping) {
        new Thread(() -> progress.show(total)).start();
      }
    }
    return progress;
  }

  public void add(int bytes) {
    done.add(bytes);
  }

  private void show(LongSupplier measure) {
    LockSupport.parkNanos(DELAY_NANOS);
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    } catch (IllegalStateException e) {
      return; // the work is over
    }
    new Thread(() -> total = measure.getAsLong()).start();
    do {
      LockSupport.parkNanos(REDRAW_NANOS);
    } while (draw());
  }

  private synchronized boolean draw() {
    if (!isClosed) {
      output.showProgress(ProgressLine.of(done.sum(), total, (System.nanoTime() - start) / 1e9));
    }
    return !isClosed;
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    output.eraseProgress();
  }
}

package io.github.groestl4j.cli.files;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.terminal.Output;
import io.github.groestl4j.cli.terminal.Progress;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;

/** Hashes files on several threads, and reports on the caller's, in order and in bounded memory. */
public final class Pipeline {
  /** Is told how one file went. */
  public interface Listener {
    void hashed(FileName name, byte[] digest);

    void failed(FileName name, IOException failure);
  }

  /** The bytes that waiting steps may hold, counting each as its name and {@link #STEP_BYTES}. */
  private static final int WINDOW_BYTES = 1 << 20;

  private static final int HEAP_PER_THREAD = 1 << 20;
  private static final int STEP_BYTES = 400;
  private static final long NAP_NANOS = 1_000_000;

  private record Step(Future<?> work, int bytes, Runnable report) {}

  private final Queue<Step> steps = new ArrayDeque<>();

  /** To notice a FIFO that is named twice, whose bytes two readers would split. */
  private final Set<String> waiting = new HashSet<>();

  private final ExecutorService workers;
  private final ThreadLocal<Digester> digesters;
  private final Output output;
  private int heldBytes;

  public Pipeline(Kernel kernel, int threads, Progress progress, Output output) {
    ReadAhead readAhead = new ReadAhead(threads > 1);
    long affordable = Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD;
    workers = Workers.start((int) Math.max(1, Math.min(threads, affordable)));
    digesters = ThreadLocal.withInitial(() -> new Digester(kernel, progress, readAhead));
    this.output = output;
  }

  public void hash(FileName name, Algorithm algorithm, Listener listener) {
    FutureTask<byte[]> work = new FutureTask<>(() -> digesters.get().digest(name, algorithm));
    if (name.mayBeShared() || (!waiting.add(name.bytes()) && !name.isRegularFile())) {
      finish();
      output.flush();
      work.run();
    } else {
      workers.execute(work);
    }
    add(new Step(work, STEP_BYTES + name.bytes().length(), () -> report(name, work, listener)));
  }

  private void report(FileName name, Future<byte[]> work, Listener listener) {
    waiting.remove(name.bytes());
    try {
      listener.hashed(name, Workers.await(work));
    } catch (IOException e) {
      listener.failed(name, e);
    }
  }

  /** Prints a message in its turn. */
  public void error(String message) {
    Future<?> nothing = CompletableFuture.completedFuture(null);
    add(new Step(nothing, STEP_BYTES + message.length(), () -> output.error(message)));
  }

  /** Waits for, and reports, all that was handed in. */
  public void finish() {
    reportDownTo(0);
  }

  private void add(Step step) {
    steps.add(step);
    heldBytes += step.bytes;
    reportDownTo(WINDOW_BYTES);
  }

  private void reportDownTo(int limit) {
    for (Step next; (next = steps.peek()) != null && (next.work.isDone() || heldBytes > limit); ) {
      if (!next.work.isDone()) {
        // To be woken for each small file would cost more than hashing it.
        LockSupport.parkNanos(NAP_NANOS);
      }
      if (!next.work.isDone()) {
        output.flush();
      }
      heldBytes -= steps.remove().bytes;
      next.report.run();
    }
  }
}

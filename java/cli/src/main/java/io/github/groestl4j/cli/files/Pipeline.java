package io.github.groestl4j.cli.files;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.terminal.Output;
import io.github.groestl4j.cli.terminal.Progress;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;

/**
 * Hashes files on several threads, and reports the results on the caller's thread, in the order in
 * which the files were submitted. It holds a bounded amount of pending work.
 */
public final class Pipeline {
  /** Receives the result of hashing one file. */
  public interface Listener {
    void hashed(FileName name, byte[] digest);

    void failed(FileName name, IOException failure);
  }

  /**
   * The most memory that unreported steps may hold before the caller has to wait. Each step counts
   * as the length of its file name or message, plus {@link #STEP_BYTES}.
   */
  private static final int WINDOW_BYTES = 1 << 20;

  private static final int HEAP_PER_THREAD = 1 << 20;
  private static final int STEP_BYTES = 400;
  private static final long NAP_NANOS = 1_000_000;

  /**
   * A result or message that waits for its turn to be reported. Steps are classes rather than
   * lambdas, because linking each lambda slows startup.
   */
  private interface Step {
    boolean isDone();

    int textLength();

    void report();
  }

  private final class Hashing implements Step, Callable<byte[]> {
    private final FutureTask<byte[]> work = new FutureTask<>(this);
    private final FileName name;
    private final Groestl function;
    private final Listener listener;

    Hashing(FileName name, Groestl function, Listener listener) {
      this.name = name;
      this.function = function;
      this.listener = listener;
    }

    @Override
    public byte[] call() throws IOException {
      if (digesters.get() == null) {
        digesters.set(new Digester(kernel, progress, readAhead));
      }
      return digesters.get().digest(name, function);
    }

    @Override
    public boolean isDone() {
      return work.isDone();
    }

    @Override
    public int textLength() {
      return name.bytes().length();
    }

    @Override
    public void report() {
      waiting.remove(name.bytes());
      try {
        listener.hashed(name, Workers.await(work));
      } catch (IOException e) {
        listener.failed(name, e);
      }
    }
  }

  private record Message(String text, Output output) implements Step {
    @Override
    public boolean isDone() {
      return true;
    }

    @Override
    public int textLength() {
      return text.length();
    }

    @Override
    public void report() {
      output.error(text);
    }
  }

  private final Queue<Step> steps = new ArrayDeque<>();

  /**
   * The names of the files that are not yet reported. They reveal a FIFO that is named twice, which
   * two threads must not read at once, since each would get only some of its bytes.
   */
  private final Set<String> waiting = new HashSet<>();

  private final Workers workers;

  @SuppressWarnings("ThreadLocalUsage") // a run has one pipeline
  private final ThreadLocal<Digester> digesters = new ThreadLocal<>();

  private final Kernel kernel;
  private final ReadAhead readAhead;
  private final Progress progress;
  private final Output output;
  private int heldBytes;

  public Pipeline(Kernel kernel, int threads, Progress progress, Output output) {
    long affordable = Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD;
    workers = new Workers((int) Math.max(1, Math.min(threads, affordable)));
    readAhead = new ReadAhead(threads > 1);
    this.kernel = kernel;
    this.progress = progress;
    this.output = output;
  }

  public void hash(FileName name, Groestl function, Listener listener) {
    Hashing step = new Hashing(name, function, listener);
    if (name.mayBeShared() || (!waiting.add(name.bytes()) && !name.isRegularFile())) {
      finish();
      output.flush();
      step.work.run();
    } else {
      workers.execute(step.work);
    }
    add(step);
  }

  /** Prints an error message after the results of all the files submitted so far. */
  public void error(String message) {
    add(new Message(message, output));
  }

  /** Waits until all the files submitted so far are hashed, and reports every pending step. */
  public void finish() {
    reportDownTo(0);
  }

  private void add(Step step) {
    steps.add(step);
    heldBytes += STEP_BYTES + step.textLength();
    reportDownTo(WINDOW_BYTES);
  }

  private void reportDownTo(int limit) {
    for (Step next; (next = steps.peek()) != null && (next.isDone() || heldBytes > limit); ) {
      if (!next.isDone()) {
        // Sleep briefly, so that several files can finish. Blocking on each small file and being
        // woken would cost more than hashing the file.
        LockSupport.parkNanos(NAP_NANOS);
      }
      if (!next.isDone()) {
        output.flush();
      }
      heldBytes -= STEP_BYTES + steps.remove().textLength();
      next.report();
    }
  }
}

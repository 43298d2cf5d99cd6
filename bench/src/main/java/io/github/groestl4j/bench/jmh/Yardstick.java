package io.github.groestl4j.bench;

import io.github.groestl4j.bench.duel.Duel;
import io.github.groestl4j.bench.duel.Job;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Measures how much other work disturbs each iteration of a fork. Two disturbed forks can agree
 * with each other, so their agreement alone does not show that a figure is right.
 *
 * <p>Work on this system shows in the thread's CPU time. Work on the same physical core, which may
 * belong to another virtual machine, shows only as lost speed. So each iteration starts by timing a
 * loop that is the same in every fork: the kernel {@code table}, which a shared core slows more
 * than any other. A loop in Java would not do, since its speed differs from one compilation to
 * another.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Yardstick {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final String JOB = Job.name(Job.Way.ARRAY, 256, 32 * 1024, 1);

  private static @Nullable Supplier<?> loop;

  private long loopNanos;
  private long wallNanos;
  private long cpuNanos;

  /**
   * Loads a second copy of the library, so that the contender's choice of kernel and its compiled
   * code stay apart from the yardstick's. Call this before the contender first hashes.
   */
  static synchronized void load() throws Exception {
    if (loop == null) {
      try {
        loop = Duel.loadAndCall("table@", JOB);
      } catch (IllegalStateException noNativeLibrary) {
        loop = Duel.loadAndCall("java@", JOB);
      }
    }
  }

  @Setup(Level.Iteration)
  public void start() {
    long before = System.nanoTime();
    Objects.requireNonNull(Objects.requireNonNull(loop).get(), "the digest");
    wallNanos = System.nanoTime();
    loopNanos = wallNanos - before;
    cpuNanos = THREADS.getCurrentThreadCpuTime();
  }

  @TearDown(Level.Iteration)
  public void stop() {
    cpuNanos = THREADS.getCurrentThreadCpuTime() - cpuNanos;
    wallNanos = System.nanoTime() - wallNanos;
  }

  /** JMH reports each public method of this class as a counter. */
  public long loopNanos() {
    return loopNanos;
  }

  public long wallNanos() {
    return wallNanos;
  }

  public long cpuNanos() {
    return cpuNanos;
  }
}

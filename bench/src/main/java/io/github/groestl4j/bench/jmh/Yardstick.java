package io.github.groestl4j.bench.jmh;

import fr.cryptohash.Groestl256;
import io.github.groestl4j.internal.loader.NativeBridge;
import io.github.groestl4j.internal.loader.NativeLibrary;
import io.github.groestl4j.internal.loader.UnavailableException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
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
 * belong to another virtual machine, shows only as lost speed. So each iteration ends by timing a
 * loop that is the same in every fork: the kernel {@code table}, which a shared core slows more
 * than any other. A loop in Java would not do, since its speed differs from one compilation to
 * another.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Yardstick {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Runnable loop = newLoop();
  private long wallStart;
  private long cpuStart;

  // JMH reports each public field as a counter.
  public long loopNanos;
  public long wallNanos;
  public long cpuNanos;

  /** The loop calls the bridge directly, so that it shares no Java code with the contender. */
  private static Runnable newLoop() {
    byte[] blocks = new byte[32 * 1024];
    try {
      int table = NativeBridge.selector(NativeLibrary.require().find("table", "any"), false);
      return () -> NativeBridge.absorb(table, blocks, blocks, 0, blocks.length / 64);
    } catch (UnavailableException noNativeLibrary) {
      return () -> blocks[0] = new Groestl256().digest(blocks)[0];
    }
  }

  @Setup(Level.Iteration)
  public void start() {
    wallStart = System.nanoTime();
    cpuStart = THREADS.getCurrentThreadCpuTime();
  }

  @TearDown(Level.Iteration)
  public void stop() {
    cpuNanos = THREADS.getCurrentThreadCpuTime() - cpuStart;
    wallNanos = System.nanoTime() - wallStart;
    loop.run();
    loopNanos = System.nanoTime() - wallStart - wallNanos;
  }
}

package io.github.groestl4j.bench.plain;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.bench.work.Calls;
import io.github.groestl4j.bench.work.Work;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A plain program that hashes with one contender, as a user's program does. It runs on Java 8 and
 * on Android. The arguments are the name of a {@link Work}, and the contender.
 *
 * <p>It prints the picoseconds of its first call, and the hash code of that call's digests. Then,
 * for each byte that it reads, it hashes for that many {@link #MILLISECONDS_PER_UNIT}, and prints
 * the picoseconds per call in the fastest turn of that time. The times are whole numbers, because
 * the Android runtime that scripts/art builds cannot format a fraction.
 */
public final class Program {
  static final int MILLISECONDS_PER_UNIT = 10;

  /** The exit status if the jar, being that of another commit, cannot do the work. */
  static final int LACKS_API = 3;

  /** A turn is so short that, even on a busy machine, some turns are not interrupted. */
  private static final double TURN_NANOS = 3e5;

  private Program() {}

  public static void main(String[] arguments) throws Exception {
    Supplier<?> call = Calls.of(arguments[1], Work.named(arguments[0]));
    long start = System.nanoTime();
    Object digests = firstCall(call);
    double best = (double) (System.nanoTime() - start);
    if (arguments[1].isEmpty() && !Kernel.named("table").isAvailable()) {
      System.err.println("bench: warning: a jar has fallen back to Java");
    }
    System.out.println((long) (1000 * best));
    System.out.println(Arrays.hashCode(Work.joined(digests)));
    for (int units; (units = System.in.read()) >= 0; ) {
      long end = System.nanoTime() + 1_000_000L * MILLISECONDS_PER_UNIT * units;
      best = turn(call, best);
      while (System.nanoTime() - end < 0) {
        best = Math.min(best, turn(call, best));
      }
      System.out.println((long) (1000 * best));
    }
  }

  private static Object firstCall(Supplier<?> call) {
    try {
      return call.get();
    } catch (NoSuchFieldError | NoSuchMethodError e) {
      System.exit(LACKS_API);
      throw e;
    }
  }

  /** Runs one turn of a call that takes about {@code expectedNanos}, and returns what it took. */
  private static double turn(Supplier<?> call, double expectedNanos) {
    int times = 1 + (int) (TURN_NANOS / expectedNanos);
    long start = System.nanoTime();
    for (int i = 0; i < times; i++) {
      if (call.get() == null) {
        throw new IllegalStateException("no digest");
      }
    }
    return Math.max(1, (System.nanoTime() - start) / (double) times);
  }
}

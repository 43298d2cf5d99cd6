package io.github.groestl4j.cli.report;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * Times several hash functions in short, alternating turns, so that a change in the CPU's clock
 * speed or load affects them all alike.
 */
final class Speeds {
  static final int MESSAGE_BYTES = 128 * 1024;

  private static final long SLICE_NANOS = 10_000_000;

  private Speeds() {}

  /** Returns each function's MB/s in its best turn. */
  static double[] of(List<UnaryOperator<byte[]>> functions, double seconds) {
    byte[] message = new byte[MESSAGE_BYTES];
    new Random(0).nextBytes(message);
    double[] best = new double[functions.size()];
    long end = System.nanoTime() + (long) (seconds * 1e9);
    do {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.max(best[i], turn(functions.get(i), message));
      }
    } while (System.nanoTime() - end < 0);
    return best;
  }

  private static double turn(UnaryOperator<byte[]> function, byte[] message) {
    long start = System.nanoTime();
    long bytes = 0;
    long nanos;
    do {
      message[0] ^= function.apply(message)[0];
      bytes += message.length;
      nanos = System.nanoTime() - start;
    } while (nanos < SLICE_NANOS);
    return 1000.0 * bytes / nanos;
  }
}

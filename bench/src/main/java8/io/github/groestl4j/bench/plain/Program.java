package io.github.groestl4j.bench.duel;

import java.io.IOException;
import java.util.Arrays;

/**
 * A plain program that hashes with one contender, as a user's program does. It runs on Java 8 and
 * on Android. The arguments are a {@link Job} and either {@code saphir} or a kernel's name.
 *
 * <p>It prints the picoseconds of its first call, and the hash code of that call's digest. Then,
 * for each byte that it reads, it hashes for that many {@link #MILLISECONDS_PER_UNIT}, and prints
 * the picoseconds per call in the fastest turn of that time. So several such JVMs can take turns.
 */
public final class Solo {
  public static final int MILLISECONDS_PER_UNIT = 10;

  private Solo() {}

  public static void main(String[] arguments) throws IOException {
    System.setProperty(Job.KERNEL_PROPERTY, arguments[1]);
    Job job = new Job(arguments[0], arguments[1].equals(Job.SAPHIR));
    long start = System.nanoTime();
    byte[] digest = job.get();
    Turns.print((double) (System.nanoTime() - start));
    System.out.println(Arrays.hashCode(digest));
    for (int units; (units = System.in.read()) >= 0; ) {
      long end = System.nanoTime() + 1_000_000L * MILLISECONDS_PER_UNIT * units;
      double best = Turns.UNKNOWN;
      do {
        best = Math.min(best, Turns.time(job, best));
      } while (System.nanoTime() - end < 0);
      Turns.print(best);
    }
  }
}

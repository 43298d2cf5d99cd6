package io.github.groestl4j.bench.plain;

import io.github.groestl4j.bench.plain.Starts.Contender;
import io.github.groestl4j.bench.work.Way;
import io.github.groestl4j.bench.work.Work;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** Measures this build's speed as a multiple of another groestl4j jar's, for --against. */
public final class Against {
  private static final int COLD_STARTS = 41;

  /** With fewer starts, one odd JVM would hide a difference of a few percent. */
  private static final int FEWEST_STARTS = 7;

  private static final List<Work> WORKS =
      List.of(
          new Work(Way.ARRAY, 256, Work.MIB),
          new Work(Way.ARRAY, 512, Work.MIB),
          new Work(Way.ARRAY, 256, 64),
          new Work(Way.ARRAY, 512, 64),
          new Work(Way.ARRAY, 256, 1024),
          Work.HEADER,
          new Work(Way.DIRECT, 256, 64),
          new Work(Way.JCA, 256, 64),
          new Work(Way.HMAC, 512, 64),
          new Work(Way.PACKED, 256, 64),
          new Work(Way.PACKED, 256, 1024),
          new Work(Way.PACKED, 512, 80),
          new Work(Way.PACKED, Work.COIN, 80));

  private Against() {}

  /** The other jar is given as {@code KERNEL@JAR}. If KERNEL is empty, that jar chooses its own. */
  public static RatioTable measure(
      String other, List<String> kernels, JavaRuntime runtime, int forks) throws IOException {
    String[] kernelAndJar = other.split("@", 2);
    String ownJar = JavaRuntime.ownJar();
    List<Contender> contenders = new ArrayList<>();
    contenders.add(new Contender(kernelAndJar[0], kernelAndJar[1]));
    kernels.forEach(kernel -> contenders.add(new Contender(kernel, ownJar)));
    RatioTable table = new RatioTable(Math.max(FEWEST_STARTS, forks), new LinkedHashMap<>());
    for (Work work : WORKS) {
      System.err.println(work.describe());
      try {
        table.add(work.describe(), kernels, Starts.warm(runtime, work, contenders, table.starts()));
      } catch (UnsupportedOperationException e) {
        System.err.println("bench: warning: left out, since " + e.getMessage());
      }
    }
    // Each jar chooses its own kernel for its first hash, as it does for a user.
    List<Contender> choosing =
        List.of(new Contender("", kernelAndJar[1]), new Contender("", ownJar));
    List<Ratio> first = Starts.cold(runtime, new Work(Way.ARRAY, 256, 0), choosing, COLD_STARTS);
    table.add("The first hash of a new JVM", kernels.subList(0, 1), first);
    return table;
  }
}

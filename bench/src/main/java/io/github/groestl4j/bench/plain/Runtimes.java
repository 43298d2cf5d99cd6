package io.github.groestl4j.bench.plain;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.bench.plain.Starts.Contender;
import io.github.groestl4j.bench.work.Peers;
import io.github.groestl4j.bench.work.Way;
import io.github.groestl4j.bench.work.Work;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Measures our kernels' speed as a multiple of saphir's on each runtime, for --runtimes. */
public final class Runtimes {
  private static final String FALLBACK = "java-bitslice";
  private static final int FEWEST_STARTS = 3;
  private static final int COLD_STARTS = 5;

  private Runtimes() {}

  /** A cell that is filled once for each width has the ratios of Grøstl-256 and of Grøstl-512. */
  public static RatioTable measure(int forks) throws IOException {
    RatioTable table = new RatioTable(Math.max(FEWEST_STARTS, forks), new LinkedHashMap<>());
    for (JavaRuntime runtime : JavaRuntime.values()) {
      System.err.println(runtime.label());
      for (int bits : List.of(256, 512)) {
        Work mib = new Work(Way.ARRAY, bits, Work.MIB);
        List<Ratio> first = Starts.cold(runtime, mib, afterSaphir(List.of(FALLBACK)), COLD_STARTS);
        table.add(runtime.label(), List.of("`" + FALLBACK + "`, first MiB"), first);
        addWarm(
            table, runtime, new Work(Way.ARRAY, bits, 32 * 1024), "", FALLBACK, "java", "java32");
      }
      addWarm(table, runtime, Work.HEADER, ", a header", FALLBACK);
      addWarm(table, runtime, new Work(Way.HMAC, 512, 64), ", HMAC", FALLBACK);
    }
    return table;
  }

  private static List<Contender> afterSaphir(List<String> kernels) {
    Stream<String> names = Stream.concat(Stream.of(Peers.SAPHIR), kernels.stream());
    return names.map(name -> new Contender(name, "")).toList();
  }

  /** Adds a column for each of these Java kernels, and one for the preferred kernel. */
  private static void addWarm(
      RatioTable table, JavaRuntime runtime, Work work, String suffix, String... inJava)
      throws IOException {
    List<String> kernels =
        Stream.concat(Stream.of(inJava), Stream.of(Kernel.preferred().name())).distinct().toList();
    List<String> columns = kernels.stream().map(name -> "`" + name + "`" + suffix).toList();
    table.add(
        runtime.label(), columns, Starts.warm(runtime, work, afterSaphir(kernels), table.starts()));
  }
}

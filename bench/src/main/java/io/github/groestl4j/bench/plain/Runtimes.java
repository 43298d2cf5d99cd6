package io.github.groestl4j.bench;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.bench.duel.Job;
import io.github.groestl4j.bench.duel.Job.Way;
import io.github.groestl4j.cli.timing.CpuModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares the Java kernels and the preferred native kernel with saphir, on each {@link
 * JavaRuntime}. Each contender has plain JVMs of its own, because a JIT compiler treats code
 * differently beside other code or inside a harness.
 */
final class Runtimes {
  private static final int FEWEST_STARTS = 3;
  private static final int COLD_STARTS = 5;

  /** A JVM hashes for this long before it is timed, so that a late change of speed is seen. */
  private static final int SETTLING_MILLISECONDS = 1000;

  private static final int VISITS = 20;
  private static final int VISIT_MILLISECONDS = 20;

  /** Starts really differ if the slowest takes this many times as long as the fastest. */
  private static final double REAL_DIFFERENCE = 1.1;

  private static final List<String> LONG =
      Plan.BITS.stream().map(bits -> Job.name(Way.ARRAY, bits, 32 * 1024, 1)).toList();
  private static final List<String> HEADER = List.of(Job.name(Way.COIN, 512, 80, 1));
  private static final List<String> HMAC = List.of(Job.name(Way.HMAC, 512, 64, 1));

  private record Column(String head, String kernel, List<String> jobs) {}

  private record Entry(String job, String contender) {}

  private Runtimes() {}

  static String report(int forks) throws IOException {
    int starts = Math.max(FEWEST_STARTS, forks);
    String best = Kernel.preferred().name();
    List<Column> columns =
        List.of(
            new Column("`java`", "java", LONG),
            new Column("`java`, a header", "java", HEADER),
            new Column("`java32`", "java32", LONG),
            new Column("`java-bitslice`", "java-bitslice", LONG),
            new Column("`java-bitslice`, HMAC", "java-bitslice", HMAC),
            new Column("native", best, LONG),
            new Column("native, a header", best, HEADER),
            new Column("native, HMAC", best, HMAC));
    StringBuilder text = new StringBuilder(method(best, starts));
    List<String> heads = new ArrayList<>(List.of("runtime", "`java`, first MiB"));
    columns.forEach(column -> heads.add(column.head()));
    text.append(Table.head(heads));
    for (JavaRuntime runtime : JavaRuntime.values()) {
      System.err.println(runtime.label());
      List<String> cells = new ArrayList<>(List.of(runtime.label(), firstMib(runtime)));
      Map<Entry, double[]> nanos = timeStarts(runtime, entries(columns), starts);
      columns.forEach(column -> cells.add(cell(column, nanos)));
      text.append(Table.row(cells));
    }
    return text.toString();
  }

  private static String method(String best, int starts) {
    return """
    Speed as a multiple of saphir's on the same runtime, on %s, where the native kernel is `%s`. \
    A pair is Grøstl-256 / 512 on 32 KiB, and an HMAC is Grøstl-512 of 64 bytes. Each contender \
    runs in %d plain JVMs of its own. After hashing for %d ms, the JVMs take turns, and each \
    one's fastest turn counts. A figure compares the medians, or is a range where the starts of \
    either side differ by over %d%%. The first MiB includes loading the classes, and compares \
    the medians of %d new JVMs each.

    """
        .formatted(
            CpuModel.current(),
            best,
            starts,
            SETTLING_MILLISECONDS,
            Math.round(100 * (REAL_DIFFERENCE - 1)),
            COLD_STARTS);
  }

  private static List<Entry> entries(List<Column> columns) {
    return columns.stream()
        .flatMap(
            column ->
                column.jobs().stream()
                    .flatMap(
                        job ->
                            Stream.of(new Entry(job, Job.SAPHIR), new Entry(job, column.kernel()))))
        .distinct()
        .toList();
  }

  /**
   * Returns the nanoseconds per call of each start of each entry. All the JVMs stay alive and take
   * turns, so that a busy spell slows them all alike, and cannot pass for a slow start.
   */
  private static Map<Entry, double[]> timeStarts(
      JavaRuntime runtime, List<Entry> entries, int starts) throws IOException {
    List<PlainJvm> jvms = new ArrayList<>();
    try {
      for (Entry entry : entries) {
        for (int start = 0; start < starts; start++) {
          jvms.add(new PlainJvm(runtime, entry.job(), entry.contender()));
        }
      }
      settle(jvms);
      double[] best = new double[jvms.size()];
      Arrays.fill(best, Double.POSITIVE_INFINITY);
      for (int visit = 0; visit < VISITS * best.length; visit++) {
        int i = visit % best.length;
        jvms.get(i).hashFor(VISIT_MILLISECONDS);
        best[i] = Math.min(best[i], jvms.get(i).awaitNanos());
      }
      Map<Entry, double[]> nanos = new LinkedHashMap<>();
      for (int i = 0; i < entries.size(); i++) {
        nanos.put(entries.get(i), Arrays.copyOfRange(best, i * starts, (i + 1) * starts));
      }
      return nanos;
    } finally {
      jvms.forEach(PlainJvm::close);
    }
  }

  /** Nothing is timed yet, so two JVMs may hash at once. */
  private static void settle(List<PlainJvm> jvms) throws IOException {
    for (int first = 0; first < jvms.size(); first += 2) {
      List<PlainJvm> pair = jvms.subList(first, Math.min(first + 2, jvms.size()));
      for (PlainJvm jvm : pair) {
        jvm.hashFor(SETTLING_MILLISECONDS);
      }
      for (PlainJvm jvm : pair) {
        jvm.awaitNanos();
      }
    }
  }

  private static String cell(Column column, Map<Entry, double[]> nanos) {
    return column.jobs().stream()
        .map(
            job ->
                ratio(
                    Objects.requireNonNull(nanos.get(new Entry(job, Job.SAPHIR))),
                    Objects.requireNonNull(nanos.get(new Entry(job, column.kernel())))))
        .collect(Collectors.joining(" / "));
  }

  /** Returns our speed as a multiple of theirs, from the time per call in each start. */
  static String ratio(double[] theirs, double[] ours) {
    DoubleSummaryStatistics their = Arrays.stream(theirs).summaryStatistics();
    DoubleSummaryStatistics our = Arrays.stream(ours).summaryStatistics();
    if (Math.max(their.getMax() / their.getMin(), our.getMax() / our.getMin()) <= REAL_DIFFERENCE) {
      return Report.number(Duels.median(theirs) / Duels.median(ours));
    }
    return Report.number(their.getMin() / our.getMax())
        + "–"
        + Report.number(their.getMax() / our.getMin());
  }

  private static String firstMib(JavaRuntime runtime) throws IOException {
    List<String> ratios = new ArrayList<>();
    for (int bits : Plan.BITS) {
      String job = Job.name(Way.ARRAY, bits, Plan.MIB, 1);
      double[] theirs = new double[COLD_STARTS];
      double[] ours = new double[COLD_STARTS];
      for (int i = 0; i < COLD_STARTS; i++) {
        theirs[i] = firstCall(runtime, job, Job.SAPHIR);
        ours[i] = firstCall(runtime, job, "java");
      }
      ratios.add(Report.number(Duels.median(theirs) / Duels.median(ours)));
    }
    return String.join(" / ", ratios);
  }

  private static double firstCall(JavaRuntime runtime, String job, String contender)
      throws IOException {
    try (PlainJvm jvm = new PlainJvm(runtime, job, contender)) {
      return jvm.firstCallNanos();
    }
  }
}

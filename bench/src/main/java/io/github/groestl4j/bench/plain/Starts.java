package io.github.groestl4j.bench.plain;

import io.github.groestl4j.bench.work.Work;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Times contenders, each in several plain JVMs of its own, because a JIT compiler treats code
 * differently beside other code or inside a harness. A start is one such JVM.
 */
final class Starts {
  /** A JVM hashes for this long before it is timed, so that a late change of speed is seen. */
  private static final int SETTLING_MILLISECONDS = 1000;

  private static final int VISIT_MILLISECONDS = 10;
  private static final int FEWEST_VISITS = 30;
  private static final int MOST_VISITS = 300;

  /** A start's fastest turn is confirmed if another visit has a turn within this factor of it. */
  private static final double AGREEMENT = 1.005;

  /**
   * A kernel or a peer.
   *
   * @param name as the class Calls takes it
   * @param jar the groestl4j jar to use, or an empty string for the copy in the benchmarks' jar
   */
  record Contender(String name, String jar) {}

  private Starts() {}

  /**
   * Returns the speed of each contender after the first, as a multiple of the first one's. A
   * start's figure is its fastest turn. All the JVMs stay alive and are visited in rotation, so
   * that a busy spell slows them all alike. The visits go on, up to a limit, until every start's
   * figure is confirmed.
   */
  static List<Ratio> warm(JavaRuntime runtime, Work work, List<Contender> contenders, int starts)
      throws IOException {
    List<PlainJvm> jvms = new ArrayList<>();
    try {
      for (int i = 0; i < starts * contenders.size(); i++) {
        jvms.add(new PlainJvm(runtime, work, contenders.get(i % contenders.size())));
      }
      settle(jvms);
      for (int n = 0; n < FEWEST_VISITS || (n < MOST_VISITS && !areConfirmed(jvms)); n++) {
        for (PlainJvm jvm : jvms) {
          jvm.hashFor(VISIT_MILLISECONDS);
          jvm.awaitVisit();
        }
      }
      double[][] nanos = new double[contenders.size()][starts];
      for (int i = 0; i < jvms.size(); i++) {
        nanos[i % nanos.length][i / nanos.length] = jvms.get(i).visits.get(0) / work.messageCount();
      }
      return ratios(nanos);
    } finally {
      jvms.forEach(PlainJvm::close);
    }
  }

  private static boolean areConfirmed(List<PlainJvm> jvms) {
    return jvms.stream().allMatch(jvm -> jvm.visits.get(1) <= AGREEMENT * jvm.visits.get(0));
  }

  /** Nothing is timed yet, so two JVMs may hash at once. */
  private static void settle(List<PlainJvm> jvms) throws IOException {
    for (int first = 0; first < jvms.size(); first += 2) {
      List<PlainJvm> pair = jvms.subList(first, Math.min(first + 2, jvms.size()));
      for (PlainJvm jvm : pair) {
        jvm.hashFor(SETTLING_MILLISECONDS);
      }
      for (PlainJvm jvm : pair) {
        jvm.awaitVisit();
        jvm.visits.clear();
      }
    }
  }

  /** The same as {@link #warm}, but a start's figure is its first call. */
  static List<Ratio> cold(JavaRuntime runtime, Work work, List<Contender> contenders, int starts)
      throws IOException {
    double[][] nanos = new double[contenders.size()][starts];
    for (int start = 0; start < starts; start++) {
      for (int i = 0; i < nanos.length; i++) {
        try (PlainJvm jvm = new PlainJvm(runtime, work, contenders.get(i))) {
          nanos[i][start] = jvm.firstCallNanos;
        }
      }
    }
    return ratios(nanos);
  }

  private static List<Ratio> ratios(double[][] nanos) {
    return Arrays.stream(nanos).skip(1).map(ours -> Ratio.of(nanos[0], ours)).toList();
  }
}

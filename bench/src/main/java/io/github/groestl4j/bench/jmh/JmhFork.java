package io.github.groestl4j.bench;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Version;

/** Runs one fork of JMH on one case. */
final class JmhFork {
  private static final int WARM_UPS = 10;
  private static final int WARM_UP_MILLISECONDS = 30;

  /** Of many short iterations, some are likely to run undisturbed by other work on the machine. */
  private static final int MOST_ITERATIONS = 60;

  private static final int MILLISECONDS = 3;

  /** An iteration lasts at least one call, so a case with long calls gets fewer iterations. */
  private static final int MOST_BYTES = 16 * Plan.MIB;

  private static final int FEWEST_ITERATIONS = 3;

  /** Even on an idle machine, JMH's own thread takes a little of each iteration's time. */
  private static final double FULL_SHARE = 0.9;

  static final String METHOD =
      "JMH %s. A fork has up to %d iterations of %d ms, after %d ms to warm up"
          .formatted(
              Version.getPlainVersion(),
              MOST_ITERATIONS,
              MILLISECONDS,
              WARM_UPS * WARM_UP_MILLISECONDS);

  private JmhFork() {}

  static Timing run(Case timed) throws RunnerException {
    Collection<IterationResult> iterations =
        new Runner(options(timed)).runSingle().getAggregatedResult().getIterationResults();
    IterationResult fastest =
        iterations.stream().min(Comparator.comparingDouble(JmhFork::nanos)).orElseThrow();
    // One quiet iteration in eight is enough for the fastest iteration to be undisturbed.
    double loop = counter(iterations, "loopNanos").sorted().toArray()[iterations.size() / 8];
    double share = counter(iterations, "cpuNanos").sum() / counter(iterations, "wallNanos").sum();
    return new Timing(nanos(fastest), loop / Math.min(1, share / FULL_SHARE));
  }

  private static double nanos(IterationResult iteration) {
    return iteration.getPrimaryResult().getScore();
  }

  private static DoubleStream counter(Collection<IterationResult> iterations, String name) {
    return iterations.stream()
        .flatMap(iteration -> iteration.getRawSecondaryResults().get(name).stream())
        .mapToDouble(result -> result.getScore());
  }

  private static Options options(Case timed) {
    int calls =
        Math.max(FEWEST_ITERATIONS, MOST_BYTES / Math.max(1, timed.length() * timed.messages()));
    return new OptionsBuilder()
        .include(HashBenchmark.class.getSimpleName() + ".watched")
        .param("contender", timed.contender())
        .param("work", timed.work().name())
        .param("bits", String.valueOf(timed.bits()))
        .param("length", String.valueOf(timed.length()))
        .threads(timed.threads())
        .syncIterations(timed.threads() > 1)
        .forks(1)
        .warmupIterations(Math.min(WARM_UPS, calls))
        .warmupTime(TimeValue.milliseconds(WARM_UP_MILLISECONDS))
        .measurementIterations(Math.min(MOST_ITERATIONS, calls))
        .measurementTime(TimeValue.milliseconds(MILLISECONDS))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }
}

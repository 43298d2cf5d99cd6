package io.github.groestl4j.bench.jmh;

import io.github.groestl4j.bench.work.Work;
import java.util.Collection;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one fork of JMH on one row. */
final class JmhFork {
  private static final int WARM_UPS = 10;
  private static final int WARM_UP_MILLISECONDS = 30;

  /** Of many short iterations, some are likely to run undisturbed by other work on the machine. */
  private static final int MOST_ITERATIONS = 60;

  private static final int MILLISECONDS = 3;

  /** An iteration lasts at least one call, so a row with long calls gets fewer iterations. */
  private static final int MOST_BYTES = 16 * Work.MIB;

  private static final int FEWEST_ITERATIONS = 3;

  /**
   * A fork counts as having had a whole core if its thread ran for this share of the time. The
   * share is below 1 because JMH's own thread needs some time even on an idle machine.
   */
  private static final double FULL_SHARE = 0.9;

  private JmhFork() {}

  static Results.Timing run(Row timed) throws RunnerException {
    Runner runner = new Runner(options(timed));
    var iterations = runner.runSingle().getAggregatedResult().getIterationResults();
    DoubleStream nanos = iterations.stream().mapToDouble(i -> i.getPrimaryResult().getScore());
    // One quiet iteration in eight is enough for the fastest iteration to be undisturbed.
    double loop = counter(iterations, "loopNanos").sorted().toArray()[iterations.size() / 8];
    double share = counter(iterations, "cpuNanos").sum() / counter(iterations, "wallNanos").sum();
    return new Results.Timing(nanos.min().orElseThrow(), loop / Math.min(1, share / FULL_SHARE));
  }

  private static DoubleStream counter(Collection<IterationResult> iterations, String name) {
    return iterations.stream()
        .flatMap(iteration -> iteration.getRawSecondaryResults().get(name).stream())
        .mapToDouble(result -> result.getScore());
  }

  private static Options options(Row timed) {
    Work work = timed.work();
    int calls =
        Math.max(FEWEST_ITERATIONS, MOST_BYTES / Math.max(1, work.length * work.messageCount()));
    return new OptionsBuilder()
        .include(HashBenchmark.class.getSimpleName() + ".watched")
        .param("contender", timed.contender())
        .param("work", work.way.name())
        .param("bits", String.valueOf(work.bits))
        .param("length", String.valueOf(work.length))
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

package io.github.groestl4j.bench.jmh;

import io.github.groestl4j.cli.timing.CpuClock;
import io.github.groestl4j.cli.timing.Speeds;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Decides which fork runs when. A fork is one new JVM, in which JMH times one row. A round runs one
 * fork of each row, so a slow minute costs a row only one of its forks. After the first rounds,
 * only the unconfirmed rows go on. Tests override the last four methods, to make up a machine.
 */
class ForkSchedule {
  /** A shared host can stay busy for minutes, so the unconfirmed rows go on for this long. */
  static final long MOST_EXTRA_MILLISECONDS = 15 * 60_000;

  /** A round of a few rows is stretched to this length, so that it can outwait a busy spell. */
  private static final long SHORTEST_ROUND_MILLISECONDS = 4000;

  /** The CPU's clock frequency drifts, so it is measured again after this many forks. */
  private static final int FORKS_PER_CLOCK = 16;

  Results run(List<Row> rows, int forks) throws RunnerException, InterruptedException {
    Results results = new Results();
    List<Row> due = rows;
    long deadline = Long.MAX_VALUE;
    for (int round = 1; !due.isEmpty() && milliseconds() < deadline; round++) {
      long end = milliseconds() + SHORTEST_ROUND_MILLISECONDS;
      for (int i = 0; i < due.size(); i++) {
        if (i % FORKS_PER_CLOCK == 0) {
          measureClock(results);
        }
        results.add(
            due.get(i), fork(due.get(i), "round %d, %d/%d".formatted(round, i + 1, due.size())));
      }
      deadline = round == forks ? milliseconds() + MOST_EXTRA_MILLISECONDS : deadline;
      due = round < forks ? rows : results.unconfirmed();
      sleep(due.isEmpty() ? 0 : Math.max(0, end - milliseconds()));
    }
    return results;
  }

  Results.Timing fork(Row row, String progress) throws RunnerException {
    System.err.println(progress + " " + row);
    return JmhFork.run(row);
  }

  void measureClock(Results results) {
    Speeds speeds = new Speeds(System::nanoTime);
    CpuClock clock = new CpuClock(speeds);
    speeds.runUntil(0.2);
    clock.gigahertz().ifPresent(results.clocks()::add);
  }

  long milliseconds() {
    return System.nanoTime() / 1_000_000;
  }

  void sleep(long milliseconds) throws InterruptedException {
    Thread.sleep(milliseconds);
  }
}

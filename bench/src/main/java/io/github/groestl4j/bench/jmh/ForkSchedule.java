package io.github.groestl4j.bench;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Decides which fork runs when. A round runs one fork of each case, so a slow minute costs a case
 * only one of its forks. After the first rounds, only the unconfirmed cases go on.
 */
final class Rounds {
  /** A shared host can stay busy for minutes, so the unconfirmed cases go on for this long. */
  static final long MOST_EXTRA_MILLISECONDS = 15 * 60_000;

  /** A round of a few cases is stretched to this length, so that it can outwait a busy spell. */
  private static final long SHORTEST_ROUND_MILLISECONDS = 4000;

  /** The CPU's clock frequency drifts, so it is measured again after this many forks. */
  private static final int FORKS_PER_CLOCK = 16;

  /** What a run needs from the machine. Tests make one up. */
  interface Bench {
    Timing fork(Case timed) throws RunnerException;

    /** Adds the CPU's clock to the results, if it can be measured. */
    void measureClock(Results results);

    long milliseconds();

    void sleep(long milliseconds) throws InterruptedException;

    void say(String progress);
  }

  private Rounds() {}

  static Results run(List<Case> cases, int forks, Bench bench)
      throws RunnerException, InterruptedException {
    Results results = new Results();
    List<Case> due = cases;
    long deadline = Long.MAX_VALUE;
    for (int round = 1; !due.isEmpty() && bench.milliseconds() < deadline; round++) {
      long end = bench.milliseconds() + SHORTEST_ROUND_MILLISECONDS;
      for (int i = 0; i < due.size(); i++) {
        if (i % FORKS_PER_CLOCK == 0) {
          bench.measureClock(results);
        }
        bench.say("round %d, %d/%d %s".formatted(round, i + 1, due.size(), due.get(i)));
        results.add(due.get(i), bench.fork(due.get(i)));
      }
      deadline = round == forks ? bench.milliseconds() + MOST_EXTRA_MILLISECONDS : deadline;
      due = round < forks ? cases : results.unconfirmed();
      bench.sleep(due.isEmpty() ? 0 : Math.max(0, end - bench.milliseconds()));
    }
    return results;
  }
}

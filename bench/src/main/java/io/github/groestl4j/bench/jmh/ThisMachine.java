package io.github.groestl4j.bench;

import io.github.groestl4j.cli.timing.CpuClock;
import io.github.groestl4j.cli.timing.Speeds;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the forks of {@link Rounds} for real. */
final class ThisMachine implements Rounds.Bench {
  private static final double SECONDS_FOR_THE_CLOCK = 0.2;

  @Override
  public Timing fork(Case timed) throws RunnerException {
    return JmhFork.run(timed);
  }

  @Override
  public void measureClock(Results results) {
    Speeds speeds = new Speeds(System::nanoTime);
    CpuClock clock = new CpuClock(speeds);
    speeds.runUntil(SECONDS_FOR_THE_CLOCK);
    clock.gigahertz().ifPresent(results::addClock);
  }

  @Override
  public long milliseconds() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  public void sleep(long milliseconds) throws InterruptedException {
    Thread.sleep(milliseconds);
  }

  @Override
  public void say(String progress) {
    System.err.println(progress);
  }
}

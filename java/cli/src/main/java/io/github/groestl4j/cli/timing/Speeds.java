package io.github.groestl4j.cli.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Times several jobs in short, alternating turns, and keeps the best turn of each. A turn is much
 * shorter than the time for which a system lets a thread run, so even on a busy machine some turns
 * are not interrupted. And a change in the CPU's clock speed affects all the jobs alike.
 *
 * <p>Work that this system cannot see, such as another virtual machine on the same core, can slow
 * every turn for seconds on end. So a job's best turn counts as confirmed only if a turn in a
 * separate part of the run was nearly as fast.
 */
public final class Speeds {
  /** Two times that differ by no more than this factor agree. A smaller difference is noise. */
  public static final double NOISE = 1.03;

  private static final long TURN_NANOS = 200_000;

  /** A job gets several turns in a row, since the first finds the caches filled by another job. */
  private static final long VISIT_NANOS = 2_000_000;

  /** The length of a part of the run. Two parts are separate if a third lies between them. */
  private static final long PART_NANOS = 1_000_000_000;

  /**
   * A longer time between two readings of the clock is taken for a pause, as when a laptop sleeps,
   * and counts as only this long. The run would otherwise end with its code still cold.
   */
  private static final long LONGEST_STEP_NANOS = 250_000_000;

  private final LongSupplier nanoTime;
  private long lastReading;
  private long elapsed;
  private final List<Timer> timers = new ArrayList<>();

  /** The best times of one job so far. */
  public final class Timer {
    private final Runnable job;
    private final Map<Long, Double> bestNanosByPart = new HashMap<>();
    private int callsPerTurn = 1;

    private Timer(Runnable job) {
      this.job = job;
    }

    /** Returns the nanoseconds that a call took in the best turn. */
    public double nanosPerCall() {
      return Collections.min(bestNanosByPart.values());
    }

    /** Returns whether turns from separate parts of the run agree with the best turn. */
    public boolean isConfirmed() {
      double limit = nanosPerCall() * NOISE;
      List<Long> agreeing = new ArrayList<>();
      bestNanosByPart.forEach(
          (part, nanos) -> {
            if (nanos <= limit) {
              agreeing.add(part);
            }
          });
      return Collections.max(agreeing) - Collections.min(agreeing) > 1;
    }

    private void visit() {
      long end = elapsed() + VISIT_NANOS;
      do {
        long before = elapsed();
        long start = nanoTime.getAsLong();
        for (int i = 0; i < callsPerTurn; i++) {
          job.run();
        }
        long nanos = nanoTime.getAsLong() - start;
        // A turn that is too short for the clock to measure well does not count.
        if (nanos < TURN_NANOS) {
          callsPerTurn *= 2;
        } else {
          bestNanosByPart.merge(before / PART_NANOS, (double) nanos / callsPerTurn, Math::min);
        }
      } while (elapsed() < end || bestNanosByPart.isEmpty());
    }
  }

  /** Starts a run, whose time is told by a clock such as {@code System::nanoTime}. */
  public Speeds(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    lastReading = nanoTime.getAsLong();
  }

  public Timer add(Runnable job) {
    Timer timer = new Timer(job);
    timers.add(timer);
    return timer;
  }

  /** Runs each job at least once, and goes on until the run has lasted this long. */
  public void runUntil(double seconds) {
    do {
      timers.forEach(Timer::visit);
    } while (elapsed() < seconds * 1e9);
  }

  /**
   * Goes on while any figure is unconfirmed, until the run has lasted this long. The confirmed jobs
   * keep their turns too: an unconfirmed figure shows that the machine can be faster than it has
   * mostly been, so they may have been confirmed at too low a speed.
   */
  public void confirmUntil(double seconds) {
    while (elapsed() < seconds * 1e9 && !timers.stream().allMatch(Timer::isConfirmed)) {
      timers.forEach(Timer::visit);
    }
  }

  /** Returns the nanoseconds that the run has lasted, without its pauses. */
  public long elapsed() {
    long reading = nanoTime.getAsLong();
    elapsed += Math.min(reading - lastReading, LONGEST_STEP_NANOS);
    lastReading = reading;
    return elapsed;
  }
}

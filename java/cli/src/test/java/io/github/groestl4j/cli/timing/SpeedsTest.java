package io.github.groestl4j.cli.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;

/** Checks which figures count as confirmed, with a made-up clock that only the jobs advance. */
class SpeedsTest {
  private static final long QUIET_NANOS = 100_000;

  // The clock starts just before it overflows, as System.nanoTime may.
  private static final long START = Long.MAX_VALUE - 1000;

  private long now = START;
  private final Speeds speeds = new Speeds(() -> now);

  private double seconds() {
    return (now - START) / 1e9;
  }

  /** Adds a job that is slower by a factor, except at the seconds when the machine is quiet. */
  private Speeds.Timer job(double slowdown, DoublePredicate isQuietAt) {
    return speeds.add(
        () -> now += (long) (QUIET_NANOS * (isQuietAt.test(seconds()) ? 1 : slowdown)));
  }

  private void run() {
    speeds.runUntil(8);
    speeds.confirmUntil(30);
  }

  @Test
  void aQuietRunEndsOnTime() {
    Speeds.Timer timer = job(1, at -> true);
    run();
    assertEquals(8, seconds(), 0.01);
    assertEquals(QUIET_NANOS, timer.nanosPerCall());
    assertTrue(timer.isConfirmed());
  }

  @Test
  void aRunGoesOnUntilASecondQuietSpellConfirmsTheFirst() {
    Speeds.Timer timer = job(1.5, at -> at < 0.5 || at > 17);
    run();
    assertEquals(17, seconds(), 0.01);
    assertEquals(QUIET_NANOS, timer.nanosPerCall());
    assertTrue(timer.isConfirmed());
  }

  @Test
  void oneSpellDoesNotConfirmItselfEvenAcrossTheEndOfAPart() {
    Speeds.Timer timer = job(1.04, at -> at > 2.6 && at < 3.4);
    run();
    assertEquals(30, seconds(), 0.01);
    assertEquals(QUIET_NANOS, timer.nanosPerCall());
    assertFalse(timer.isConfirmed());
  }

  @Test
  void aDifferenceWithinTheNoiseConfirms() {
    Speeds.Timer timer = job(1.02, at -> at < 0.5);
    run();
    assertEquals(8, seconds(), 0.01);
    assertTrue(timer.isConfirmed());
  }

  @Test
  void aJobThatWasConfirmedTooLowIsCorrectedWhileAnotherIsUnconfirmed() {
    job(1.5, at -> at < 0.5 || at > 12);
    Speeds.Timer missedTheFirstSpell = job(1.5, at -> at > 12);
    run();
    assertEquals(14, seconds(), 0.01);
    assertEquals(QUIET_NANOS, missedTheFirstSpell.nanosPerCall());
    assertTrue(missedTheFirstSpell.isConfirmed());
  }

  @Test
  void aPauseDoesNotCountAsTimeSpent() {
    Speeds.Timer warmsUpLate = job(1.3, at -> at > 33);
    speeds.add(() -> now += seconds() > 1 && seconds() < 2 ? 30_000_000_000L : QUIET_NANOS);
    run();
    assertEquals(8 + 30, seconds(), 0.3);
    assertEquals(QUIET_NANOS, warmsUpLate.nanosPerCall());
    assertTrue(warmsUpLate.isConfirmed());
  }

  @Test
  void theClockIsKnownOnlyIfASecondChainCostsNothing() {
    double nanos = CpuClock.CYCLES / 2.5;
    assertEquals(OptionalDouble.of(2.5), CpuClock.gigahertz(nanos, 1.05 * nanos));
    assertEquals(OptionalDouble.empty(), CpuClock.gigahertz(nanos, 1.7 * nanos));
  }
}

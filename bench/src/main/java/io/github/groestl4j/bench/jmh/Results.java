package io.github.groestl4j.bench;

import io.github.groestl4j.cli.timing.Speeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The forks of a run. Gives the time and speed of each case, and says which are confirmed. */
final class Results {
  /** A fork is undisturbed if its yardstick is at most this much slower than the run's best. */
  private static final double QUIET = 1.12;

  /**
   * The run's best yardstick leaves out a few forks, which a brief turbo may have helped. It cannot
   * leave out a share of them, since on a busy host nine forks in ten may be disturbed.
   */
  private static final int LUCKY_FORKS = 4;

  /**
   * A brief turbo, or a lucky compilation, can give one fork a figure that never comes again. Once
   * a case has this many undisturbed forks, its best fork is left out if no other agrees with it.
   */
  private static final int FORKS_THAT_OUTVOTE = 6;

  private final Map<Case, List<Timing>> forks = new LinkedHashMap<>();
  private final List<Double> clocks = new ArrayList<>();

  void add(Case measured, Timing timing) {
    forks.computeIfAbsent(measured, key -> new ArrayList<>()).add(timing);
  }

  void addClock(double gigahertz) {
    clocks.add(gigahertz);
    clocks.sort(null);
  }

  /** Returns every measurement of the CPU's clock frequency, in GHz, lowest first. */
  List<Double> clocks() {
    return clocks;
  }

  double gigahertz() {
    return clocks.get(clocks.size() / 2);
  }

  IntSummaryStatistics forksPerCase() {
    return forks.values().stream().mapToInt(List::size).summaryStatistics();
  }

  List<Case> unconfirmed() {
    return forks.keySet().stream().filter(measured -> !isConfirmed(measured)).toList();
  }

  /**
   * Returns whether a second fork agrees with the best, and any fork of the case was undisturbed.
   */
  boolean isConfirmed(Case measured) {
    double[] nanos = countedNanos(measured);
    return nanos.length >= 2 && nanos[1] <= nanos[0] * Speeds.NOISE && quietForks(measured) > 0;
  }

  /** Returns the times of the forks that count, fastest first. */
  private double[] countedNanos(Case measured) {
    double[] nanos = forksOf(measured).stream().mapToDouble(Timing::nanos).sorted().toArray();
    boolean isFluke =
        quietForks(measured) >= FORKS_THAT_OUTVOTE && nanos[1] > nanos[0] * Speeds.NOISE;
    return isFluke ? Arrays.copyOfRange(nanos, 1, nanos.length) : nanos;
  }

  private long quietForks(Case measured) {
    double quiet = bestYardstick() * QUIET;
    return forksOf(measured).stream().filter(fork -> fork.yardstick() <= quiet).count();
  }

  private double bestYardstick() {
    double[] all =
        forks.values().stream()
            .flatMap(List::stream)
            .mapToDouble(Timing::yardstick)
            .sorted()
            .toArray();
    return all[Math.min(LUCKY_FORKS, all.length / 10)];
  }

  private List<Timing> forksOf(Case measured) {
    return Objects.requireNonNull(forks.get(measured), measured::toString);
  }

  boolean has(Case measured) {
    return forks.containsKey(measured);
  }

  double nanosPerMessage(Case measured) {
    return countedNanos(measured)[0] / measured.messages() / measured.threads();
  }

  double megabytesPerSecond(Case measured) {
    return 1000.0 * measured.length() / nanosPerMessage(measured);
  }

  double cyclesPerByte(Case measured) {
    return nanosPerMessage(measured) * gigahertz() / measured.length();
  }

  double timesSaphir(Case measured) {
    return nanosPerMessage(Plan.saphirFor(measured)) / nanosPerMessage(measured);
  }
}

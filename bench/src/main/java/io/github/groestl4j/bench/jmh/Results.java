package io.github.groestl4j.bench.jmh;

import io.github.groestl4j.cli.timing.Speeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The forks of a run. Gives the time and speed of each row, and says which are confirmed. It is a
 * record so that Gson reads it through its constructor, and writes to no final field.
 *
 * @param forks what each fork of each row has measured
 * @param clocks every measurement of the CPU's clock frequency, in GHz
 */
public record Results(Map<Row, List<Timing>> forks, List<Double> clocks) {
  /** A fork is undisturbed if its yardstick is at most this much slower than the run's best. */
  private static final double QUIET = 1.12;

  /**
   * The run's best yardstick leaves out a few forks, which a brief turbo may have helped. It cannot
   * leave out a share of them, since on a busy host nine forks in ten may be disturbed.
   */
  private static final int LUCKY_FORKS = 4;

  /**
   * A brief turbo, or a lucky compilation, can give one fork a figure that never comes again. Once
   * a row has this many undisturbed forks, its best fork is left out if no other agrees with it.
   */
  private static final int FORKS_THAT_OUTVOTE = 6;

  /**
   * What one fork has measured.
   *
   * @param nanos the nanoseconds per call in the fastest iteration. Other work can only slow an
   *     iteration, and it slows the peers written in Java most, so a mean would favour our kernels
   * @param yardstick the time of the {@link Yardstick}'s loop, lengthened if the thread did not get
   *     a whole core. It is the same for every row, unless the machine is disturbed
   */
  public record Timing(double nanos, double yardstick) {}

  public Results() {
    this(new LinkedHashMap<>(), new ArrayList<>());
  }

  public void add(Row measured, Timing timing) {
    forks.computeIfAbsent(measured, key -> new ArrayList<>()).add(timing);
  }

  public DoubleSummaryStatistics gigahertz() {
    return clocks.stream().mapToDouble(clock -> clock).summaryStatistics();
  }

  public List<Row> unconfirmed() {
    return forks.keySet().stream().filter(measured -> !isConfirmed(measured)).toList();
  }

  /** Returns whether a second fork agrees with the best, and any fork was undisturbed. */
  boolean isConfirmed(Row measured) {
    double[] nanos = countedNanos(measured);
    return nanos.length >= 2 && nanos[1] <= nanos[0] * Speeds.NOISE && quietForks(measured) > 0;
  }

  /** Returns the times of the forks that count, fastest first. */
  private double[] countedNanos(Row measured) {
    double[] nanos = forksOf(measured).stream().mapToDouble(Timing::nanos).sorted().toArray();
    boolean isFluke =
        quietForks(measured) >= FORKS_THAT_OUTVOTE && nanos[1] > nanos[0] * Speeds.NOISE;
    return isFluke ? Arrays.copyOfRange(nanos, 1, nanos.length) : nanos;
  }

  private long quietForks(Row measured) {
    double quiet = bestYardstick() * QUIET;
    return forksOf(measured).stream().filter(fork -> fork.yardstick() <= quiet).count();
  }

  private double bestYardstick() {
    List<Double> all =
        forks.values().stream().flatMap(List::stream).map(Timing::yardstick).sorted().toList();
    return all.get(Math.min(LUCKY_FORKS, all.size() / 10));
  }

  private List<Timing> forksOf(Row measured) {
    return forks.getOrDefault(measured, List.of());
  }

  public double nanosPerMessage(Row measured) {
    return countedNanos(measured)[0] / measured.work().messageCount() / measured.threads();
  }

  public double megabytesPerSecond(Row measured) {
    return 1000.0 * measured.work().length / nanosPerMessage(measured);
  }

  public double cyclesPerByte(Row measured) {
    return nanosPerMessage(measured) * gigahertz().getAverage() / measured.work().length;
  }

  public double timesSaphir(Row measured) {
    return nanosPerMessage(ReportRows.saphirFor(measured)) / nanosPerMessage(measured);
  }
}

package io.github.groestl4j.bench.plain;

import java.util.Arrays;

/**
 * One contender's speed as a multiple of another's, from several starts of each.
 *
 * @param otherNanos the other contender's time for a message in its median start
 * @param value the multiple between the two median starts
 * @param low the lower end of the spread: a slow start of ours against a fast one of the other
 * @param high the upper end of the spread
 */
public record Ratio(double otherNanos, double value, double low, double high) {
  /** Two JVMs that run the same code differ by this factor, for their whole lives. */
  private static final double LUCK = 1.01;

  /**
   * The spread leaves out the most extreme starts at both ends: none of 3 or 5 starts, one of 7,
   * and six of 21. What remains is about the 90% confidence interval of each median.
   */
  static Ratio of(double[] otherStarts, double[] ourStarts) {
    double[] other = Arrays.stream(otherStarts).sorted().toArray();
    double[] ours = Arrays.stream(ourStarts).sorted().toArray();
    int count = ours.length;
    int fast = (int) (count / 2.0 - 0.8 * Math.sqrt(count));
    int slow = count - 1 - fast;
    double median = other[count / 2];
    return new Ratio(
        median, median / ours[count / 2], other[fast] / ours[slow], other[slow] / ours[fast]);
  }

  public boolean isWithinNoise() {
    return low <= LUCK && high >= 1 / LUCK;
  }
}

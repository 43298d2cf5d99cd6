package io.github.groestl4j.bench.jmh;

import io.github.groestl4j.bench.work.Work;

/**
 * One figure of the report: a contender on a work.
 *
 * @param contender the name of a kernel or of a peer
 * @param workName the work, by its name, which can be saved as JSON
 * @param threads how many threads hash at once
 */
public record Row(String contender, String workName, int threads) {
  public Row(String contender, Work work) {
    this(contender, work.toString(), 1);
  }

  public Work work() {
    return Work.named(workName);
  }

  /** Describes the row for a reader, without naming the contender. */
  public String describe() {
    return work().describe() + (threads > 1 ? ", " + threads + " threads" : "");
  }

  @Override
  public String toString() {
    return contender + ": " + describe();
  }
}

package io.github.groestl4j.bench.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.bench.jmh.Results.Timing;
import io.github.groestl4j.bench.work.Way;
import io.github.groestl4j.bench.work.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the order and the number of forks, on a made-up machine whose forks take two seconds. */
class ForkScheduleTest extends ForkSchedule {
  private static final double RIGHT_NANOS = 100;

  private final List<Row> rows =
      Stream.of("a", "b", "c").map(name -> new Row(name, new Work(Way.ARRAY, 256, 64))).toList();
  private final List<String> order = new ArrayList<>();
  private long now;

  /** How much slower the machine is at a second, which the yardstick sees. */
  private IntToDoubleFunction disturbance = second -> 1;

  /** How much slower a fork is, by its number, for a cause that the yardstick does not see. */
  private IntToDoubleFunction luck = fork -> 1;

  @Override
  Timing fork(Row timed, String progress) {
    double slowdown = disturbance.applyAsDouble((int) (now / 1000));
    now += 2000;
    order.add(timed.contender());
    return new Timing(RIGHT_NANOS * slowdown * luck.applyAsDouble(order.size()), slowdown);
  }

  @Override
  public void measureClock(Results results) {}

  @Override
  public long milliseconds() {
    return now;
  }

  @Override
  public void sleep(long milliseconds) {
    now += milliseconds;
  }

  private void assertAllRight(String forks) throws Exception {
    Results results = run(rows, 2);
    assertEquals(forks, String.join("", order));
    assertEquals(List.of(), results.unconfirmed());
    rows.forEach(each -> assertEquals(RIGHT_NANOS, results.nanosPerMessage(each)));
  }

  @Test
  void casesTakeTurns() throws Exception {
    assertAllRight("abcabc");
  }

  @Test
  void onlyACaseWithOneGoodForkIsRepeated() throws Exception {
    luck = fork -> fork == 2 ? 1.04 : 1;
    assertAllRight("abcabcb");
  }

  @Test
  void disturbedForksDoNotConfirmEachOther() throws Exception {
    disturbance = second -> second >= 4 && second < 6 || second >= 10 && second < 19 ? 2 : 1;
    assertAllRight("abcabccccc");
  }

  @Test
  void undisturbedForksOutvoteAFluke() throws Exception {
    luck = fork -> fork == 1 ? 0.9 : 1;
    assertAllRight("abcabcaaaa");
  }

  @Test
  void disturbedForksCannotOutvoteTheOneGoodFork() throws Exception {
    disturbance = second -> second >= 6 && second < 8 || second >= 12 ? 2 : 1;
    assertEquals(rows.subList(0, 1), run(rows, 2).unconfirmed());
    assertEquals(12_000 + ForkSchedule.MOST_EXTRA_MILLISECONDS, now);
  }

  @Test
  void aRealForkTimesItsRowAndTheYardstick() throws Exception {
    Timing timing = JmhFork.run(new Row("java32", new Work(Way.ARRAY, 256, 64)));
    assertTrue(timing.nanos() > 0 && timing.yardstick() > 0 && Double.isFinite(timing.yardstick()));
  }

  @Test
  void twoThreadsAreTimedOnlyWhereThereAreTwoCores() {
    for (int cores = 1; cores <= 2; cores++) {
      assertEquals(
          cores,
          new ReportRows(List.of("a"), cores, true)
              .all().stream().mapToInt(Row::threads).max().orElseThrow());
    }
  }
}

package io.github.groestl4j.bench.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.bench.work.Way;
import io.github.groestl4j.bench.work.Work;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Tests the rule by which starts become a ratio, and that a plain JVM's digests are checked. */
class StartsTest {
  private static final double[] SEVEN = {100, 100.2, 99.8, 100.1, 93, 99.9, 130};

  @Test
  void oneOddStartAtEachEndDoesNotHideThreePercent() {
    Ratio ratio = Ratio.of(SEVEN, new double[] {103, 103.3, 102.7, 103.1, 96, 102.9, 140});
    assertEquals(100 / 103.0, ratio.value());
    assertEquals(99.8 / 103.3, ratio.low());
    assertEquals(100.2 / 102.7, ratio.high());
    assertFalse(ratio.isWithinNoise());
  }

  @Test
  void startsThatOverlapOrHardlyDifferAreWithinTheNoise() {
    assertTrue(Ratio.of(SEVEN, new double[] {103, 103, 103, 103, 103, 100, 100}).isWithinNoise());
    assertTrue(
        Ratio.of(new double[] {100, 100, 100}, new double[] {100.3, 100.3, 100.3}).isWithinNoise());
  }

  @Test
  void aPlainJvmGivesAFigureForEachVisitLowestFirst() throws IOException {
    Starts.Contender java32 = new Starts.Contender("java32", "");
    try (PlainJvm jvm = new PlainJvm(JavaRuntime.OWN, Work.HEADER, java32)) {
      for (int i = 0; i < 2; i++) {
        jvm.hashFor(10);
        jvm.awaitVisit();
      }
      assertTrue(0 < jvm.visits.get(0) && jvm.visits.get(0) <= jvm.visits.get(1));
    }
  }

  @Test
  void aWrongDigestIsNotTimed() {
    Work notWhatSaphirComputes = new Work(Way.ARRAY, 384, 64);
    Starts.Contender java = new Starts.Contender("java", "");
    IOException refusal =
        assertThrows(
            IOException.class, () -> new PlainJvm(JavaRuntime.OWN, notWhatSaphirComputes, java));
    assertTrue(refusal.getMessage().startsWith("a wrong digest from"), refusal::getMessage);
  }
}

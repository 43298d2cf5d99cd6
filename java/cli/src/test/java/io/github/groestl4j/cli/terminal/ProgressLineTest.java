package io.github.groestl4j.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The progress bar's arithmetic. */
class ProgressLineTest {
  @Test
  void aKnownTotalGivesTheTimeLeft() {
    assertEquals(
        " 25% [] 2.0 GB of 8.0 GB  50.0 MB/s  2:00 left",
        ProgressLine.of(2_000_000_000L, 8_000_000_000L, 40).replaceAll("\\[.*]", "[]"));
  }

  @Test
  void otherwiseTheTimeSoFar() {
    assertEquals("0.0 kB  0.0 kB/s  1:00:01 so far", ProgressLine.of(0, 5, 3601));
    assertEquals("3.0 MB  1.5 MB/s  0:02 so far", ProgressLine.of(3_000_000, 100, 2));
  }
}

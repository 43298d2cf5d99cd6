package io.github.groestl4j.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words the reasons for which a whole report may mislead. */
final class Warnings {
  /** Below this percentage of CPU time, other work or a quota has clearly held the run back. */
  private static final int FAIR_PERCENT = 80;

  private Warnings() {}

  static List<String> of(@Nullable String libraryFailure, Optional<Double> cpuShare) {
    List<String> warnings = new ArrayList<>();
    if (libraryFailure != null) {
      warnings.add("no native kernel was timed: " + libraryFailure);
    }
    long percent = Math.round(100 * cpuShare.orElse(1.0));
    if (percent < FAIR_PERCENT) {
      warnings.add(
          "the run got "
              + percent
              + "% of a core. The best turns may be too high for lasting work, and "
              + "the figures for all threads are too low if other programs took the rest");
    }
    return warnings;
  }
}

package io.github.groestl4j.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words the reasons for which a whole report may make its machine look slower than it is. */
final class Warnings {
  /** Below this percentage of CPU time, other work has clearly been competing for the core. */
  private static final int FAIR_PERCENT = 80;

  private Warnings() {}

  static List<String> of(@Nullable String libraryFailure, Optional<Double> cpuShare) {
    List<String> warnings = new ArrayList<>();
    if (libraryFailure != null) {
      warnings.add("no native kernel was timed: " + libraryFailure);
    }
    long percent = Math.round(100 * cpuShare.orElse(1.0));
    if (percent < FAIR_PERCENT) {
      warnings.add("the figures may be too low: the run got " + percent + "% of a core");
    }
    return warnings;
  }
}

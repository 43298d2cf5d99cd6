package io.github.groestl4j.cli.report;

import io.github.groestl4j.cli.report.Figures.Row;
import io.github.groestl4j.cli.timing.Speeds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One row of the ladder of CPU features. It says what a CPU gets that has this row's feature and
 * those of all the rows above. The library lists a CPU's features in the ladder's order.
 *
 * @param feature the feature that this row adds
 * @param kernel the kernel that the library would choose, going by those features alone
 * @param above the kernel of the row above, which for the first row is the fallback
 */
record Rung(String feature, Row kernel, Row above) {
  private static final String AVX_512 = "AVX-512";

  /**
   * One kernel's speed as a multiple of that of the row above.
   *
   * @param figure the kernel's figure
   * @param above the figure of the row above
   */
  record Gain(Figure figure, Figure above) {
    /** Returns the multiple, or exactly 1 if the difference is within the noise. */
    double value() {
      return isNone() ? 1 : figure.times(above);
    }

    boolean isNone() {
      return Math.max(figure.times(above), above.times(figure)) <= Speeds.NOISE;
    }

    boolean isConfirmed() {
      return figure.isConfirmed() && above.isConfirmed();
    }
  }

  /** Returns the ladder. The kernels must be all that run here, in the library's order. */
  static List<Rung> ladder(List<String> cpuFeatures, List<Row> kernels) {
    List<String> features = joinAvx512(cpuFeatures);
    List<Rung> rungs = new ArrayList<>();
    Row above = firstThatRuns(kernels, List.of());
    for (int i = 0; i < features.size(); i++) {
      Row chosen = firstThatRuns(kernels, features.subList(0, i + 1));
      rungs.add(new Rung(features.get(i), chosen, above));
      above = chosen;
    }
    return rungs;
  }

  private static Row firstThatRuns(List<Row> kernels, List<String> features) {
    return kernels.stream()
        .filter(row -> features.containsAll(joinAvx512(row.features())))
        .findFirst()
        .orElseThrow();
  }

  /** The parts of AVX-512 count as one feature, since no kernel uses only some of them. */
  private static List<String> joinAvx512(List<String> features) {
    return features.stream()
        .map(name -> name.startsWith(AVX_512) ? AVX_512 : name)
        .distinct()
        .toList();
  }

  /** Returns what this row's feature adds by itself. */
  Gain gain(Work work) {
    return new Gain(kernel.on(work), above.on(work));
  }

  /** Returns what this row's feature and all the later ones add: the fastest kernel's gain. */
  Gain gainOfTheBest(Work work, List<Row> kernels) {
    Figure best =
        kernels.stream()
            .filter(row -> !row.features().isEmpty())
            .map(row -> row.on(work))
            .min(Comparator.comparingDouble(Figure::nanos))
            .orElse(kernel.on(work));
    return new Gain(best, above.on(work));
  }
}

package io.github.groestl4j.cli.report;

import io.github.groestl4j.cli.report.Figures.Row;
import io.github.groestl4j.cli.timing.Speeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What one CPU feature buys. The library lists a CPU's features so that each builds on those before
 * it, and all else here follows from that list and from the features that each kernel uses.
 *
 * @param feature the feature's name
 * @param with the kernels that use the feature
 * @param alone those of them that use no later feature
 * @param without the kernels that use neither the feature nor a later one
 */
record FeatureGain(String feature, List<Row> with, List<Row> alone, List<Row> without) {
  private static final String AVX_512 = "AVX-512";

  /**
   * The best kernel with a feature beside the best without it.
   *
   * @param with the figure of the first
   * @param without the figure of the second
   */
  record Ratio(Figure with, Figure without) {
    /** Returns the multiple, or exactly 1 if the difference is within the noise. */
    double value() {
      return isNone() ? 1 : with.times(without);
    }

    boolean isNone() {
      return Math.max(with.times(without), without.times(with)) <= Speeds.NOISE;
    }

    boolean isConfirmed() {
      return with.isConfirmed() && without.isConfirmed();
    }
  }

  static List<FeatureGain> of(List<String> cpuFeatures, List<Row> kernels) {
    List<String> ladder = joinAvx512(cpuFeatures);
    List<FeatureGain> gains = new ArrayList<>();
    for (int i = 0; i < ladder.size(); i++) {
      Predicate<Row> usesIt = usesAny(ladder.subList(i, i + 1));
      Predicate<Row> usesLater = usesAny(ladder.subList(i + 1, ladder.size()));
      gains.add(
          new FeatureGain(
              ladder.get(i),
              kernels.stream().filter(usesIt).toList(),
              kernels.stream().filter(usesIt.and(usesLater.negate())).toList(),
              kernels.stream().filter(usesIt.or(usesLater).negate()).toList()));
    }
    return gains;
  }

  /** The parts of AVX-512 count as one feature, since no kernel uses only some of them. */
  private static List<String> joinAvx512(List<String> features) {
    return features.stream()
        .map(name -> name.startsWith(AVX_512) ? AVX_512 : name)
        .distinct()
        .toList();
  }

  private static Predicate<Row> usesAny(List<String> features) {
    return row -> !Collections.disjoint(joinAvx512(row.features()), features);
  }

  /** Returns the gain together with the later features, unless no kernel here uses the feature. */
  Optional<Ratio> withLaterFeatures(Work work) {
    return ratio(with, work);
  }

  /** Returns the feature's own gain, unless each kernel that uses it also uses a later feature. */
  Optional<Ratio> byItself(Work work) {
    return ratio(alone, work);
  }

  private Optional<Ratio> ratio(List<Row> kernels, Work work) {
    return best(kernels, work)
        .flatMap(top -> best(without, work).map(base -> new Ratio(top, base)));
  }

  private static Optional<Figure> best(List<Row> kernels, Work work) {
    return kernels.stream().map(row -> row.on(work)).min(Comparator.comparingDouble(Figure::nanos));
  }
}

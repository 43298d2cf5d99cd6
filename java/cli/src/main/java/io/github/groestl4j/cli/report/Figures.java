package io.github.groestl4j.cli.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a benchmark has measured.
 *
 * @param chosen the kernel that the library chooses, which need not be among those shown
 * @param allThreads what that kernel sustains on the whole machine
 * @param kernels the kernels to show, in order
 * @param java the kernel {@code java}, against which the others are set
 * @param sha256 the JDK's SHA-256
 * @param ladder what a CPU with each feature gets; empty unless every kernel was timed
 * @param gigahertz the CPU's clock, if it can be measured
 * @param cpuShare the process's CPU time as a share of the clock's time, if the system tells it
 * @param libraryFailure why the native library did not load, or null if it did
 */
record Figures(
    Row chosen,
    AllThreads allThreads,
    List<Row> kernels,
    Row java,
    Row sha256,
    List<Rung> ladder,
    OptionalDouble gigahertz,
    Optional<Double> cpuShare,
    @Nullable String libraryFailure) {
  static final String SHA_256 = "JDK SHA-256";

  /**
   * The figures of one hash function.
   *
   * @param name a kernel's name, or {@link #SHA_256}
   * @param features the CPU features that the kernel uses
   * @param objection why the library passes the kernel over on this CPU, or null if it does not
   * @param figures a figure for each kind of work
   */
  record Row(
      String name, List<String> features, @Nullable String objection, Map<Work, Figure> figures) {
    Figure on(Work work) {
      return Objects.requireNonNull(figures.get(work));
    }
  }

  List<String> warnings() {
    return Warnings.of(libraryFailure, cpuShare);
  }

  /** Returns the names of the rows that have an unconfirmed figure. */
  List<String> unconfirmed() {
    return Stream.concat(kernels.stream(), Stream.of(java, sha256))
        .filter(row -> !row.figures().values().stream().allMatch(Figure::isConfirmed))
        .map(Row::name)
        .distinct()
        .toList();
  }
}

package io.github.groestl4j.bench;

import io.github.groestl4j.bench.duel.Job;
import io.github.groestl4j.bench.duel.Job.Way;
import io.github.groestl4j.cli.timing.CpuModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares this build's speed with that of another groestl4j jar. The two take turns on one thread
 * of one JVM.
 */
final class Comparison {
  private static final int MILLISECONDS_EACH = 1200;

  private static final int COLD_STARTS = 21;
  private static final int BATCH = Case.BATCH;

  private record Row(String label, Way way, int bits, int length, int messages) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("Grøstl-256, 1 MiB", Way.ARRAY, 256, Plan.MIB, 1),
          new Row("Grøstl-512, 1 MiB", Way.ARRAY, 512, Plan.MIB, 1),
          new Row("Grøstl-256, one of 64 B", Way.ARRAY, 256, 64, 1),
          new Row("Grøstl-512, one of 64 B", Way.ARRAY, 512, 64, 1),
          new Row("Grøstl-256, one of 1 KiB", Way.ARRAY, 256, 1024, 1),
          new Row("Groestlcoin, one header", Way.COIN, 512, 80, 1),
          new Row("Grøstl-256, a direct buffer of 64 B", Way.DIRECT, 256, 64, 1),
          new Row("`MessageDigest`, Grøstl-256 of 64 B", Way.JCA, 256, 64, 1),
          new Row("`Hmac`, Grøstl-512 of 64 B", Way.HMAC, 512, 64, 1),
          new Row("Grøstl-256, a batch of 64 B", Way.ARRAY, 256, 64, BATCH),
          new Row("Grøstl-256, a batch of 1 KiB", Way.ARRAY, 256, 1024, BATCH),
          new Row("Grøstl-512, a batch of 80 B", Way.ARRAY, 512, 80, BATCH),
          new Row("Groestlcoin, a batch of headers", Way.COIN, 512, 80, BATCH));

  private Comparison() {}

  /**
   * Runs the comparison, and returns the results as a Markdown table.
   *
   * @param other the contender to compare with, as {@code KERNEL@JAR}; if KERNEL is empty, the jar
   *     chooses its own kernel
   * @param kernels the kernels of this build to measure, each of which gets a column
   */
  static String report(String other, List<String> kernels, Duels duels)
      throws IOException, InterruptedException {
    List<String> contenders = new ArrayList<>(List.of(other));
    List<String> heads = new ArrayList<>(List.of("work", "the other jar: ns a message"));
    for (String kernel : kernels) {
      contenders.add(kernel + "@");
      heads.add("× by `" + kernel + "`");
    }
    StringBuilder text = new StringBuilder();
    text.append("On %s, with %s:\n\n".formatted(CpuModel.current(), duels.runtime().label()));
    text.append(Table.head(heads));
    for (Row row : ROWS) {
      System.err.println(row.label());
      String job = Job.name(row.way(), row.bits(), row.length(), row.messages());
      double[] nanos = duels.fastest(MILLISECONDS_EACH * contenders.size(), job, contenders);
      List<String> cells = new ArrayList<>(List.of(row.label()));
      cells.add(Report.number(nanos[0] / row.messages()));
      for (int i = 1; i < nanos.length; i++) {
        cells.add(Report.number(nanos[0] / nanos[i]));
      }
      text.append(Table.row(cells));
    }
    return text.append(firstHash(other.split("@", 2)[1], duels)).toString();
  }

  /**
   * Returns the table's row for a new JVM's first hash. Each jar chooses its own kernel here, as it
   * does for a user.
   */
  private static String firstHash(String otherJar, Duels duels)
      throws IOException, InterruptedException {
    double[] theirs = new double[COLD_STARTS];
    double[] ours = new double[COLD_STARTS];
    for (int i = 0; i < COLD_STARTS; i++) {
      theirs[i] = duels.firstHash(otherJar);
      ours[i] = duels.firstHash(JavaRuntime.ownJar());
    }
    double before = Duels.median(theirs);
    return Table.row(
        List.of(
            "A new JVM's first hash, median of " + COLD_STARTS,
            Report.number(before),
            Report.number(before / Duels.median(ours))));
  }
}

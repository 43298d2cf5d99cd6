package io.github.groestl4j.bench;

import io.github.groestl4j.bench.duel.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** This build beside another jar of ours, in one JVM and on one core. */
final class Comparison {
  private static final int MILLISECONDS_EACH = 1200;

  private static final List<Case> CASES =
      List.of(
          new Case(Work.ARRAY, 256, Plan.MIB),
          new Case(Work.ARRAY, 512, Plan.MIB),
          new Case(Work.ARRAY, 256, 64),
          new Case(Work.ARRAY, 512, 80),
          new Case(Work.COIN, 512, 80));

  private Comparison() {}

  /**
   * Measures, and returns a table.
   *
   * @param other {@code KERNEL@JAR}, where no kernel is the jar's own choice
   * @param kernels of this build
   */
  static String report(String other, List<String> kernels, int forks)
      throws IOException, InterruptedException {
    String java = Duels.javaIn(System.getProperty("java.home"));
    Duels duels = new Duels(List.of(java, "--enable-native-access=ALL-UNNAMED"), forks);
    List<String> contenders = new ArrayList<>(List.of(other));
    List<String> heads = new ArrayList<>(List.of("work", "the other jar: ns a message"));
    for (String kernel : kernels) {
      contenders.add(kernel + "@");
      heads.add("× by `" + kernel + "`");
    }
    List<Case> cases = new ArrayList<>(CASES);
    cases.addAll(Plan.BATCHES);
    StringBuilder text = new StringBuilder("On " + Host.cpuName() + ":\n\n" + Table.head(heads));
    for (Case measured : cases) {
      System.err.println(measured.describe());
      double[] nanos =
          duels.fastest(MILLISECONDS_EACH * contenders.size(), job(measured), contenders);
      List<String> cells = new ArrayList<>(List.of(measured.describe()));
      cells.add(Report.number(nanos[0] / measured.work().messages));
      for (int i = 1; i < nanos.length; i++) {
        cells.add(Report.number(nanos[0] / nanos[i]));
      }
      text.append(Table.row(cells));
    }
    return text.toString();
  }

  private static String job(Case measured) {
    String function = measured.work().isGroestlcoin() ? Job.COIN : String.valueOf(measured.bits());
    return function + "," + measured.length() + "," + measured.work().messages;
  }
}

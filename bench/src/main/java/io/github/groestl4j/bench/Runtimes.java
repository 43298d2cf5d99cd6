package io.github.groestl4j.bench;

import io.github.groestl4j.bench.duel.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The Java kernels beside saphir, on each runtime that users bring. */
final class Runtimes {
  private static final int MILLISECONDS = 3000;
  private static final int COLD_STARTS = 9;
  private static final int LONG_BYTES = 32 * 1024;
  private static final List<String> OTHER_KERNELS = List.of("java32@", "java-bitslice@");

  private Runtimes() {}

  /** scripts/bench sets the variables. */
  private static Map<String, List<String>> commands() {
    String own = Duels.javaIn(System.getProperty("java.home"));
    String name = "HotSpot " + Runtime.version().feature();
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put("HotSpot 25", List.of(javaAt("JAVA_25_HOME")));
    commands.put(name, List.of(own));
    commands.put("HotSpot 11", List.of(javaAt("JAVA11_HOME")));
    commands.put("HotSpot 8", List.of(javaAt("JAVA8_HOME")));
    commands.put(name + ", C1 only", List.of(own, "-XX:TieredStopAtLevel=1"));
    commands.put(name + ", `-Xint`", List.of(own, "-Xint"));
    commands.put("Zero " + Runtime.version().feature(), List.of(own, "-zero"));
    return commands;
  }

  private static String javaAt(String variable) {
    return Duels.javaIn(Objects.requireNonNull(System.getenv(variable), variable + " is not set"));
  }

  static String report(int forks) throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder();
    text.append(
        """
        Speed as a multiple of saphir's on the same runtime, for Grøstl-256 / 512, on %s. \
        The two take turns of 4 ms in one JVM, on 32 KiB or on one header; a figure compares their \
        fastest turns in %d JVMs. The first MiB includes loading the classes, and compares the \
        medians of %d new JVMs each.

        """
            .formatted(Host.cpuName(), forks, COLD_STARTS));
    text.append(
        Table.head(
            List.of(
                "runtime",
                "`java`",
                "Groestlcoin header",
                "first MiB",
                "`java32`",
                "`java-bitslice`")));
    for (Map.Entry<String, List<String>> runtime : commands().entrySet()) {
      System.err.println(runtime.getKey());
      text.append(row(runtime.getKey(), new Duels(runtime.getValue(), forks)));
    }
    return text.toString();
  }

  private static String row(String name, Duels duels) throws IOException, InterruptedException {
    List<String> others = new ArrayList<>(OTHER_KERNELS);
    others.add(0, Job.SAPHIR);
    List<String> fallback = List.of(Job.SAPHIR, "java@");
    double[][] ratios = new double[4][2];
    for (int i = 0; i < 2; i++) {
      String job = Plan.BITS.get(i) + "," + LONG_BYTES + ",1";
      double[] nanos = duels.fastest(MILLISECONDS, job, fallback);
      ratios[0][i] = nanos[0] / nanos[1];
      ratios[1][i] = coldRatio(duels, Plan.BITS.get(i) + "," + Plan.MIB + ",1");
      nanos = duels.fastest(MILLISECONDS / 2, job, others);
      ratios[2][i] = nanos[0] / nanos[1];
      ratios[3][i] = nanos[0] / nanos[2];
    }
    double[] header = duels.fastest(MILLISECONDS, Job.COIN + ",80,1", fallback);
    List<String> cells = new ArrayList<>(List.of(name));
    for (double[] pair : ratios) {
      cells.add(Report.number(pair[0]) + " / " + Report.number(pair[1]));
    }
    cells.add(2, Report.number(header[0] / header[1]));
    return Table.row(cells);
  }

  private static double coldRatio(Duels duels, String job)
      throws IOException, InterruptedException {
    double[] theirs = new double[COLD_STARTS];
    double[] ours = new double[COLD_STARTS];
    for (int i = 0; i < COLD_STARTS; i++) {
      theirs[i] = duels.once(0, job, List.of(Job.SAPHIR))[0];
      ours[i] = duels.once(0, job, List.of("java@"))[0];
    }
    Arrays.sort(theirs);
    Arrays.sort(ours);
    return theirs[COLD_STARTS / 2] / ours[COLD_STARTS / 2];
  }
}

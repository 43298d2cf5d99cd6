package io.github.groestl4j.bench;

import io.github.groestl4j.bench.duel.Duel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs a {@link Duel} in new JVMs.
 *
 * @param java the command that starts one
 * @param forks how many are started for each figure
 */
record Duels(List<String> java, int forks) {
  static String javaIn(String home) {
    return Path.of(home, "bin", "java").toString();
  }

  /** Returns each contender's nanoseconds a call, in its fastest turn of any fork. */
  double[] fastest(int milliseconds, String job, List<String> contenders)
      throws IOException, InterruptedException {
    double[] best = once(milliseconds, job, contenders);
    for (int fork = 1; fork < forks; fork++) {
      double[] next = once(milliseconds, job, contenders);
      Arrays.setAll(best, i -> Math.min(best[i], next[i]));
    }
    return best;
  }

  double[] once(int milliseconds, String job, List<String> contenders)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(java);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Duel.class.getName()));
    command.addAll(List.of(String.valueOf(milliseconds), job));
    command.addAll(contenders);
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    return output.lines().mapToDouble(Double::parseDouble).toArray();
  }
}

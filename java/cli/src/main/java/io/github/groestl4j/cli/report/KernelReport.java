package io.github.groestl4j.cli.report;

import com.google.gson.GsonBuilder;
import io.github.groestl4j.Groestl;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.options.Flag;
import io.github.groestl4j.cli.options.Request;
import io.github.groestl4j.cli.terminal.Bar;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Quoting;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;

/** What --kernels and --benchmark print, for people or as JSON. */
public final class KernelReport {
  private static final double BENCHMARK_SECONDS = 9;
  private static final int BAR_WIDTH = 24;

  private KernelReport() {}

  public static String list(Request request) {
    Kernel chosen = request.kernel();
    if (request.has(Flag.JSON)) {
      return json(chosen, Kernel.all().stream().map(KernelReport::describe).toList(), Map.of());
    }
    StringBuilder text = new StringBuilder(heading());
    for (Kernel kernel : Kernel.all()) {
      String state =
          kernel.equals(chosen) ? "chosen" : kernel.isAvailable() ? "available" : "unavailable";
      String timing = kernel.isConstantTime() ? "constant time" : "variable time";
      String remark = kernel.isAvailable() ? timing : String.valueOf(kernel.unavailableReason());
      text.append("%-14s %-12s %s\n".formatted(kernel, state, Quoting.printable(Bytes.of(remark))));
    }
    return text.toString();
  }

  public static String benchmark(Request request) {
    Kernel chosen = request.kernel();
    List<Kernel> kernels =
        request.has(Flag.KERNEL)
            ? List.of(chosen)
            : Kernel.all().stream().filter(Kernel::isAvailable).toList();
    List<UnaryOperator<byte[]>> functions = new ArrayList<>();
    for (Kernel kernel : kernels) {
      functions.add(Groestl.GROESTL_256.using(kernel)::hash);
      functions.add(Groestl.GROESTL_512.using(kernel)::hash);
    }
    functions.add(sha256()::digest);
    // The result has two speeds for each kernel, and then the speed of SHA-256.
    double[] speeds = Speeds.of(functions, Math.min(BENCHMARK_SECONDS, functions.size()));
    return request.has(Flag.JSON) ? speedsAsJson(chosen, kernels, speeds) : table(kernels, speeds);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JVM lacks SHA-256", e);
    }
  }

  private static String table(List<Kernel> kernels, double[] speeds) {
    double fastest = Arrays.stream(speeds).max().orElseThrow();
    List<String> cells =
        Arrays.stream(speeds)
            .mapToObj(
                s -> String.format(Locale.ROOT, " %5.0f %s", s, Bar.of(s / fastest, BAR_WIDTH)))
            .toList();
    StringBuilder text = new StringBuilder(heading());
    text.append(
        row("MB/s", StringUtils.rightPad("  Groestl-256", BAR_WIDTH + 7) + "  Groestl-512"));
    for (int i = 0; i < kernels.size(); i++) {
      text.append(row(kernels.get(i).name(), cells.get(2 * i) + cells.get(2 * i + 1)));
    }
    text.append(row("JDK SHA-256", cells.get(cells.size() - 1)));
    return text
        + "\nOne core, messages of "
        + Speeds.MESSAGE_BYTES / 1024
        + " KiB, the best of many turns.\n";
  }

  private static String row(String name, String cells) {
    return StringUtils.stripEnd(StringUtils.rightPad(name, 14) + cells, " ") + "\n";
  }

  private static String heading() {
    String features =
        StringUtils.defaultIfEmpty(String.join(" ", Kernel.cpuFeatures()), "none known");
    return "%s on %s, Java %s\nCPU features: %s\n\n"
        .formatted(SystemUtils.OS_NAME, SystemUtils.OS_ARCH, SystemUtils.JAVA_VERSION, features);
  }

  private static String speedsAsJson(Kernel chosen, List<Kernel> kernels, double[] speeds) {
    List<Map<String, Object>> rows = kernels.stream().map(KernelReport::describe).toList();
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).put("groestl256MBps", Math.round(speeds[2 * i]));
      rows.get(i).put("groestl512MBps", Math.round(speeds[2 * i + 1]));
    }
    return json(chosen, rows, Map.of("jdkSha256MBps", Math.round(speeds[speeds.length - 1])));
  }

  private static Map<String, Object> describe(Kernel kernel) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", kernel.name());
    row.put("native", kernel.isNative());
    row.put("constantTime", kernel.isConstantTime());
    row.put("available", kernel.isAvailable());
    row.put("unavailableReason", kernel.unavailableReason());
    return row;
  }

  private static String json(
      Kernel chosen, List<Map<String, Object>> kernels, Map<String, ?> more) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("architecture", SystemUtils.OS_ARCH);
    report.put("cpuFeatures", new ArrayList<>(Kernel.cpuFeatures()));
    report.put("chosen", chosen.name());
    report.put("kernels", new ArrayList<>(kernels));
    report.putAll(more);
    return Bytes.of(
            new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(report))
        + "\n";
  }
}

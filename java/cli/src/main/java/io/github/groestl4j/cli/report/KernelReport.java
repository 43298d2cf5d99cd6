package io.github.groestl4j.cli.report;

import com.google.gson.GsonBuilder;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.options.Flag;
import io.github.groestl4j.cli.options.Request;
import io.github.groestl4j.cli.terminal.Bytes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;

/** What --kernels prints, for people or as JSON. The JSON of --benchmark adds to this one. */
public final class KernelReport {
  private KernelReport() {}

  public static String list(Request request) {
    Kernel chosen = request.kernel();
    if (request.has(Flag.JSON)) {
      return json(chosen, Kernel.all().stream().map(KernelReport::describe).toList(), Map.of());
    }
    Page page = new Page();
    page.addFact(
        "System",
        SystemUtils.OS_NAME + " on " + SystemUtils.OS_ARCH + ", Java " + SystemUtils.JAVA_VERSION);
    page.addFact("CPU features", cpuFeatures());
    String failure = KernelFacts.libraryFailure();
    if (failure != null) {
      page.addFact("No native code", failure);
    }
    page.addGap();
    for (Kernel kernel : Kernel.all()) {
      String remark = failure != null && kernel.isNative() ? "see above" : remark(kernel);
      String state =
          kernel.equals(chosen) ? "chosen" : kernel.isAvailable() ? "available" : "unavailable";
      page.addFact(kernel.name(), StringUtils.rightPad(state, 13), remark);
    }
    return page.toString();
  }

  private static String remark(Kernel kernel) {
    if (!kernel.isAvailable()) {
      return String.valueOf(kernel.unavailableReason());
    }
    String objection = KernelFacts.objectionTo(kernel);
    return (kernel.isConstantTime() ? "constant time" : "variable time")
        + (objection == null ? "" : "; used only if named: " + objection + ". See --benchmark");
  }

  static String cpuFeatures() {
    return StringUtils.defaultIfEmpty(String.join(" ", Kernel.cpuFeatures()), "none known");
  }

  static Map<String, Object> describe(Kernel kernel) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", kernel.name());
    row.put("native", kernel.isNative());
    row.put("constantTime", kernel.isConstantTime());
    row.put("available", kernel.isAvailable());
    row.put("unavailableReason", kernel.unavailableReason());
    row.put("passedOverReason", KernelFacts.objectionTo(kernel));
    return row;
  }

  static String json(Kernel chosen, List<Map<String, Object>> kernels, Map<String, ?> more) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("architecture", SystemUtils.OS_ARCH);
    report.put("cpuFeatures", Kernel.cpuFeatures());
    report.put("chosen", chosen.name());
    report.put("kernels", kernels);
    report.putAll(more);
    GsonBuilder gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting();
    return Bytes.of(gson.create().toJson(report)) + "\n";
  }
}

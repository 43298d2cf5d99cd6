package io.github.groestl4j.cli.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Asks the operating system for the CPU's model, which Java does not tell. */
public final class CpuModel {
  static final String CPUINFO = "/proc/cpuinfo";

  private static final String REGISTRY_KEY =
      "HKLM\\HARDWARE\\DESCRIPTION\\System\\CentralProcessor\\0";

  private CpuModel() {}

  /** Returns this machine's model, or "unknown". */
  public static String current() {
    return of(System.getProperty("os.name"), CpuModel::outputOf);
  }

  /**
   * Returns the model, or "unknown".
   *
   * @param system gives the output of a command or the text of {@link #CPUINFO}, or else ""
   */
  static String of(String osName, Function<List<String>, String> system) {
    String model;
    if (osName.startsWith("Windows")) {
      String root = System.getenv().getOrDefault("SystemRoot", "C:\\Windows");
      String reg = root + "\\System32\\reg.exe";
      String answer =
          system.apply(List.of(reg, "query", REGISTRY_KEY, "/v", "ProcessorNameString"));
      model = StringUtils.substringAfter(answer, "REG_SZ");
    } else if (osName.startsWith("Mac")) {
      model = system.apply(List.of("/usr/sbin/sysctl", "-n", "machdep.cpu.brand_string"));
    } else {
      model = onLinux(system);
    }
    return StringUtils.defaultIfEmpty(StringUtils.normalizeSpace(model), "unknown");
  }

  /**
   * On x86 the family and model follow the name, since a hypervisor may give only a name such as
   * "AMD EPYC". On ARM the file has only numbers, for which lscpu knows the names, if it is
   * installed.
   */
  private static String onLinux(Function<List<String>, String> system) {
    String info = system.apply(List.of(CPUINFO));
    String family = values(info, "cpu family");
    if (!family.isEmpty()) {
      return "%s (family %s, model %s)"
          .formatted(values(info, "model name"), family, values(info, "model"));
    }
    String name = values(system.apply(List.of("lscpu")), "Model name");
    String part = values(info, "CPU part");
    if (part.isEmpty()) {
      return name.isEmpty() ? values(info, "model name|cpu|uarch") : name;
    }
    String numbers = "implementer " + values(info, "CPU implementer") + ", part " + part;
    return name.isEmpty() ? "ARM " + numbers : name + " (" + numbers + ")";
  }

  /** Joins the distinct values of a field, since a CPU may have cores of several kinds. */
  private static String values(String text, String field) {
    Pattern line = Pattern.compile("(?m)^[ \\t]*(?:" + field + ")[ \\t]*:[ \\t]*([^-\\s].*)$");
    return String.join(
        " + ", line.matcher(text).results().map(each -> each.group(1).strip()).distinct().toList());
  }

  /** Runs a command, or reads {@link #CPUINFO}, and returns the text. A failure gives "". */
  static String outputOf(List<String> command) {
    try {
      if (command.equals(List.of(CPUINFO))) {
        return new String(Files.readAllBytes(Path.of(CPUINFO)), UTF_8);
      }
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
      builder.environment().put("LC_ALL", "C");
      Process process = builder.start();
      process.getOutputStream().close();
      try (InputStream out = process.getInputStream()) {
        return new String(out.readAllBytes(), UTF_8);
      }
    } catch (IOException e) {
      return "";
    }
  }
}

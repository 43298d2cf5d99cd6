package io.github.groestl4j.bench;

import io.github.groestl4j.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;

/**
 * Where a run took place.
 *
 * @param cpu its name
 * @param features those that the kernels can use
 * @param system the operating system and the JVM
 * @param kernels those that were measured, best first
 * @param unavailable those that it cannot run
 */
record Host(
    String cpu,
    List<String> features,
    String system,
    List<String> kernels,
    List<String> unavailable) {
  static Host current(List<String> kernels) throws IOException {
    String system =
        "%s on %s, %s %s"
            .formatted(
                SystemUtils.OS_NAME,
                SystemUtils.OS_ARCH,
                SystemUtils.JAVA_VM_NAME,
                SystemUtils.JAVA_VERSION);
    List<String> unavailable =
        Kernel.all().stream().filter(kernel -> !kernel.isAvailable()).map(Kernel::name).toList();
    return new Host(cpuName(), Kernel.cpuFeatures(), system, kernels, unavailable);
  }

  /** A hypervisor may blur the name, so the family and model go with it. */
  static String cpuName() throws IOException {
    Path file = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    String name = field(lines, "model name");
    if (name.isEmpty()) {
      return StringUtils.defaultIfBlank(System.getenv("PROCESSOR_IDENTIFIER"), "an unnamed CPU");
    }
    String family = field(lines, "cpu family");
    return family.isEmpty()
        ? name
        : "%s (family %s, model %s)".formatted(name, family, field(lines, "model"));
  }

  private static String field(List<String> lines, String key) {
    return lines.stream()
        .filter(line -> StringUtils.substringBefore(line, ":").strip().equals(key))
        .map(line -> StringUtils.substringAfter(line, ":").strip())
        .findFirst()
        .orElse("");
  }
}

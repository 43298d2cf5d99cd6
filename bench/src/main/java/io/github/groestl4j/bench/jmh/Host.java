package io.github.groestl4j.bench;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.timing.CpuModel;
import java.util.List;
import org.apache.commons.lang3.SystemUtils;

/**
 * The machine on which a benchmark run took place.
 *
 * @param cpu the CPU's name
 * @param features the CPU's features that the kernels can use
 * @param system the operating system and the JVM
 * @param kernels the kernels that were measured, best first
 * @param unavailable the kernels that this machine cannot run
 */
record Host(
    String cpu,
    List<String> features,
    String system,
    List<String> kernels,
    List<String> unavailable) {
  static Host current(List<String> kernels) {
    String system =
        "%s on %s, %s %s"
            .formatted(
                SystemUtils.OS_NAME,
                SystemUtils.OS_ARCH,
                SystemUtils.JAVA_VM_NAME,
                SystemUtils.JAVA_VERSION);
    List<String> unavailable =
        Kernel.all().stream().filter(kernel -> !kernel.isAvailable()).map(Kernel::name).toList();
    return new Host(CpuModel.current(), Kernel.cpuFeatures(), system, kernels, unavailable);
  }
}

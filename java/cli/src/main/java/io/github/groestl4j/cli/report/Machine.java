package io.github.groestl4j.cli.report;

import io.github.groestl4j.cli.timing.CpuModel;
import org.apache.commons.lang3.SystemUtils;

/**
 * What a reader must know in order to compare two benchmarks.
 *
 * @param cpu the CPU's model, or "unknown"
 * @param system the operating system and the architecture
 * @param jvm the JVM's name and version
 * @param version the version of groestl4j
 */
record Machine(String cpu, String system, String jvm, String version) {
  static Machine current() {
    return new Machine(
        CpuModel.current(),
        SystemUtils.OS_NAME + " " + SystemUtils.OS_VERSION + " on " + SystemUtils.OS_ARCH,
        SystemUtils.JAVA_VM_NAME + " " + SystemUtils.JAVA_VERSION,
        Machine.class.getPackage().getImplementationVersion());
  }
}

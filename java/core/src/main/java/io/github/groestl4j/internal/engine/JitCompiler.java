package io.github.groestl4j.internal.engine;

import io.github.groestl4j.internal.loader.Settings;
import java.util.List;

/** Finds out which JIT compiler the JVM uses, from its system properties and options. */
public final class JitCompiler {
  private JitCompiler() {}

  /**
   * Returns whether this JVM is a 64-bit HotSpot of Java 9 or later that compiles hot code with C2,
   * its optimizing compiler. Returns false if that cannot be found out.
   */
  public static boolean isRecentC2() {
    String name = String.valueOf(Settings.get("java.vm.name"));
    String version = String.valueOf(Settings.get("java.specification.version"));
    // Asking for the JVM's options is slow. From Java 17 to 25, java.vm.info tells enough: it says
    // "emulated-client" when only C1 is on. Java 11 does not say so, and Java 27 no longer does.
    boolean infoTells =
        version.length() == 2 && version.compareTo("17") >= 0 && version.compareTo("25") <= 0;
    return isRecentC2(name, String.valueOf(Settings.get("java.vm.info")), version)
        && (infoTells || optionsLeaveC2On());
  }

  static boolean isRecentC2(String name, String info, String version) {
    return name.endsWith("64-Bit Server VM")
        && (info.startsWith("mixed mode") || info.startsWith("compiled mode"))
        && !info.contains("emulated-client")
        && version.indexOf('.') < 0; // Java 8 says "1.8".
  }

  /**
   * Returns whether no option turns C2 off. If an option is given more than once, its last value
   * applies. An unknown mode of compilation is taken to turn C2 off.
   */
  static boolean leaveC2On(List<?> options) {
    boolean levelAllows = true;
    boolean modeAllows = true;
    for (Object each : options) {
      String option = each.toString();
      if (option.contains("TieredStopAtLevel=")) {
        levelAllows = option.endsWith("=4");
      } else if (option.contains("CompilationMode=")) {
        modeAllows = option.matches(".*=(default|normal|high-only.*)");
      }
    }
    return levelAllows && modeAllows;
  }

  /**
   * Returns false if the options cannot be read. It uses reflection, since Android and small
   * runtime images lack the module java.management.
   */
  private static boolean optionsLeaveC2On() {
    try {
      Object runtime = management("ManagementFactory").getMethod("getRuntimeMXBean").invoke(null);
      return leaveC2On(
          (List<?>) management("RuntimeMXBean").getMethod("getInputArguments").invoke(runtime));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return false;
    }
  }

  private static Class<?> management(String name) throws ClassNotFoundException {
    return Class.forName("java.lang.management." + name);
  }
}

package io.github.groestl4j.packaged;

import io.github.groestl4j.Kernel;

/**
 * A program for scripts/test-jar. It fails if this host should run a native kernel but does not.
 */
public final class RequireNative {
  private RequireNative() {}

  public static void main(String[] arguments) {
    String host = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    if (!host.matches("(Linux|Mac|Windows).* (amd64|x86_64|aarch64)|Linux arm")) {
      return;
    }
    for (Kernel kernel : Kernel.all()) {
      String reason = kernel.unavailableReason();
      if (reason != null && !reason.matches("(it is for|this CPU or its operating system) .*")) {
        fail(host + " should run " + kernel + ", but " + reason);
      }
    }
    // Only a 32-bit ARM without NEON, or an x86 from before 2011, has no vector kernel.
    if (!Kernel.preferred().isNative() && !host.equals("Linux arm")) {
      fail(host + " should be native, but the library finds only " + Kernel.cpuFeatures());
    }
  }

  private static void fail(String why) {
    System.err.println("test-jar: " + why);
    System.exit(1);
  }
}

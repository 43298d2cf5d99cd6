package io.github.groestl4j.internal.loader;

import java.util.Locale;

/** A desktop or server system, and an architecture, for which the jar has a library to unpack. */
final class Platform {
  enum Os {
    LINUX("linux", "libgroestl4j.so"),
    MACOS("macos", "libgroestl4j.dylib"),
    WINDOWS("windows", "groestl4j.dll");

    final String label;
    final String libraryName;

    Os(String label, String libraryName) {
      this.label = label;
      this.libraryName = libraryName;
    }
  }

  enum Architecture {
    X86_64,
    AARCH64,
    ARMV7
  }

  final Os os;
  final Architecture architecture;

  private Platform(Os os, Architecture architecture) {
    this.os = os;
    this.architecture = architecture;
  }

  static Platform current() throws UnavailableException {
    return of(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  static Platform of(String osName, String osArch) throws UnavailableException {
    String name = osName.toLowerCase(Locale.ROOT);
    Os os;
    if (name.equals("linux")) {
      os = Os.LINUX;
    } else if (name.startsWith("mac") || name.equals("darwin")) {
      os = Os.MACOS;
    } else if (name.startsWith("windows")) {
      os = Os.WINDOWS;
    } else {
      throw unknown(osName, osArch);
    }
    switch (osArch.toLowerCase(Locale.ROOT)) {
      case "amd64":
      case "x86_64":
        return new Platform(os, Architecture.X86_64);
      case "aarch64":
      case "arm64":
        return new Platform(os, Architecture.AARCH64);
      case "arm":
      case "aarch32":
      case "armv7l":
        if (os == Os.LINUX) {
          return new Platform(os, Architecture.ARMV7);
        }
        throw unknown(osName, osArch);
      default:
        throw unknown(osName, osArch);
    }
  }

  private static UnavailableException unknown(String osName, String osArch) {
    return new UnavailableException(
        "there is no native library for " + osName + " on " + osArch,
        "native kernels need Linux, macOS or Windows on x86-64 or AArch64, or Linux on ARMv7");
  }

  /** Returns the name of the platform's folder in the jar, such as linux-x86_64. */
  @Override
  public String toString() {
    return os.label + "-" + architecture.name().toLowerCase(Locale.ROOT);
  }
}

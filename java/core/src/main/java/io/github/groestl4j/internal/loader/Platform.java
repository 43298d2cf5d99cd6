package io.github.groestl4j.internal.loader;

import java.util.Locale;

/**
 * A desktop or server operating system and a CPU architecture. Both are strings and not enums,
 * because loading two more classes would delay a program's first hash.
 */
final class Platform {
  static final String LINUX = "linux";
  static final String MACOS = "macos";
  static final String WINDOWS = "windows";

  static final String X86_64 = "x86_64";
  static final String AARCH64 = "aarch64";
  static final String ARMV7 = "armv7";

  final String os;
  final String architecture;

  /**
   * Whether this project builds a library for the platform. If not, the names are the JVM's own.
   */
  final boolean isKnown;

  private Platform(String os, String architecture, boolean isKnown) {
    this.os = os;
    this.architecture = architecture;
    this.isKnown = isKnown;
  }

  static Platform current() {
    return of(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  static Platform of(String osName, String osArch) {
    Platform unknown = new Platform(osName, osArch, false);
    String name = osName.toLowerCase(Locale.ROOT);
    String os;
    if (name.equals("linux")) {
      os = LINUX;
    } else if (name.startsWith("mac") || name.equals("darwin")) {
      os = MACOS;
    } else if (name.startsWith("windows")) {
      os = WINDOWS;
    } else {
      return unknown;
    }
    switch (osArch.toLowerCase(Locale.ROOT)) {
      case "amd64":
      case "x86_64":
        return new Platform(os, X86_64, true);
      case "aarch64":
      case "arm64":
        return new Platform(os, AARCH64, true);
      case "arm":
      case "aarch32":
      case "armv7l":
        return os.equals(LINUX) ? new Platform(os, ARMV7, true) : unknown;
      default:
        return unknown;
    }
  }

  /** Throws unless this project builds a library for the platform. */
  void requireKnown() throws UnavailableException {
    if (!isKnown) {
      throw new UnavailableException(
          "there is no native library for " + os + " on " + architecture,
          "native kernels need Linux, macOS or Windows on x86-64 or AArch64, or Linux on ARMv7");
    }
  }

  /**
   * Returns whether the system may refuse a library for lack of a signature. Its error message
   * cannot be relied on to say so: Windows translates it, and some JVMs on macOS drop it.
   */
  boolean mayDemandSignature() {
    return os.equals(MACOS) || os.equals(WINDOWS);
  }

  /** Says how a copy of the library must be signed, where {@link #mayDemandSignature} holds. */
  String signatureRule() {
    return os.equals(WINDOWS)
        ? "if Smart App Control is on, sign a copy of the library with an RSA certificate from a"
            + " provider that Microsoft trusts"
        : "if the app has the hardened runtime or a sandbox, sign a copy of the library with the"
            + " app's own Team ID, ship it in the app";
  }

  /** Returns the name of the library's file on this system. */
  String libraryName() {
    if (os.equals(WINDOWS)) {
      return "groestl4j.dll";
    }
    return os.equals(MACOS) ? "libgroestl4j.dylib" : "libgroestl4j.so";
  }

  /** Returns the name of the platform's folder in the jar, such as linux-x86_64. */
  @Override
  public String toString() {
    return os + "-" + architecture;
  }
}

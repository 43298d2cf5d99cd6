package io.github.groestl4j.internal.loader;

/** The values that the build copies from pom.xml and native/src/kernels.def. */
public final class BuildInfo {
  /** The project's version, which the native library must report too. */
  public static final String VERSION = "@VERSION@";

  /** The version in OSGi's form, which always starts with major.minor.micro as numbers. */
  public static final String OSGI_VERSION = "@OSGI_VERSION@";

  private BuildInfo() {}

  /**
   * Returns the native kernels, best first. Each row holds the columns name, architecture and
   * timing of kernels.def.
   */
  public static String[][] nativeKernels() {
    return new String[][] {
@ROWS@
    };
  }
}

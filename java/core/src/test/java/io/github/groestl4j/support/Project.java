package io.github.groestl4j.support;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;

/** Finds the project's files, and decides what a test does when something it needs is missing. */
public final class Project {
  private Project() {}

  public static Path file(String path) {
    return Paths.get(System.getProperty("test.root", "../..")).resolve(path).normalize();
  }

  /**
   * Returns a file of public test data, which is not in the repository. The environment variable
   * GROESTL_VECTORS names the folder, so that the setting reaches the JVMs that scripts start.
   */
  public static Path publicVectors(String path) {
    String folder = System.getenv().getOrDefault("GROESTL_VECTORS", "../shared/vectors");
    Path file = file(folder).resolve(path).toAbsolutePath().normalize();
    need(Files.exists(file), file + " is missing; testvectors/README.md says where to get it");
    return file;
  }

  /**
   * Skips the test, with the message {@code otherwise}, unless {@code present} is true. CI must
   * have everything, so it sets {@code test.strict}, which makes the test fail instead.
   */
  public static void need(boolean present, String otherwise) {
    if (Boolean.getBoolean("test.strict")) {
      assertTrue(present, otherwise);
    }
    assumeTrue(present, otherwise);
  }

  /** Skips the test unless the CPU can run it. It skips in CI too, which cannot choose its CPU. */
  public static void needHardware(boolean present, String otherwise) {
    assumeTrue(present, otherwise);
  }

  /** Whether the build was told to leave the native library out. */
  public static boolean isJavaOnly() {
    return Boolean.getBoolean("test.javaOnly");
  }
}

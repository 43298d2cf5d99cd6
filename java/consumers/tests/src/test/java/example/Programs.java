package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.Kernel;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Compiles and runs the programs that use the library, each in a process of its own. */
final class Programs {
  static final Path CONSUMERS = Path.of("..").toAbsolutePath().normalize();
  static final Path LIBRARY =
      CONSUMERS.resolveSibling(
          "core/target/groestl4j-" + System.getProperty("test.version") + ".jar");

  /** The Grøstl-256 digest of the empty message, from NIST's known answers. */
  static final String DIGEST = "1a52d11d550039be16107f9c58db9ebcc417f16f736adb2502567119f0083467";

  /**
   * A JVM option that turns off the optimizing JIT compiler. A build tool exits too soon for that
   * compiler's work to pay off.
   */
  static final String BRIEF_RUN = "-XX:TieredStopAtLevel=1";

  private Programs() {}

  /**
   * Returns the line that a consumer should print: {@link #DIGEST}, and the name of the native
   * kernel that should have computed it.
   */
  static String digestAndKernel() {
    assertTrue(Kernel.preferred().isNative(), "these tests need a native kernel");
    return DIGEST + " " + Kernel.preferred();
  }

  static Path jar(String consumer) {
    return CONSUMERS.resolve(consumer + "/target/consumer-" + consumer + ".jar");
  }

  static String path(Object... parts) {
    return String.join(File.pathSeparator, Stream.of(parts).map(String::valueOf).toList());
  }

  static Path tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  /**
   * Compiles a class of src/test/programs for Java 8, with the library on the class path, and
   * returns a jar of the result.
   */
  static Path compile(Path folder, String name, String... moreJars) throws Exception {
    Path source = Path.of("src/test/programs", name + ".java").toAbsolutePath();
    run(
        folder,
        tool("javac"),
        "--release=8",
        "-cp",
        path(LIBRARY, path((Object[]) moreJars)),
        "-d",
        name,
        source);
    run(folder, tool("jar"), "cfM", name + ".jar", "-C", name, ".");
    return folder.resolve(name + ".jar");
  }

  /**
   * Returns a class path of those jars on the tests' own class path whose names start with one of
   * the prefixes, which are separated by "|".
   */
  static String jars(String prefixes) {
    return path(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> new File(jar).getName().matches("(" + prefixes + ").*"))
            .toArray());
  }

  /** Returns the standard error of the last command that ran in a folder. */
  static String errors(Path folder) throws Exception {
    return Files.readString(folder.resolve("err.txt"));
  }

  static String run(Path folder, Object... command) throws Exception {
    return run(folder, Map.of(), command);
  }

  /** Runs a command in a folder and returns its standard output. Fails if the command fails. */
  static String run(Path folder, Map<String, String> environment, Object... command)
      throws Exception {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    List<String> words = new ArrayList<>(Stream.of(command).map(String::valueOf).toList());
    if (words.get(0).endsWith("/java")) {
      // A JVM may warn on standard output that another JVM has locked its hsperfdata file.
      words.add(1, "-XX:-UsePerfData");
    }
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().putAll(environment);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "it hung");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertEquals(0, process.exitValue(), Files.readString(out) + Files.readString(err));
    return Files.readString(out).strip();
  }
}

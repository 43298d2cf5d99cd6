package io.github.groestl4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fr.cryptohash.Groestl256;
import fr.cryptohash.Groestl512;
import io.github.groestl4j.cli.terminal.Bytes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/**
 * The base class of tests that run bash scripts. In a script, {@code sum} runs groestlsum. The
 * working folder has three files, a, b and c, each of which contains its own one-letter name. $A
 * and $B are the Grøstl-256 digests of a and b.
 */
public abstract class Shell {
  static final String A = groestl256("a");
  static final String B = groestl256("b");
  static final String A_512 = HexFormat.of().formatHex(new Groestl512().digest(new byte[] {'a'}));

  /** If this system property names a java.exe, groestlsum runs on that JVM, under Wine. */
  static final String WINDOWS_JAVA = "test.windowsJava";

  /** The command that runs groestlsum through the start script of its release archive. */
  static final String LAUNCHER =
      "env GROESTLSUM_JAR=\"$JAR\" JAVA_HOME=\"${JAVA%/bin/java}\" \"$START\"";

  // With its hsperfdata file, a JVM may warn on standard output that another JVM has locked it.
  private static final String GROESTLSUM =
      (System.getProperty(WINDOWS_JAVA) == null ? "" : "wine ")
          + "\"$JAVA\" -XX:-UsePerfData $JAVA_OPTIONS -jar \"$JAR\"";
  private static final String PROLOGUE =
      """
      sum() { %s "$@"; }; export -f sum
      trap 'cd /; chmod -R u+rwx "$WORK"; rm -rf "$WORK"' EXIT
      mkdir "$WORK" && cd "$WORK" && for f in a b c; do printf $f >$f; done
      """;

  @TempDir Path folder;

  /** A script's exit status and output. Each char of the two strings holds one raw byte. */
  record Result(int status, String out, String err) {}

  /** Returns a digest in hex, as computed by saphir, an independent Grøstl library. */
  static String groestl256(String text) {
    return HexFormat.of().formatHex(new Groestl256().digest(text.getBytes(ISO_8859_1)));
  }

  /**
   * Skips the test if the machine lacks something that the test needs. If test.strict is set, as it
   * is in CI, the test fails instead.
   */
  public static void need(boolean present, String otherwise) {
    assertTrue(present || !Boolean.getBoolean("test.strict"), otherwise);
    assumeTrue(present, otherwise);
  }

  static Result success(String out) {
    return new Result(0, out, "");
  }

  /**
   * Returns an expected result in which each message is one line of standard error, after the
   * program's name. The output and the messages are given as ordinary text, and encoded as UTF-8.
   */
  static Result result(int status, String out, String... messages) {
    return new Result(
        status,
        Bytes.of(out),
        Bytes.of(
            Stream.of(messages)
                .map(line -> "groestlsum: " + line + "\n")
                .collect(Collectors.joining())));
  }

  Result run(String script) throws IOException, InterruptedException {
    return run(GROESTLSUM, script);
  }

  Result run(String tool, String script) throws IOException, InterruptedException {
    Path file =
        Files.writeString(folder.resolve("script"), PROLOGUE.formatted(tool) + script, UTF_8);
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", file.toString()).redirectInput(new File("/dev/null"));
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of(
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS",
                "GROESTLSUM_OPTS",
                "LANGUAGE",
                "CDPATH"));
    builder
        .environment()
        .put(
            "JAVA",
            System.getProperty(WINDOWS_JAVA, System.getProperty("java.home") + "/bin/java"));
    builder
        .environment()
        .put("START", Path.of("src/archive/bin/groestlsum").toAbsolutePath().toString());
    builder.environment().put("A", A);
    builder.environment().put("B", B);
    // In the C locale, which some scripts set, Java cannot open a jar whose path has an accent.
    Path jar = folder.resolve("groestlsum.jar");
    Files.copy(Path.of(System.getProperty("test.jar")), jar, StandardCopyOption.REPLACE_EXISTING);
    builder.environment().put("JAR", jar.toString());
    builder.environment().put("WORK", folder.resolve("work").toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "it hung: " + script);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Result(
        process.exitValue(), Files.readString(out, ISO_8859_1), Files.readString(err, ISO_8859_1));
  }
}

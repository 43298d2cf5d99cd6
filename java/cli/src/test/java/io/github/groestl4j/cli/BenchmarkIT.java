package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.groestl4j.Kernel;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks what --benchmark says. No test here depends on how fast anything is. */
@EnabledOnOs(OS.LINUX)
class BenchmarkIT extends GnuShell {
  private static final String CELLS = "( +\\d+\\??( +[\\d.]+){1,2}[ ?]#+){2}";

  @Test
  @Tag("once")
  void theTablesFitEightyColumnsAndShowEveryKernel() throws Exception {
    List<String> lines = run("LC_ALL=C sum --benchmark").out().lines().toList();
    assertTrue(lines.stream().allMatch(line -> line.length() <= 80), lines::toString);
    for (Kernel kernel : Kernel.all().stream().filter(Kernel::isAvailable).toList()) {
      String label = (kernel.equals(Kernel.preferred()) ? "\\* " : "  ") + kernel;
      assertEquals(3, count(lines, label + CELLS), kernel::name);
    }
    assertEquals(3, count(lines, "  java( +[\\d.? ]+ 1\\.00[ ?]#+){2}"));
    for (String feature : Kernel.cpuFeatures()) {
      String label = feature.replaceFirst("512.*", "512");
      assertEquals(
          1, count(lines, "  (\\+ )?" + label + " +[a-z0-9-]+( +(none|[\\d.]+)\\??){6}"), feature);
    }
    assertEquals(3, count(lines, "  JDK SHA-256" + CELLS));
    assertEquals(5, count(lines, "(CPU|CPU features|System|JVM|groestl4j)  +\\S.*"));
    assertEquals(1, count(lines, "  no native code +java-bitslice( +\\d+\\??){3}"));
  }

  @Test
  @Tag("once")
  void aLibraryThatDidNotLoadIsNamedInEveryFormOfTheReport() throws Exception {
    Result result =
        run(
            """
            export JAVA_OPTIONS=-Dgroestl4j.library=/missing
            sum --benchmark --kernel java >text & sum --benchmark --kernel java --json >saved 2>&1; wait
            grep -A1 ^Warning text; grep nativeUnavailableReason saved; sum --compare saved | grep -A1 Warning
            """);
    assertEquals(3, count(result.out().lines().toList(), ".*/missing.*"), result.out());
    assertTrue(
        result.err().startsWith("groestlsum: warning: no native kernel was timed: /missing"),
        result.err());
  }

  private static long count(List<String> lines, String pattern) {
    return lines.stream().filter(line -> line.matches(pattern)).count();
  }

  @Test
  @AlsoOnWindows
  void theJsonKeepsItsFields() throws Exception {
    Result result = run("sum --benchmark --json --kernel java-bitslice --kernel java32");
    assertEquals(0, result.status());
    JsonObject report = JsonParser.parseString(result.out()).getAsJsonObject();
    assertTrue(
        report.keySet().containsAll(List.of("architecture", "cpuFeatures", "system", "jvm")));
    assertEquals(Kernel.preferred().name(), report.get("chosen").getAsString());
    assertNotEquals("unknown", report.get("cpu").getAsString());
    assertTrue(report.get("version").getAsString().matches("\\d+\\.\\d+.*"));
    JsonObject all = report.getAsJsonObject("allThreads");
    assertEquals(Runtime.getRuntime().availableProcessors(), all.get("threads").getAsInt());
    assertTrue(all.get("groestl256MBps").getAsDouble() > 0);
    assertTrue(all.get("groestlcoinHeadersPerSecond").getAsDouble() > 0);
    assertTrue(report.get("jdkSha256MBps").getAsInt() > 0);
    assertEquals(
        List.of("java-bitslice", "java32"),
        report.getAsJsonArray("kernels").asList().stream()
            .map(each -> each.getAsJsonObject().get("name").getAsString())
            .toList());
    JsonObject kernel = report.getAsJsonArray("kernels").get(0).getAsJsonObject();
    assertTrue(
        kernel
            .keySet()
            .containsAll(
                List.of("name", "native", "constantTime", "available", "unavailableReason")));
    Map.of(
            "groestl256",
            32768,
            "groestl512",
            32768,
            "groestl512Short",
            80,
            "groestl256Batch",
            64,
            "groestlcoinHeader",
            80,
            "groestlcoinHeaderBatch",
            80)
        .forEach(
            (work, bytes) -> {
              assertEquals(bytes, kernel.get(work + "MessageBytes").getAsInt());
              assertEquals(
                  1000.0 * bytes / kernel.get(work + "NanosPerMessage").getAsDouble(),
                  kernel.get(work + "MBps").getAsInt(),
                  1.0);
              assertTrue(kernel.has(work + "TimesJava") && kernel.has(work + "Confirmed"));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--benchmark --tag | the --tag option is meaningless with --benchmark",
        "--benchmark --threads 2 | the --threads option is meaningless with --benchmark",
        "--kernels -l 512 | the --length option is meaningless with --kernels",
        "--kernels --benchmark | the --benchmark option is meaningless with --kernels",
        "--c a | option '--c' is ambiguous; possibilities: '--check' '--compare'"
      })
  void anOptionThatIsUselessOrAmbiguousIsAUsageError(String options, String message)
      throws Exception {
    assertEquals(
        result(1, "", message + "\nTry 'groestlsum --help' for more information."),
        run("sum " + options));
  }

  @Test
  void eachKernelThatIsNamedMustExist() throws Exception {
    Result result = run("sum --benchmark --kernel none --kernel java");
    assertEquals(1, result.status());
    assertTrue(result.err().startsWith("groestlsum: no kernel is named 'none'"), result.err());
  }

  /** The script stops the process for most of the time, as a busy machine would. */
  @Test
  @Tag("once")
  void aRunThatIsShortOfCpuTimeWarnsAndAnInterpreterGivesNoClock() throws Exception {
    Result result =
        run(
            """
            "$JAVA" -XX:-UsePerfData -Xint -jar "$JAR" --benchmark --kernel java &
            while kill -STOP $! 2>/dev/null; do sleep 0.05; kill -CONT $! 2>/dev/null; sleep 0.03; done
            wait $!
            """);
    assertEquals(0, result.status());
    assertTrue(
        result
            .err()
            .matches("(?s)groestlsum: warning: .* \\d+% of a core\\. .*too high.*too low.*"),
        result.err());
    // The name of an Intel CPU may end in "2.60GHz", but has no blank before the unit.
    assertFalse(result.out().contains(" GHz") || result.out().contains("c/B"), result.out());
  }
}

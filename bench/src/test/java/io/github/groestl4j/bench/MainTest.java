package io.github.groestl4j.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.bench.jmh.Results.Timing;
import io.github.groestl4j.bench.jmh.Row;
import io.github.groestl4j.bench.jmh.SavedRun;
import io.github.groestl4j.bench.plain.JavaRuntime;
import io.github.groestl4j.bench.report.Report;
import io.github.groestl4j.bench.work.Way;
import io.github.groestl4j.bench.work.Work;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the options of scripts/bench, with no measuring. */
class MainTest {
  @TempDir Path folder;

  /** Runs the command, and returns its status followed by its error messages. */
  private String bench(String... arguments) {
    StringWriter errors = new StringWriter();
    int status = Main.command().setErr(new PrintWriter(errors, true)).execute(arguments);
    return status + " " + errors.toString().strip();
  }

  @Test
  void aSavedRunIsPublishedOnlyIfEveryRowIsConfirmed() throws Exception {
    String start = "top\n<!-- report: written by scripts/bench --publish -->\n";
    String end = "<!-- end of report -->\nbottom\n";
    Path page = Files.createDirectory(folder.resolve("docs")).resolve("page.md");
    Files.writeString(page, start + "old\n" + end);
    String[] publish = {"--report-only", "--out", folder.toString(), "--publish", page.toString()};
    assertTrue(bench(publish).startsWith("1 bench: there is no earlier run in " + folder));

    SavedRun noisy = MadeUpRun.of(true);
    noisy.results().add(new Row("slow", new Work(Way.ARRAY, 512, Work.MIB)), new Timing(1, 1));
    noisy.saveIn(folder);
    assertEquals(
        "1 bench: nothing was published; unconfirmed rows:\n"
            + "  slow: Grøstl-512, one `byte[]`, 1 MiB",
        bench(publish));
    assertEquals(start + "old\n" + end, Files.readString(page));
    assertFalse(Files.exists(page.resolveSibling("performance.svg")));
    assertTrue(Files.readString(folder.resolve("report.md")).contains("\n- slow: Grøstl-512"));

    MadeUpRun.of(true).saveIn(folder);
    assertEquals("0 ", bench(publish));
    assertEquals(start + Report.of(MadeUpRun.of(true)) + end, Files.readString(page));
    assertTrue(Files.exists(page.resolveSibling("performance-by-size.svg")));
  }

  @ParameterizedTest
  @CsvSource({
    "--on java8, --on is meaningless without --against",
    "--runtimes --kernels java, --kernels is meaningless with --runtimes",
    "--runtimes --against @x, --runtimes is meaningless with --against",
    "--against @x --quick, --quick is meaningless with --against",
    "--runtimes --report-only, --report-only is meaningless with --runtimes",
    "--report-only --forks 5, --forks is meaningless with --report-only"
  })
  void anOptionThatHasNoEffectIsAUsageError(String options, String message) {
    assertEquals("2 bench: " + message + ". See --help.", bench(options.split(" ")));
  }

  private static String script(String... arguments) throws IOException {
    List<String> command =
        Stream.concat(Stream.of("bash", "../scripts/bench"), Stream.of(arguments)).toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theScriptsHelpNamesEveryOptionAndValue() throws IOException {
    String help = script("--help");
    Main.command()
        .getCommandSpec()
        .optionsMap()
        .keySet()
        .forEach(name -> assertTrue(help.contains("\n  " + name + " "), name));
    Stream.of(Way.values()).forEach(way -> assertTrue(help.contains(way.name()), way::name));
    Stream.of(JavaRuntime.values())
        .map(runtime -> runtime.name().toLowerCase(Locale.ROOT))
        .forEach(name -> assertTrue(help.contains(" " + name), name));
  }

  @ParameterizedTest
  @CsvSource({"absent@{1}, absent@{1}", "avx@absent@{1}, absent@{1}", "avx@absent, absent"})
  @DisabledOnOs(OS.WINDOWS)
  void onlyAKernelsNameIsSplitOffACommit(String argument, String commit) throws IOException {
    assertTrue(script("--against", argument).endsWith("this clone has no commit " + commit + "\n"));
  }
}

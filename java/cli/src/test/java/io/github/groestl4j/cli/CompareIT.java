package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.cli.terminal.Bytes;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks --compare. The file zen1-0.4.0.json is a report as 0.4.0 saved it, which every later
 * release must read, so it must never be edited.
 */
@EnabledOnOs(OS.LINUX)
class CompareIT extends GnuShell {
  private static final String REPORTS =
      """
      cp '%s' old.json
      cat >new.json <<'END'
      {"cpu": "Other", "gigahertz": 4, "chosen": "future", "unknown": [{}],
       "allThreads": {"threads": 8, "groestl256MBps": 4410, "groestlcoinHeadersPerSecond": 1.46e7}, "kernels": [
        {"name": "future", "groestl256NanosPerMessage": 6910.2, "groestl512NanosPerMessage": null},
        {"name": "avx", "groestl512NanosPerMessage": 49871, "groestl512Confirmed": false,
         "groestl256MessageBytes": 64, "groestl256NanosPerMessage": 1,
         "groestl256BatchNanosPerMessage": 100, "groestlcoinHeaderNanosPerMessage": 900}]}
      END
      """
          .formatted(Path.of("src/test/resources/zen1-0.4.0.json").toAbsolutePath());

  /** Runs a script that must succeed within 80 columns, and returns its lines. */
  private List<String> linesOf(String script) throws Exception {
    Result result = run(REPORTS + script);
    assertEquals(success(result.out()), result);
    assertEquals(List.of(), result.out().lines().filter(line -> line.length() > 80).toList());
    return result.out().lines().toList();
  }

  @Test
  @AlsoOnWindows
  void rowsArePairedByNameAndWhatAReportLacksIsBlank() throws Exception {
    List<String> lines = linesOf("sum --compare old.json new.json");
    for (String line :
        List.of(
            "#1              old.json",
            "  CPU           AMD EPYC (family 23, model 1)",
            "  CPU features  SSSE3 AES-NI AVX AVX2",
            "  JVM           OpenJDK 64-Bit Server VM 17.0.15",
            "  groestl4j     0.4.0",
            "  Clock         4.00 GHz",
            "avx2-aes            474                          349",
            "avx                 471                          329      657?  2.00?",
            "future                      4742",
            "JDK SHA-256        1218                         1218",
            "avx                          900                 765",
            "? marks a figure that no separate part of its run confirmed.")) {
      assertTrue(lines.contains(line), line + " in\n" + String.join("\n", lines));
    }
  }

  @Test
  void theSummaryComesFirstAndNamesTheFiles() throws Exception {
    assertEquals(
        """
                             256       512      coin       512      coin       256
        Chosen kernel,    32 KiB    32 KiB  a header      80 B     batch     batch
        on one core         MB/s      MB/s        ns        ns        ns        ns
        old.json
          avx2-aes           474       349                 702                 287
        new.json
          future            4742
          x the first       10.0

        All threads      threads   Groestl-256, MB/s  headers, million/s
        old.json
        new.json               8                4410                14.6
        """
            .lines()
            .toList(),
        linesOf("sum --compare old.json new.json").subList(0, 12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\ud83d\ude00", "\ud83c\udde6\ud83c\uddf9"})
  void noEmojiIsCutInTwo(String emoji) throws Exception {
    for (String start : List.of("", "x", "xx", "xxxxx")) {
      String cpu = start + emoji.repeat(40);
      String all =
          String.join("\n", linesOf("sed 's/Other/" + cpu + "/' new.json | sum --compare -"));
      assertEquals(40, StringUtils.countMatches(all, Bytes.of(emoji)), all);
    }
  }

  @Test
  void aChosenKernelThatWasNotTimedIsSaidToBeSo() throws Exception {
    List<String> lines = linesOf("sed '/chosen/s/avx2-aes/neon/' old.json | sum --compare -");
    assertTrue(lines.contains("  neon              was not timed"), lines::toString);
  }

  @Test
  void manyReportsGetTablesOfTheirOwn() throws Exception {
    List<String> lines = linesOf("sum --compare old.json old.json old.json old.json - <old.json");
    assertEquals(1, lines.stream().filter(l -> l.matches("avx +471( +471 +1.00){3}")).count());
    assertEquals(1, lines.stream().filter(l -> l.matches("avx +471 +471 +1.00.*")).count() - 1);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE", "UTF-16BE", "UTF-8"})
  void aReportOpensAsPowerShellSavesIt(String encoding) throws Exception {
    String save = "{ printf '\\xef\\xbb\\xbf'; sed 's/$/\\r/' old.json; } | iconv -f UTF-8 -t ";
    assertEquals(
        linesOf("sum --compare old.json - <old.json"),
        linesOf(save + encoding + " | sum --compare old.json -"));
  }

  @Test
  void linesOfOtherTextMayStandAroundAReport() throws Exception {
    assertEquals(
        linesOf("sum --compare old.json - <old.json"),
        linesOf(
            "{ echo 'Picked up -Dx={\"'; echo '[0.1s][warning]'; cat old.json; echo 'warning: }'; }"
                + " | sum --compare old.json -"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          "cpuShare": 0.29                 | the run got 29% of a core. The best turns may be too high
          "cpuShare": 0                    | the run got 0% of a core.
          "nativeUnavailableReason": "why" | no native kernel was timed: why
          "cpuFeatures": []                | no native kernel was timed: the native library did not load
          """)
  void aReportsWarningIsShownAndItsRatiosAreMarked(String field, String warning) throws Exception {
    List<String> lines =
        linesOf("sed 's/^}/, " + field + "}/' old.json | sum --compare old.json -");
    assertTrue(
        lines.stream().anyMatch(line -> line.startsWith("  Warning !     " + warning)),
        lines::toString);
    assertTrue(
        lines.stream().anyMatch(line -> line.matches(" +x the first( +1.00!){4}")),
        lines::toString);
  }

  @Test
  void aReportCannotSendControlCodes() throws Exception {
    String codes = "x\\u001b[2J\\u009b\\u202e\\r\\n\\u0007".repeat(9);
    String report =
        """
        {"cpu": "@", "system": "@", "jvm": "@", "version": "@", "chosen": "@", "cpuFeatures": ["@"],
         "kernels": [{"name": "@", "groestl256NanosPerMessage": 5000}]}\
        """
            .replace("@", codes);
    String all = String.join("", linesOf("echo '" + report + "' >$'\\e'; sum --compare $'\\e'"));
    assertTrue(all.contains("\\033") && all.matches("[ -~]*"), all);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          true                                          | it is empty
          echo "$A  a"                                  | it is not valid JSON at line 1 column
          head -c 99 old.json                           | it is not valid JSON at line 8 column
          cat old.json old.json                         | it holds more than one report
          printf '%0999d' 0 > >(tr 0 [); wait $!        | it nests deeper than 255 levels at line 1
          sed 's/^}/, "cpuShare": -1e308}/' old.json    | cpuShare is not a positive
          echo null                                     | it has no kernel's speed
          sum --kernels --json                          | it has no kernel's speed
          echo '{"kernels": 1}'                         | kernels is not a list
          echo '{"kernels": [1]}'                       | a kernel has no name
          sed 's/"avx"/"aesni"/' old.json               | two kernels have the same name
          sed 's/69102/"fast"/' old.json                | groestl256NanosPerMessage is not a positive
          sed 's/69102/0/' old.json                     | groestl256NanosPerMessage is not a positive
          sed 's/69102/1e999/' old.json                 | groestl256NanosPerMessage is not a positive
          ln -sf /dev/zero bad                          | it is larger than 1 MiB
          """)
  void aFileThatIsNoReportIsNamedWithTheCause(String command, String cause) throws Exception {
    Result result = run(REPORTS + "{ " + command + "; } >bad; sum --compare old.json bad");
    assertEquals(new Result(1, "", result.err()), result);
    assertTrue(
        result.err().startsWith("groestlsum: bad: not a report of --benchmark --json: " + cause),
        result.err());
  }

  @Test
  void everyFileThatCannotBeReadIsNamed() throws Exception {
    assertEquals(
        result(1, "", "gone: No such file or directory", ".: Is a directory"),
        run("sum --compare gone ."));
  }

  @Test
  void hashingDoesNotLoadTheJsonLibrary() throws Exception {
    String classes =
        run("export JAVA_OPTIONS=-verbose:class; sum a; echo \"$A  a\" | sum -c").out();
    assertTrue(classes.contains("groestl4j.cli.ListCheck"));
    assertFalse(classes.contains("gson"));
  }
}

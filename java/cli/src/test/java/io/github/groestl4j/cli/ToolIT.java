package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fr.cryptohash.Groestl512;
import io.github.groestl4j.Kernel;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the behaviour that {@link LikeCoreutilsIT} cannot check by comparison with sha256sum. The
 * expected digests come from saphir, an independent Grøstl library.
 */
@EnabledOnOs(OS.LINUX)
class ToolIT extends GnuShell {
  @Test
  @AlsoOnWindows
  void sizesKernelsAndGroestlcoin() throws Exception {
    String twice =
        HexFormat.of().formatHex(new Groestl512().digest(HexFormat.of().parseHex(A_512)), 0, 32);
    assertEquals(
        success("%s  a\nGroestl-512 (a) = %s\nGroestlcoin (-) = %s\n".formatted(A, A_512, twice)),
        run("sum -l0 a; sum --tag --kernel java --length=512 a; sum --tag --groestlcoin <a"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  @AlsoOnWindows
  void resultsComeInTheOrderGiven(int threads) throws Exception {
    String small =
        IntStream.range(0, 3000)
            .mapToObj(i -> groestl256(i + "\n") + "  " + i + "\n")
            .collect(Collectors.joining());
    String large = groestl256("abcdefghij\n".repeat(700_000));
    assertEquals(
        success(large + "  large\n" + small + large + "  -\n" + large + "  large\n"),
        run(
            """
            head -700000 <(yes abcdefghij) >large; for i in {0..2999}; do echo $i >$i; done
            cat large | sum --threads %d large {0..2999} - large
            """
                .formatted(threads)));
  }

  @Test
  void aBrokenLinkIsNamedAsOneWhereverItIsRead() throws Exception {
    String broken = "gone: No such file or directory (a broken link to '../x y/'$'\\377\\033')";
    assertEquals(
        result(
            1,
            "",
            broken,
            "absent: No such file or directory",
            broken,
            broken,
            "far: No such file or directory (a broken link to /no/where)"),
        run(
            """
            ln -s $'../x y/\\xff\\e' gone; ln -s /no/where far
            sum gone absent; sum -c gone; sum --compare gone; sum far
            """));
  }

  @Test
  void eachFolderIsSortedByItselfAndSortGivesTheOrderOfWholeNames() throws Exception {
    String inner = B + "  t/app/x\n";
    String outer = A + "  t/app.txt\n";
    assertEquals(
        success(inner + outer + outer + inner),
        run(
            "mkdir -p t/app; mv a t/app.txt; mv b t/app/x; sum -r t; sum -r t | LC_ALL=C sort -k"
                + " 2"));
  }

  @Test
  void aWalkIsOrderedAndSaysWhatItLeavesOut() throws Exception {
    assertEquals(
        new Result(
            1,
            "%1$s  d/Z\n%2$s  d/e/b\n%2$s  d/link\n%1$s  a\n".formatted(A, B),
            """
            groestlsum: d/L: skipped: the output goes to it
            groestlsum: d/broken: No such file or directory (a broken link to nowhere)
            groestlsum: d/e/up: skipped: a link to a folder
            groestlsum: d/fifo: skipped: not a regular file
            """),
        run(
            """
            mkdir -p d/e d/empty; cp a d/Z; mv b d/e; ln -s e/b d/link; ln -s .. d/e/up
            ln -s nowhere d/broken; mkfifo d/fifo; sum -r d/ a >d/L; s=$?; cat d/L; exit $s
            """));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "C.UTF-8"})
  void namesAreBytesInAnyLocale(String locale) throws Exception {
    String lines = "%s  ./d\377/caf\303\251 +%%41\n%s  ./\351\n".formatted(A, B);
    assertEquals(
        success(lines + lines + "./d\377/caf\303\251 +%41: OK\n./\351: OK\n"),
        run(
            """
            mkdir -p $'é\\xfe/d\\xff'; mv a $'é\\xfe/d\\xff/café +%41'; mv b $'é\\xfe/\\xe9'; cd $'é\\xfe'
            export LC_ALL=LOCALE; sum ./*/* $'./\\xe9'; sum -r .; sum -r . | sum -c
            """
                .replace("LOCALE", locale)));
  }

  @Test
  void brokenStreamsFail() throws Exception {
    assertEquals(
        new Result(1, "", "groestlsum: write error: No space left on device\n"),
        run("sum a >/dev/full"));
    assertEquals(1, run("sum a | sum -c >/dev/full").status());
    assertEquals(new Result(1, "", "groestlsum: -: Bad file descriptor\n"), run("sum <&-"));
  }

  @Test
  void theJvmsOwnDescriptorsAreNotHashed() throws Exception {
    assertEquals(
        new Result(1, "", "groestlsum: /dev/stdin: No such file or directory\n"),
        run("sum /dev/stdin <&-"));
  }

  @Test
  void aFifoThatIsNamedTwiceIsReadTwice() throws Exception {
    assertEquals(
        success(groestl256("\0".repeat(3_000_000)) + "  p\n" + A + "  p\n"),
        run(
            """
            mkfifo p; (head -c 3000000 /dev/zero >p; until [ -s results ]; do sleep 0.1; done; cat a >p) &
            sum --threads 2 p p >results; cat results
            """));
  }

  @Test
  void aPipeThatIsFullIsNotTakenForAClosedOne() throws Exception {
    Result result =
        run(
            "(dd oflag=nonblock count=0 status=none; sum $(yes a | head -3000); echo $? >status) |"
                + " until [ -s status ]; do sleep 0.1; done; cat status");
    assertEquals("1\n", result.out());
    assertTrue(result.err().contains("groestlsum: write error: "), result.err());
  }

  @Test
  void aClosedPipeEndsAnEndlessRunQuietly() throws Exception {
    assertEquals(
        success("a: OK\n141\n"),
        run("yes '" + A + "  a' 2>&- | sum -c | head -1; echo ${PIPESTATUS[1]}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -l 7                 | invalid length: '7'
          -l 520               | invalid length: '520'
          -l x                 | invalid length: 'x'
          -l                   | option '--length' requires an argument
          --threads 0          | invalid number of threads: '0'
          --kernel $'\\e'      | no kernel is named ''$'\\033'; there are [avx512-gfni
          --groestlcoin -l 512 | --groestlcoin has 256 bits
          --json               | --json needs
          -cr                  | the --recursive option is meaningless
          --benchmark a        | --kernels and --benchmark read no files
          --compare            | --compare needs the files of saved reports
          --compare --json a b | --compare takes no other option
          """)
  void badOptionsAreNamed(String options, String message) throws Exception {
    Result result = run("sum " + options);
    assertEquals(1, result.status());
    assertTrue(result.err().startsWith("groestlsum: " + message), result.err());
    assertEquals(2, result.err().lines().count());
  }

  @Test
  void aKernelThatCannotRunSaysWhy() throws Exception {
    Kernel absent = Kernel.all().stream().filter(k -> !k.isAvailable()).findFirst().orElseThrow();
    assertEquals(
        new Result(
            1,
            "",
            "groestlsum: kernel %s cannot run: %s\n".formatted(absent, absent.unavailableReason())),
        run("sum a --kernel " + absent));
  }

  @Test
  @AlsoOnWindows
  void helpAndVersion() throws Exception {
    assertTrue(
        run("sum --version").out().matches("groestlsum \\(groestl4j\\) \\d+\\.\\d+\\.\\d+\n"));
    String help = run("sum --help").out();
    assertTrue(
        help.contains("Examples:") && help.lines().allMatch(line -> line.length() <= 80), help);
  }

  @Test
  void kernelsForPeopleAndPrograms() throws Exception {
    String best = Kernel.preferred().name();
    String text = run("sum --kernels").out();
    assertTrue(text.matches("(?s).*\n" + best + " +chosen .*"), text);
    assertTrue(text.lines().allMatch(line -> line.length() <= 80), text);
    JsonObject list = JsonParser.parseString(run("sum --kernels --json").out()).getAsJsonObject();
    assertEquals(best, list.get("chosen").getAsString());
    assertEquals(Kernel.all().size(), list.getAsJsonArray("kernels").size());
  }

  @Test
  void theReasonWhyTheLibraryDidNotLoadIsGivenOnce() throws Exception {
    String list = run("JAVA_OPTIONS=-Dgroestl4j.library=/missing sum --kernels").out();
    assertEquals(1, list.lines().filter(line -> line.contains("/missing")).count(), list);
    assertTrue(
        list.matches("(?s).*\naesni +unavailable +see above\n.*\njava-bitslice +chosen .*"), list);
  }

  @Test
  void progressFitsTheTerminal() throws Exception {
    String shown =
        run("TERM=xterm SHELL=bash script -qec 'stty cols 25; sum <(sleep 2)' /dev/null").out();
    assertTrue(shown.contains("l0.0 kB  0:01 so far"), shown);
  }

  @Test
  void aTerminalGetsProgressAndNoRawControls() throws Exception {
    String slow = "sum <(for i in {1..20}; do echo; sleep 0.1; done) x*";
    String terminal = "mv a $'x\\e[31m'; TERM=xterm SHELL=bash script -qec '%s' /dev/null";
    String shown = run(terminal.formatted(slow + "; sum x* | sum -c")).out();
    assertTrue(shown.contains("B/s  0:01 so far"), shown);
    assertTrue(shown.contains("\r\033[K" + groestl256("\n".repeat(20))), shown);
    assertTrue(shown.endsWith("'x'$'\\033''[31m': OK\r\n"), shown);
    assertFalse(shown.contains("\033[31m"), shown);
    assertFalse(run(terminal.formatted(slow + " 2>err; cat err")).out().contains("so far"));
  }
}

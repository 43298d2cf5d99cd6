package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks input that is easily mistaken for something else, such as a title that looks like an entry
 * with a short digest, or a binary file that is given as a list.
 */
@EnabledOnOs(OS.LINUX)
class OddLinesIT extends GnuShell {
  private static final String BAD_LINE = "WARNING: 1 line is improperly formatted";

  @Test
  @AlsoOnWindows
  void aTitleAboveShortDigestsIsNotTakenForAnEntry() throws Exception {
    assertEquals(
        result(0, "a: OK\nb: OK\n", BAD_LINE), run("(echo 21 Dec 2026; sum -l 8 a b) | sum -c"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cat", "sed 's/  / /'"})
  void aChangedOrLostFileFailsAListOfShortDigests(String form) throws Exception {
    assertEquals(
        success("0\n1\n1\n1\n"),
        run(
            """
            sum -l 16 a b | %s >L; try() { sum -c --status L 2>err; echo $?; }
            try; mv a x; try; mv x a; mv b x; try; cat x x >b; try
            """
                .formatted(form)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "head -c 99999 /dev/zero;",
        "echo '#!/bin/sh'; echo exit;",
        "printf '\\1\\0\\2\\0';"
      })
  void aBinaryFileIsRefusedAsAList(String start) throws Exception {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    Files.write(folder.resolve("noise"), noise);
    String message = "'standard input': this is no checksum list; to hash it, leave out --check";
    assertEquals(
        result(1, "", message, message),
        run(
            "for z in -c -cz; do (%s while cat ../noise; do :; done) 2>&- | sum $z; done"
                .formatted(start)));
  }

  @Test
  void binaryDataAfterAListIsReportedOnce() throws Exception {
    Result result = run("(sum a; for i in {1..99}; do printf 'x\\0\\n'; done; sum b) | sum -c");
    assertEquals(1, result.status());
    assertEquals("a: OK\nb: OK\n", result.out());
    assertEquals(2, result.err().lines().count(), result.err());
  }

  @Test
  @AlsoOnWindows
  void aDigestWithoutAFileNameIsReported() throws Exception {
    assertEquals(
        result(
            1,
            "",
            "L: 1: not checked: the file's name is missing; the form is 'DIGEST  NAME'",
            "L: no properly formatted checksum lines found"),
        run("echo $A >L; sum -c L"));
  }

  @Test
  void aListInWhichNothingMatchesMayBeAnotherAlgorithms() throws Exception {
    String warning = "WARNING: 1 computed checksum did NOT match";
    String hint = ": nothing matched; the list may be another algorithm's";
    assertEquals(
        result(1, "a: FAILED\n".repeat(3), warning, "L" + hint, warning, "M" + hint, warning),
        run("sha256sum a >L; md5sum a >M; sum --tag a >N; echo >a; sum -c L M N"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sum * >SUMS", "sum * >>SUMS", "sum -r * >SUMS"})
  @AlsoOnWindows
  void theOutputIsNotListed(String command) throws Exception {
    assertEquals(
        result(0, "a: OK\nb: OK\nc: OK\n", "SUMS: skipped: the output goes to it"),
        run("touch SUMS; " + command + " && sum -c SUMS"));
  }
}

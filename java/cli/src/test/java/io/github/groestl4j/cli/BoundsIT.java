package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Checks lists that could make the search for other spellings run away. The heap has 32 MB, and a
 * search without bounds would take far longer than the two minutes that a script is given.
 */
@EnabledOnOs(OS.LINUX)
class BoundsIT extends GnuShell {
  private static final String SET_UP = "export JAVA_OPTIONS=-Xmx32m; mkdir sub; cp a sub\n";
  private static final String NOTE =
      "'standard input': 1: no file is named 'sub\\a'; checking sub/a instead";

  @Test
  void aPipeIsNotHeldInMemoryAndLeavesNoFile() throws Exception {
    String script =
        """
        list() { printf '%s  sub\\\\a\\n' $A; seq -f '# %0100.0f' 500000; echo "$B  b"; }
        mkdir temp; list | JAVA_OPTIONS="$JAVA_OPTIONS -Djava.io.tmpdir=temp" sum -c && ls temp
        """;
    assertEquals(result(0, "sub/a: OK\nb: OK\n", NOTE), run(SET_UP + script));
  }

  @Test
  void aLineThatNeverEndsIsRefusedAfterTheLinesBeforeItAreChecked() throws Exception {
    assertEquals(
        result(
            1,
            "sub/a: OK\nb: OK\n",
            NOTE,
            "'standard input': 3: the line is longer than 64 KiB; the rest was not read"),
        run(SET_UP + "(echo \"$A\"'  sub\\a'; echo $B '*b'; yes | tr -d '\\n') 2>&- | sum -c"));
  }

  @Test
  void aPipeThatNeverEndsOrCannotBeCopiedIsRefused() throws Exception {
    String message = "'standard input': cannot copy the list to a temporary file: ";
    assertEquals(
        result(
            1,
            "",
            message + "No such file or directory",
            message + "it is longer than 1 GiB; name the list as a file"),
        run(
            SET_UP
                + """
                list() { echo "$A"'  sub\\a'; yes "$(printf '#%09999d' 0)"; }
                list 2>&- | JAVA_OPTIONS=-Djava.io.tmpdir=gone sum -c 2>&1 | grep -v ^WARNING >&2
                list 2>&- | sum -c
                """));
  }

  @Test
  void aLongFirstLineIsRefusedForItsLength() throws Exception {
    assertEquals(
        result(1, "", "L: 1: the line is longer than 64 KiB; the rest was not read"),
        run("printf \"$A  %070000d\" 0 >L; sum -c L"));
  }

  @Test
  void theEndOfALongLineIsNotTakenForAnEntry() throws Exception {
    assertEquals(
        result(1, "", "L: 1: the line is longer than 64 KiB; the rest was not read"),
        run("printf \"#\\0%65536s$A  a\" '' >L; sum -c L"));
  }

  @Test
  void foldersThatExistInBothFormsAreNotTriedInEveryCombination() throws Exception {
    Result result =
        run(SET_UP + "mkdir \u00e9 e\u0301; sum -c <<<\"$A  " + "\u00e9/../".repeat(40) + "gone\"");
    assertEquals(1, result.status());
    assertTrue(result.err().contains("gone: No such file or directory\n"), result.err());
  }

  @Test
  void aNameOfManyPartsAndBlanksIsTooLong() throws Exception {
    String name = " ".repeat(8) + "a/".repeat(32_000) + "\u00e9" + " ".repeat(8);
    Result result =
        run(SET_UP + "for i in {1..20}; do echo \"$A  " + name + "\"; done >L; sum -c L");
    assertEquals(
        20, result.err().lines().filter(line -> line.endsWith(": File name too long")).count());
  }

  @Test
  void noFolderIsListed() throws Exception {
    String script =
        """
        mkdir big; seq -f big/%.0f 100000 | xargs touch; name=big/\u00f6
        for i in {1..1000}; do echo "$A  $name"; name=./$name; done >L
        sum -c L 2>&1 | grep -c ': No such file or directory$'
        """;
    assertEquals(success("1000\n"), run(SET_UP + script));
  }
}

package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.cli.terminal.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is different on Windows. scripts/test-java8-11-windows runs this under Wine. */
@EnabledIfSystemProperty(named = Shell.WINDOWS_JAVA, matches = ".+")
@AlsoOnWindows
class WindowsIT extends Shell {
  @Test
  void aWalkSkipsItsOutputButNoOtherEmptyFile() throws Exception {
    assertEquals(
        result(
            0, "./A0: OK\n./a: OK\n./b: OK\n./c: OK\n", "./SUMS: skipped: the output goes to it"),
        run("touch A0; sum -r . >SUMS; sum -c SUMS"));
  }

  @Test
  void withoutJnaAWalkSkipsTheOutputThatCmdRedirects() throws Exception {
    assertEquals(
        result(0, "3\n", "./SUMS: skipped: the output goes to it"),
        run(
            """
            printf '@"Z:%s" -Djna.nounpack=true -jar "%s" -r . >SUMS' "$JAVA" "$JAR" >../run.cmd
            wine cmd /c '..\\\\run.cmd'; wc -l <SUMS
            """));
  }

  @Test
  void namesThatWindowsCannotHaveAreRespelled() throws Exception {
    assertEquals(
        "a: OK\nb: OK\nsub\\c: OK\n" + Bytes.of("\u00e9: OK\n"),
        run("mkdir sub; cp a sub/c; cp a \u00e9; printf '%s\\n"
                + "' \"$A  *a\" \"$B  b \" \"$A  sub\\c\" \"$A  e\u0301\" | iconv -t UTF-16 | sum"
                + " -c")
            .out());
  }

  @Test
  void aFolderIsReportedAsADirectory() throws Exception {
    assertEquals(
        result(1, "", "d: Is a directory", "d/: Is a directory"), run("mkdir d; sum d 'd\\'"));
  }

  @Test
  void namesAreWrittenWithSlashes() throws Exception {
    assertEquals(
        success((B + "  sub/b.txt\n").repeat(3)),
        run("mkdir sub; mv b sub/b.txt; sum -r 'sub\\b.txt' 'sub\\*' 'sub\\'"));
  }

  @Test
  void aCharacterThatTheCodePageLacksNamesNoOtherFile() throws Exception {
    assertEquals(
        result(
            1,
            "%1$s  日\n%1$s  ā\n%2$s  日 本/a\n%1$s  日\n".formatted(B, A),
            "''$'\\346\\234\\254': No such file or directory"),
        run(
            "cp b 日; cp b ā; mkdir '日 本'; cp a '日 本'; sum 日 ā '日 本\\a' 本; s=$?; rm -r '日 本'; sum"
                + " '日*'; exit $s"));
  }

  @Test
  void wildcardsFollowTheRulesOfWindows() throws Exception {
    assertEquals(
        success("%1$s  x[1].txt\n%1$s  a\n%2$s  x1.txt\n%1$s  x[1].txt\n".formatted(A, B)),
        run("cp a 'x[1].txt'; mv b x1.txt; rm c; sum 'x[1]*' '*.*'"));
  }

  @Test
  void withoutJnaAWildcardThatJavaWouldMisreadIsRefused() throws Exception {
    assertEquals(
        result(
            1,
            A + "  a\n",
            "Java would expand *.* by other rules than Windows; name its folder with -r"),
        run("JAVA_OPTIONS='-Djna.nounpack=true'; sum 'a*'; sum '*.*'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de_DE", "fr_FR"})
  void aClosedPipeEndsTheRunQuietlyInAnyLanguage(String language) throws Exception {
    assertEquals(
        success("a: OK\n141\n"),
        run(
            """
            mkdir locales; localedef -i %1$s -f UTF-8 locales/%1$s.UTF-8
            yes "$A  a" 2>&- | env LOCPATH=$PWD/locales LC_ALL=%1$s.UTF-8 bash -c 'sum -c' | head -1
            echo ${PIPESTATUS[1]}
            """
                .formatted(language)));
  }

  @Test
  void withoutJnaACharacterThatTheCodePageLacksIsRefused() throws Exception {
    assertEquals(
        result(
            1,
            "",
            "an argument may have a character that Java's code page lacks; name its folder with"
                + " -r"),
        run("JAVA_OPTIONS='-Djna.nounpack=true' sum 日"));
  }
}

package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.cli.terminal.Bytes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks lists in which a file's name is spelled differently than in the file system. */
@EnabledOnOs(OS.LINUX)
class SpellingsIT extends GnuShell {
  private static final String UNREAD = "WARNING: 1 listed file could not be read";
  private static final String COMPOSED = "\u00e9";
  private static final String DECOMPOSED = "e\u0301";

  /** Returns pairs: the text that follows the digest on a line, and the file that it refers to. */
  static Stream<String[]> spellings() {
    return Stream.of(
        new String[] {"  sub\\c", "sub/c"},
        new String[] {" *.\\sub\\c", "./sub/c"},
        new String[] {"  " + "folder\\".repeat(40) + "c", "folder/".repeat(40) + "c"},
        new String[] {"  " + DECOMPOSED, COMPOSED},
        new String[] {"  " + COMPOSED + "/" + DECOMPOSED, DECOMPOSED + "/" + COMPOSED},
        new String[] {"  " + COMPOSED + DECOMPOSED, COMPOSED + COMPOSED},
        new String[] {"   x", "x"},
        new String[] {"  *x", "x"},
        new String[] {"  x ", "x"},
        new String[] {"   -", "./-"},
        new String[] {" \u00a0x\u00a0", "x"},
        new String[] {" ".repeat(30) + "*sub\\" + DECOMPOSED + " \t", "sub/" + COMPOSED});
  }

  /** Moves b to the path {@code file}, and lists it in L with {@code rest} after its digest. */
  private Result runWithList(String rest, String file, String script) throws Exception {
    String setUp =
        """
        f='%s'; mkdir -p "$(dirname "$f")"; mv b "$f"; printf '%%s\\n' "$A  a" "$B"'%s' >L
        """;
    return run(setUp.formatted(file, rest) + script);
  }

  @Test
  void aLongListGetsAFewNotesAndACount() throws Exception {
    String list =
        """
        mkdir d; for i in {1..20}; do cp a d/$i; echo "$A  d\\\\$i"; echo "SHA256 (a) = $A"; done >L
        """;
    List<String> notes = run(list + "sum -c --quiet L").err().lines().toList();
    assertEquals(
        List.of(
            "groestlsum: L: in all, 20 files were checked under another spelling; --warn shows"
                + " each",
            "groestlsum: L: in all, 20 lines were not checked; --warn shows each",
            "groestlsum: WARNING: 20 lines are improperly formatted"),
        notes.subList(10, notes.size()));
    assertEquals(41, run(list + "sum -c --warn L").err().lines().count());
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void theFileIsCheckedByItsContent(String rest, String file) throws Exception {
    Result result =
        runWithList(
            rest,
            file,
            """
            sum -c L && echo >>"$f" && sum -c --ignore-missing --quiet <L
            """);
    assertEquals(1, result.status());
    assertEquals(Bytes.of("a: OK\n%1$s: OK\n%1$s: FAILED\n".formatted(file)), result.out());
    String note = "groestlsum: L: 2: no file is named .*; checking .* instead\n";
    assertTrue(result.err().matches("(?s)" + note + ".*did NOT match\n"), result.err());
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void strictAcceptsNoStandIn(String rest, String file) throws Exception {
    Result result =
        runWithList(
            rest,
            file,
            """
            sum -c --strict --status --ignore-missing L
            """);
    assertEquals(new Result(1, "", result.err()), result);
    assertTrue(
        result.err().matches(".*L: 2: no file is named .*, and --strict does not take .*\n"),
        result.err());
  }

  @Test
  void aFileWhoseNameIsNeitherComposedNorDecomposedMustBeNamedExactly() throws Exception {
    String list =
        "mv a %s; for name in %s %s; do sum -c --status <<<\"$A  $name\" 2>err; echo $?; done";
    String mixed = COMPOSED + DECOMPOSED;
    assertEquals(success("0\n1\n"), run(list.formatted(mixed, mixed, COMPOSED + COMPOSED)));
  }

  @Test
  void theExactNameComesFirst() throws Exception {
    assertEquals(
        result(1, "b : FAILED\na: OK\n", "WARNING: 1 computed checksum did NOT match"),
        run("cp c 'b '; printf \"$B  b \\n$A  a\" | sum -c"));
    assertEquals(
        result(
            1,
            "b : FAILED open or read\n",
            "'b ': No such file or directory (a broken link to nowhere)",
            UNREAD),
        run("ln -s nowhere 'b '; sum -c <<<\"$B  b \""));
  }

  @Test
  void aNameThatFitsSeveralFilesFails() throws Exception {
    assertEquals(
        result(
            1,
            "a: OK\n *b: FAILED open or read\n",
            "L: 2: no file is named ' *b', and several files fit it: '*b', b",
            UNREAD),
        run("cp b '*b'; printf \"$A  a\\n$B   *b\" >L; sum -c --ignore-missing L"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum 'sub\\c' sub/c >L; rm sub?c; sum -c --quiet L",
        "sum sub/c 'sub\\c' >L; rm sub?c; sum -c --quiet <L",
        "sum 'sub\\c' $(yes a | head -999) ./sub//c >L; rm sub?c; cat L | sum -c --quiet",
        "sum 'sub\\c' \"$PWD/sub/../sub/c\" | iconv -t UTF-16 >L; rm sub?c; cat L | sum -c --quiet"
      })
  void aFileThatIsListedItselfCannotStandInForAMissingFile(String script) throws Exception {
    assertEquals(
        result(1, "sub\\c: FAILED open or read\n", "'sub\\c': No such file or directory", UNREAD),
        run("mkdir sub; cp c sub; cp c 'sub\\c'; " + script));
  }

  @Test
  @AlsoOnWindows
  void aFileStandsInForOneNameOnly() throws Exception {
    String note = ": no file is named 'b '; checking b instead";
    assertEquals(
        result(
            1,
            "b: OK\nb: OK\n*b: FAILED open or read\n",
            "L: 1" + note,
            "L: 2" + note,
            "L: 3: no file is named '*b', and b was taken for another name",
            UNREAD),
        run("printf \"$B  %s\\n\" 'b ' 'b ' '*b' >L; sum -c --ignore-missing L"));
  }
}

package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.cli.terminal.Bytes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks lists in the many forms in which people save them. Users keep such lists, so every later
 * release must pass these tests too.
 */
@EnabledOnOs(OS.LINUX)
class ListsIT extends GnuShell {
  private static final String BOTH_OK = Bytes.of("a: OK\né: OK\n");
  private static final String SET_UP = "mv b é; W=" + A_512 + "\n";

  static Stream<String> lists() {
    return """
    printf "$A  a\\n$B  é\\n"
    printf "$A  a\\r\\n$B  é\\r\\n"
    printf "$A  a\\r$B  é\\r"
    printf "$A a\\n$B *é"
    printf "$A\\xc2\\xa0 a\\n$B\\xc2\\xa0é"
    printf "  $A\\ta\\n\\n \\t\\n# note\\n${B^^}  é\\n\\n"
    printf "\\xef\\xbb\\xbf$A  a\\n\\xef\\xbb\\xbf$B  é\\n"
    printf "\\xef\\xbb\\xbf$A  a\\r\\n$B  é\\r\\n" | iconv -t UTF-16LE
    printf "\\xef\\xbb\\xbf$A  a\\n$B  é" | iconv -t UTF-16BE
    printf "$W  a\\nGroestl-256 (é) = $B\\n"
    printf "GROESTL512 (a) = $W \\ngroestl-256(é)= $B\\n"
    printf "Grøstl-512 (a) = $W\\n\\\\\\\\GRØSTL (é) = $B\\n"
    sum --groestlcoin --tag a; sum -l 8 é
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("lists")
  void givesTheResultOfACleanList(String list) throws Exception {
    assertEquals(success(BOTH_OK), run(SET_UP + "(" + list + ") | sum -c --strict"), list);
  }

  @Test
  void aListWrittenWithZeroOrGroestlcoinIsReadWithTheSameOption() throws Exception {
    assertEquals(success("\\x\\ny: OK\n"), run("mv a $'x\\ny'; sum -z x* | sum -cz"));
    assertEquals(success("a: OK\n"), run("sum --groestlcoin a | sum -c --groestlcoin"));
  }

  static Stream<String> doubtfulLists() {
    return """
    sha256sum --tag b => 2: not checked: SHA256 is another algorithm's tag
    echo "Groestl-512 (a) = $A" => 2: not checked: a digest of 256 bits does not fit its tag
    sum -z a => 2: not checked: it has a NUL byte; is it UTF-16 in a UTF-8 list, or written with -z?
    printf "$B  \\xe9\\n" => 2: no file is named ''$'\\351', which is not UTF-8; if the list is in a legacy code page, convert it with iconv
    echo $B => 2: not checked: the file's name is missing; the form is 'DIGEST  NAME'
    echo "$B *" => 2: not checked: the file's name is missing; the form is 'DIGEST  NAME'
    cat /dev/zero => 2: the line is longer than 64 KiB; the rest was not read
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("doubtfulLists")
  void aLineInDoubtIsNamedWithItsCause(String row) throws Exception {
    String[] parts = row.split(" => ");
    Result result =
        run(
            SET_UP
                + "touch b; (echo $A a; "
                + parts[0]
                + " 2>&-) | sum -c --strict --ignore-missing");
    assertEquals(1, result.status());
    assertEquals("a: OK", result.out().lines().findFirst().orElseThrow());
    assertEquals(
        "groestlsum: 'standard input': " + parts[1],
        result.err().lines().findFirst().orElseThrow());
  }

  @Test
  void anEncodingThatCannotBeReadIsNamed() throws Exception {
    assertEquals(
        new Result(
            1,
            "",
            """
            groestlsum: L: 1: the list seems to be UTF-16 with no byte-order mark; save it as UTF-8
            groestlsum: K: 1: the list seems to be UTF-16 with no byte-order mark; save it as UTF-8
            groestlsum: M: 1: the list is in UTF-32; save it as UTF-8
            groestlsum: N: 1: the line is not valid UTF-16; the rest was not read
            groestlsum: O: 1: the line is not valid UTF-16; the rest was not read
            """),
        run(
            """
            sum a | iconv -t UTF-16LE >L; (echo; sum a) | iconv -t UTF-16LE >K; sum a | iconv -t UTF-32 >M
            printf '\\xff\\xfea' >N; printf '\\xff\\xfe\\0\\xd8a\\0' >O; sum -c L K M N O
            """));
  }

  @Test
  void aGroestlEntryThatCannotBeReadFailsTheList() throws Exception {
    assertEquals(
        success("1\n1\n1\n"),
        run(
            """
            (sum a; sum b | iconv -t UTF-16) | sum -c --status; echo $?
            (sum a | iconv -t UTF-16; sum b; sum b) | sum -c --status 2>err; echo $?
            (sum a; sum --tag b | sed 's/..$//') | sum -c --status; echo $?
            grep -q '2: the list changes from UTF-16 to UTF-8' err
            """));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Groestl-256 (b) = O${B:1}",
        "Groestl-256 (b) = $(head -c 32 /dev/zero | base64)",
        "Groestl-256 (b) = $B (signed)",
        "Groestlcoin (b) =",
        "Groestlcoin (b) $B",
        "Groestl-256 (b)",
        "Groestl-256 (b (1).is",
        "Groestl-256 (a name that is cut sh",
        "\\\\Groestl-256 (b\\\\x) = $B"
      })
  void aDamagedLineWithOurTagFailsTheList(String line) throws Exception {
    assertEquals(new Result(1, "", ""), run("(sum a; echo \"" + line + "\") | sum -c --status"));
  }

  @Test
  void aTitleThatStartsLikeATagDoesNot() throws Exception {
    assertEquals(success(""), run("(echo 'Groestlcoin (GRS) 25.0'; sum a) | sum -c --status"));
  }

  @Test
  @AlsoOnWindows
  void aSlowListDoesNotHoldBackResults() throws Exception {
    assertEquals(
        success("a: OK\n"),
        run("(sum a; until [ -s results ]; do sleep 0.1; done) | sum -c >results; cat results"));
  }

  @Test
  void aListOnStandardInputCannotNameStandardInput() throws Exception {
    assertEquals(
        new Result(0, "a: OK\n", "groestlsum: WARNING: 1 line is improperly formatted\n"),
        run("sum - a <b | sum -c /dev/stdin"));
  }

  @Test
  void aMillionLinesFitIn64Megabytes() throws Exception {
    assertEquals(
        success("1000000\n"),
        run(
            "set -o pipefail; head -1000000 <(yes '"
                + A
                + "  a') | JAVA_OPTIONS=-Xmx64m sum -c | grep -c OK"));
  }
}

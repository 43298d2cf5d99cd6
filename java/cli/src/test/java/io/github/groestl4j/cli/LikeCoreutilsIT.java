package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each script once with groestlsum and once with the installed sha256sum. The output, messages
 * and exit status must agree, apart from digests, names and one hint of groestlsum's.
 */
@EnabledOnOs(OS.LINUX)
class LikeCoreutilsIT extends GnuShell {
  private static final String SCRIPTS =
      """
      sum a b a
      sum <a; sum - b - <a
      sum -b a; sum -bt a; sum -t --bin a; sum -t --tag a; sum --tag -b a -
      sum a -z b; sum --tag -z a
      sum a missing . '' a/ b 2>&1
      ln -s loop loop; sum loop $(printf 'x%.0s' {1..300})
      sum 'no such' "it's" $'a\\nb' $'\\e[2J' $'x\\xff' é 'a:b' '#x' 'x#' '$x'\\''y' $'\\xc2\\x9b'
      LC_ALL=C sum é
      touch $'n\\nl' 'b\\s' $'c\\rr' ' s' '*s' 'p) = 1'; sum *; sum --tag *; sum -z *
      touch $'n\\nl' $'b\\\\n\\n' ' s' '*s' 'p) = 1'; l=$(sum *; sum --tag *; sum -b *); sum -c <<<"$l"
      touch ./-x @a '"q"' ./--help; sum @a '"q"' -- -x --help
      sum a b >L; sum -c L; sum --check - <L; sum -c --quiet L L; sum -c --status L
      sum a b c >L; echo >a; rm b; sum -c L 2>&1
      sum a b c >L; echo >a; echo >c; sum -c --quiet L
      sum a b c >L; rm a b; sum -c --status L
      sum a b >L; rm a; sum -c --ignore-missing L
      sum a >L; rm a; sum -c --ignore-missing L
      sum a >L; rm a; sum -c --ignore-missing --status L
      sum a >L; echo >a; sum -c --ignore-missing L
      sum a >L; rm a; mkdir a; sum -c --ignore-missing L
      (echo junk; sum a; echo '# note'; echo) >L; sum -c L
      (echo junk; sum a; sum b | cut -c2-) >L; sum -cw --strict L 2>&1
      (echo junk; sum a) >L; sum -c -w --quiet L; sum -c --status -w L; sum -c --status --strict L
      sum a | sed 's/^/\\\\/; s/a$/\\\\a/' | sum -cw
      echo junk >L; sum -c L
      sum -c --status </dev/null
      sum a >L; sum -c missing L
      sum <a >L; sum -c L <a; sum -c <L
      sum --quiet a
      sum --status a; sum --strict a; sum -w a; sum --ignore-missing a
      sum -c --tag a; sum -cb a; sum --tag -t a
      sum --nonsense; sum -y; sum --st
      (echo 21 Dec 2026; echo; sum a; echo 2026 was good; sum b) >L; sum -cw L 2>&1; sum -c --strict L
      mv b ' e'; mv c '*e'; touch e; sum a ' e' '*e' e | sed 's/  / /' >L; sum -c L; rm ' e'; sum -c --quiet L
      cd /proc; sum -c version; sum -c self/status
      sum /dev/fd/{3,4,5,6} /proc/self/fd/4 /dev/./fd//4 /proc/thread-self/fd/3
      sum /dev/fd/{3,4,5,6} 3<a 5<"$JAR"
      cp a x.jar; cat b c a >>x.jar; { head -c2 >/dev/null; sum; } <x.jar
      cp a x.jar; sum - - <x.jar; sum - - <"$JAR"
      cat a b c >x.jar; { head -c2 <&3 >/dev/null; sum /dev/fd/3; } 3<x.jar
      sum /dev/fd/{4,5,6} 4<a 5<a 6<a >L; sum -c L
      mkfifo f; printf abc >f & sum f <(printf de) /proc/version
      """;

  static Stream<String> scripts() {
    return SCRIPTS.lines();
  }

  @BeforeEach
  void needGnu() throws Exception {
    need(run("sha256sum", "sum --version").out().contains("(GNU coreutils) 9."), "no coreutils 9");
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void sameAsSha256sum(String script) throws Exception {
    assertEquals(neutral(run("sha256sum", script)), neutral(run(script)), script);
  }

  private static Result neutral(Result result) {
    return new Result(result.status(), neutral(result.out()), neutral(result.err()));
  }

  private static String neutral(String text) {
    return text.replaceAll(".*the list may be another algorithm's\n", "")
        .replaceAll("[0-9a-f]{64}", "DIGEST")
        .replaceAll("sha256sum|groestlsum", "TOOL")
        .replaceAll("SHA256|Groestl(-256)?", "TAG");
  }
}

package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks that groestlsum's results do not depend on its surroundings: the JVM's options, logs and
 * open files, and the host's limits, permissions and locale.
 */
@EnabledOnOs(OS.LINUX)
class HostIT extends GnuShell {
  /**
   * A command prefix that makes file permissions apply even if the tests run as root. It drops the
   * capabilities that let root read any folder.
   */
  private static final String AS_A_USER =
      "$([ $UID != 0 ] || echo setpriv --bounding-set=-dac_override,-dac_read_search) ";

  /** Redefines {@code sum} to run groestlsum with /proc hidden, as on macOS, which has none. */
  private static final String WITHOUT_PROC =
      """
      sum() {
        LD_LIBRARY_PATH=${JAVA%/bin/java}/lib unshare -rm \\
          sh -c 'mount -t tmpfs none /proc && exec "$0" -XX:-PrintWarnings -Xlog:disable -jar "$JAR" "$@"' "$JAVA" "$@"
      }
      """;

  @Test
  void theJvmsTextStaysOutOfTheList() throws Exception {
    Result result =
        run(
            """
            mkfifo p; set -m; GROESTLSUM_OPTS='-Xlog:gc+jni+cds' %s p >L 2>err &
            set +m; exec 3>p; kill -QUIT $!; until grep -q 'thread dump' err L; do sleep 0.1; done
            cat a >&3; exec 3>&-; wait; cat L; cat err >&2
            """
                .formatted(LAUNCHER));
    assertEquals(A + "  p\n", result.out());
    assertTrue(result.err().contains("[warning]"), result.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_TOOL_OPTIONS=-XX:+PrintGCDetails",
        "_JAVA_OPTIONS=-verbose:gc",
        "JDK_JAVA_OPTIONS=--show-version",
        "GROESTLSUM_OPTS=-verbose:class"
      })
  void whatTheJvmIsToldToPrintStaysOutOfTheList(String setting) throws Exception {
    String script = "{ echo first; %s sum a; echo last; } >L; cat L";
    assertEquals("first\n" + A + "  a\nlast\n", run(LAUNCHER, script.formatted(setting)).out());
  }

  /**
   * The start script moves standard output to a spare file descriptor, 9 if that is free, to keep
   * the JVM's own text out of the list. A user must not be able to tell.
   */
  @Test
  void theMovedOutputBehavesAsStandardOutput() throws Exception {
    assertEquals(
        result(
            1,
            "./a: OK\n./b: OK\n./c: OK\n%1$s  /dev/fd/9\n%1$s  a\n".formatted(A),
            "./L: skipped: the output goes to it",
            "/dev/fd/8: No such file or directory",
            "write error: Bad file descriptor"),
        run(LAUNCHER, "sum -r . >L; sum -c L; sum /dev/fd/{9,8} 9<a; sum a 2>&-; sum a 1<b"));
    assertEquals(success("a" + A + "  /dev/stdout\n"), run(LAUNCHER, "sum /dev/stdout >>a; cat a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JDK_JAVA_OPTIONS=@options",
        "GROESTLSUM_OPTS=@options",
        "JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=options",
        "_JAVA_OPTIONS=-XX:Flags=flags"
      })
  void aGarbageCollectorMayBeNamedInAnOptionsFile(String setting) throws Exception {
    String script = "echo -XX:+UseG1GC >options; echo +UseG1GC >flags; %s sum a 2>log";
    assertEquals(success(A + "  a\n"), run(LAUNCHER, script.formatted(setting)));
  }

  /**
   * The limit on threads does not apply to root, and it counts all of a user's processes. So the
   * test runs groestlsum under a user ID that has no other process. The number of compiler threads
   * is fixed, because the JVM's own could otherwise use up the limit before the tool starts.
   */
  @ParameterizedTest
  @ValueSource(ints = {40, 18})
  void underALimitOnThreads(int limit) throws Exception {
    need(run("setpriv --reuid 54321 true").status() == 0, "this user cannot become another");
    String script =
        """
        mkdir d; for i in {1..300}; do cp a d/$i; done; head -c 9000000 /dev/zero >d/0
        sum -r d >expected; cp "$JAR" "$START" .; chmod a+rx .. .; exec 2>log
        export GROESTLSUM_OPTS='-XX:ActiveProcessorCount=104 -XX:CICompilerCount=2'
        GROESTLSUM_JAR=groestlsum.jar \\
          JAVA_HOME=${JAVA%%/bin/java} setpriv --reuid 54321 prlimit --nproc=%d ./groestlsum -r d >L
        echo $?; cmp L expected && wc -l <L
        """;
    assertEquals(success("0\n301\n"), run(script.formatted(limit)));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 2", "4, 16", "2, 104"})
  void underALimitOnAddressSpace(int gibibytes, int cpus) throws Exception {
    String script =
        """
        mkdir d; for i in {1..300}; do cp a d/$i; done; ulimit -v %d
        GROESTLSUM_OPTS=-XX:ActiveProcessorCount=%d sum -r d | grep -c $A
        """;
    assertEquals(success("300\n"), run(LAUNCHER, script.formatted(gibibytes << 20, cpus)));
  }

  /**
   * JDK 17 reads a file whose name is not ASCII through a direct buffer, so a tiny limit on direct
   * memory makes the read fail. JDK 25 does not count that buffer, so this test cannot run there.
   */
  @Test
  @EnabledOnJre(JRE.JAVA_17)
  void runningOutOfDirectMemoryDoesNotAdviseALargerHeap() throws Exception {
    String err = run("mv a \u00e9; JAVA_OPTIONS=-XX:MaxDirectMemorySize=1k sum \u00e9").err();
    assertTrue(err.contains("not of heap") && !err.contains("-Xmx"), err);
  }

  /**
   * The JVM holds open any jar that its options name, such as an agent's. The user did not pass
   * that file descriptor, so /dev/fd must seem not to have it.
   */
  @Test
  void anAgentsJarIsNotHashed() throws Exception {
    assertEquals(
        success("6\n"),
        run(
            "cp \"$JAR\" x.jar; JAVA_OPTIONS=-Xbootclasspath/a:x.jar sum /dev/fd/{3..8} 2>&1 | grep"
                + " -c 'No such file'"));
  }

  @Test
  void aFolderThatMayBeEnteredButNotRead() throws Exception {
    String script = "chmod 311 .; sum a; sum -r .";
    assertEquals(result(1, A + "  a\n", ".: Permission denied"), run(AS_A_USER + LAUNCHER, script));
    Result bare = run(AS_A_USER + "\"$JAVA\" -Xlog:disable -jar \"$JAR\"", script);
    assertEquals(1, bare.status());
    // Without the start script, an older JVM enters its hsperfdata folder at startup and cannot
    // return to an unreadable working folder, so groestlsum must refuse to run. A newer JVM stays
    // in the working folder, and hashes the file.
    assertTrue(
        bare.out().equals(A + "  a\n")
            || (bare.out().isEmpty() && bare.err().endsWith("start it with -XX:-UsePerfData\n")),
        bare.toString());
  }

  @Test
  void theJvmsLogIsNotHashed() throws Exception {
    assertEquals(
        success("5\n"),
        run("JAVA_OPTIONS=-Xlog:gc:log sum /dev/fd/{3..7} 2>&1 | grep -c 'No such file'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BIG5", "GB18030"})
  void aCharacterMayEndInAnAsciiByte(String encoding) throws Exception {
    need(run("ls /usr/share/i18n/charmaps/BIG5*").status() == 0, "the locales are missing");
    assertEquals(
        success("%s  \244@\n\\%s  \263\\\\\n\244@: OK\n\263\\: OK\n".formatted(A, B)),
        run(
            """
            mv a $'\\xa4@'; mv b $'\\xb3\\\\'; localedef -i C -f %s ./wide 2>log
            JAVA=(env LOCPATH="$PWD" LC_ALL=wide "$JAVA" -XX:-UsePerfData -jar "$JAR")
            "${JAVA[@]}" $'\\xa4@' $'\\xb3\\\\' | tee L && "${JAVA[@]}" -c L
            """
                .formatted(encoding)));
  }

  @Test
  void withoutProc() throws Exception {
    need(run("unshare -rm mount -t tmpfs none /proc").status() == 0, "this user may not mount");
    assertEquals(
        result(
            1,
            "./a: OK\n./b: OK\n./c: OK\n",
            "./L: skipped: the output goes to it",
            "-: Bad file descriptor"),
        run(WITHOUT_PROC + "sum -r . >L && sum -c L; sum <&-"));
    String slowly =
        "export -f sum; mkfifo p; sleep 2 >p & TERM=xterm SHELL=bash script -qec 'sum p %s'"
            + " /dev/null";
    assertTrue(run(WITHOUT_PROC + slowly.formatted(">L")).out().contains("so far"));
    assertEquals(
        groestl256("") + "  p\r\n", run(WITHOUT_PROC + slowly.formatted("2>log; cat log")).out());
  }
}

package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Folders that are very deep or very full. */
@EnabledOnOs(OS.LINUX)
class SizeIT extends GnuShell {
  @Test
  void depthIsNoLimit() throws Exception {
    String deep = "d/".repeat(2000);
    assertEquals(
        result(
            1,
            "%s  %sa\n%s  d/z\n".formatted(A, deep, B),
            "d/".repeat(2048) + "d: File name too long"),
        run("mkdir -p %s%s; mv a %s; mv b d/z; sum -r d".formatted(deep, "d/".repeat(99), deep)));
  }

  @Test
  void aFoldersNamesNeedNotFitInTheHeap() throws Exception {
    assertEquals(
        success("40000\n"),
        run(
            """
            mkdir d; seq -f d/%0250.0f 40000 >names; xargs touch <names
            JAVA_OPTIONS=-Xmx10m sum -r d | cut -c67- | cmp - names && wc -l <names
            """));
  }

  /** The reader starts late, so the pipe is full and the writers must share it piece by piece. */
  @Test
  void parallelRunsIntoOnePipeKeepTheirLinesWhole() throws Exception {
    assertEquals(
        success("12000\n12000\n"),
        run(
            """
            mkdir d; seq -f d/%090.0f 12000 >names; xargs touch <names; split -n l/4 names part
            slowly() { sleep 3; dd bs=1000 status=none; }
            { for p in part??; do sum $(cat $p) >$p.sums & sum $(cat $p) & done; wait; } | slowly | sort >SUMS
            sort part*.sums | cmp - SUMS && wc -l <SUMS
            { for p in part*.sums; do sum -c $p & done; wait; } | slowly | grep -cx 'd/[0-9]\\{90\\}: OK'
            """));
  }

  @Test
  void runningOutOfMemorySaysWhatToDo() throws Exception {
    Result result =
        run("(echo \"$A  a \"; seq -f \"$A  %.0f\" 2000000) 2>&- | JAVA_OPTIONS=-Xmx10m sum -c");
    assertEquals(1, result.status());
    assertTrue(
        result
            .err()
            .matches("groestlsum: out of memory; give Java more .*-Xmx.* a million names\n"),
        result.err());
  }
}

package io.github.groestl4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Tests groestlsum and its start script where the tests that need GNU's tools are skipped. */
@DisabledOnOs(OS.WINDOWS)
class AnyUnixIT extends Shell {
  @Test
  void itWritesAListAndChecksIt() throws Exception {
    String script =
        "sum --kernel %s a b >L; cat L; echo >b; sum -c L".formatted(Kernel.preferred());
    Result result = run(LAUNCHER, script);
    assertEquals(A + "  a\n" + B + "  b\na: OK\nb: FAILED\n", result.out());
    assertEquals(1, result.status());
  }
}

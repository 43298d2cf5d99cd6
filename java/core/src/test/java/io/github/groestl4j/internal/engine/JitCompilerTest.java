package io.github.groestl4j.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks which runtimes are taken to have HotSpot's optimizing compiler. */
class JitCompilerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OpenJDK 64-Bit Server VM | mixed mode, sharing | 17 | true",
        "Java HotSpot(TM) 64-Bit Server VM | mixed mode | 11 | true",
        "OpenJDK 64-Bit Server VM | mixed mode | 1.8 | false",
        "OpenJDK 64-Bit Server VM | mixed mode, emulated-client, sharing | 17 | false",
        "OpenJDK 64-Bit Server VM | interpreted mode, sharing | 25 | false",
        "OpenJDK 64-Bit Zero VM | interpreted mode | 17 | false",
        "OpenJDK Server VM | mixed mode | 17 | false",
        "Dalvik | null | 0.9 | false"
      })
  void recognizesARecentC2(String name, String info, String version, boolean isRecentC2) {
    assertEquals(isRecentC2, JitCompiler.isRecentC2(name, info, version));
  }

  @Test
  void theLastLimitOnTiersCounts() {
    String limit = "-XX:TieredStopAtLevel=";
    assertFalse(JitCompiler.leaveC2On(List.of(limit + 4, limit + 1, "-Xmx1g")));
    assertTrue(JitCompiler.leaveC2On(List.of(limit + 1, limit + 4)));
    assertTrue(JitCompiler.leaveC2On(List.of()));
  }

  @ParameterizedTest
  @CsvSource({"quick-only, false", "not-invented-yet, false", "high-only, true", "default, true"})
  void theModeOfCompilationCounts(String mode, boolean isOn) {
    assertEquals(isOn, JitCompiler.leaveC2On(List.of("-XX:CompilationMode=" + mode)));
  }
}

package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** On an emulated CPU or another JVM, the script says which kernel must be chosen. */
@EnabledIfSystemProperty(named = "test.preferred", matches = ".+")
class ChoiceContractTest {
  @Test
  void theExpectedKernelIsChosen() {
    assertEquals(System.getProperty("test.preferred"), Kernel.preferred().name());
  }

  /** The Java kernel must serve there for want of features, not because loading failed. */
  @Test
  void theLibraryLoadsWhereverThereIsOne() {
    String reason = Kernel.named("avx512-gfni").unavailableReason();
    if (reason == null) {
      assertTrue(Kernel.preferred().isNative());
      return;
    }
    String architecture = System.getProperty("os.arch");
    String expected = "there is no native library";
    if (architecture.equals("amd64")) {
      expected = "this CPU or its operating system lacks";
    } else if (architecture.matches("aarch64|arm")) {
      expected = "it is for x86_64";
    }
    assertEquals(expected, reason.substring(0, expected.length()));
  }
}

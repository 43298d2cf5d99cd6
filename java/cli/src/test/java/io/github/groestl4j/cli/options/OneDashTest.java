package io.github.groestl4j.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** One dash and a prefix select a long option. That was released, and must not spread. */
class OneDashTest {
  private static final String RELEASED =
      "benchmark binary check groestlcoin help ignore-missing json kernel kernels length quiet"
          + " recursive status strict tag text threads version warn zero";

  @Test
  void itReachesTheReleasedOptionsAndNoOthers() {
    Set<String> reached = new TreeSet<>();
    for (Flag flag : Flag.values()) {
      for (int length = 2; length <= flag.longName().length(); length++) {
        try {
          String[] arguments = {"-" + flag.longName().substring(0, length), "8"};
          if (Request.split(arguments).hasOption(flag.longName())) {
            reached.add(flag.longName());
          }
        } catch (UsageException e) {
          // The prefix is too short to tell.
        }
      }
    }
    assertEquals(RELEASED, String.join(" ", reached), "a new option must need both dashes");
  }
}

package io.github.groestl4j.internal.loader;

import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks how the os.name and os.arch that JVMs report map to the folders of native libraries. */
class PlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x86_64",
    "Linux, aarch64, linux-aarch64",
    "Linux, arm, linux-armv7",
    "Mac OS X, x86_64, macos-x86_64",
    "Darwin, arm64, macos-aarch64",
    "Windows 11, amd64, windows-x86_64",
    "Windows Server 2025, aarch64, windows-aarch64"
  })
  void known(String name, String architecture, String folder) throws UnavailableException {
    Platform.of(name, architecture).requireKnown();
    assertEquals(folder, Platform.of(name, architecture).toString());
  }

  @ParameterizedTest
  @CsvSource({"FreeBSD, amd64", "Linux, i386", "Windows 10, arm"})
  void unknown(String name, String architecture) {
    assertRefused(
        UnavailableException.class,
        name + " on " + architecture,
        () -> Platform.of(name, architecture).requireKnown());
  }
}

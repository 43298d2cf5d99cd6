package io.github.groestl4j.internal.loader;

import static io.github.groestl4j.support.Failures.assertRefused;
import static io.github.groestl4j.support.MadeUpLibraries.ARM64;
import static io.github.groestl4j.support.MadeUpLibraries.X86_64;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.github.groestl4j.support.MadeUpLibraries;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks made-up libraries for macOS. A universal file may have offsets of 32 or of 64 bits. */
class LibraryHeaderTest {
  private static final int PART_BYTES = 1024;

  /** Lays a file out as Apple's header mach-o/fat.h describes. */
  private static byte[] universal(boolean is64, int... cpus) {
    ByteBuffer file = ByteBuffer.allocate((1 + cpus.length) * PART_BYTES);
    file.putInt(is64 ? 0xcafebabf : 0xcafebabe).putInt(cpus.length);
    for (int i = 0; i < cpus.length; i++) {
      int offset = (1 + i) * PART_BYTES;
      file.put(offset, MadeUpLibraries.forMacos(cpus[i])).putInt(cpus[i]).putInt(0);
      if (is64) {
        file.putLong(offset).putLong(PART_BYTES).putInt(10).putInt(0);
      } else {
        file.putInt(offset).putInt(PART_BYTES).putInt(10);
      }
    }
    return file.array();
  }

  private static void check(byte[] file, String architecture) throws UnavailableException {
    LibraryHeader.check(file, Platform.of("Mac OS X", architecture), "it");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aUniversalFileServesBothArchitectures(boolean is64) {
    assertDoesNotThrow(() -> check(universal(is64, X86_64, ARM64), "x86_64"));
    assertDoesNotThrow(() -> check(universal(is64, X86_64, ARM64), "aarch64"));
  }

  /** Such a library may have its version at any offset, and no canary after it. */
  @Test
  void theLibraryOfAnEarlyReleaseIsOfAnotherVersion() {
    byte[] library = MadeUpLibraries.forMacos(ARM64);
    Arrays.fill(library, 256, 512, (byte) 0);
    ByteBuffer.wrap(library).put(333, "groestl4j 0.1.0".getBytes(StandardCharsets.US_ASCII));
    assertRefused(
        UnavailableException.class,
        "another version, groestl4j 0.1.0",
        () -> check(library, "aarch64"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePartForThisCpuMustBeThereWholeAndOfThisVersion(boolean is64) {
    Class<UnavailableException> refusal = UnavailableException.class;
    assertRefused(
        refusal, "not a library for macos-x86_64", () -> check(universal(is64, ARM64), "x86_64"));
    byte[] both = universal(is64, X86_64, ARM64);
    assertRefused(
        refusal, "is truncated", () -> check(Arrays.copyOf(both, both.length - 1), "aarch64"));
    both[2 * PART_BYTES + 256 + "groestl4j ".length()] = 'X';
    assertRefused(refusal, "another version", () -> check(both, "aarch64"));
  }
}

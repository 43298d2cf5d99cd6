package io.github.groestl4j;

import static io.github.groestl4j.support.Failures.assertMentions;
import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Checks that every kernel which this CPU supports really runs. If the native library were broken,
 * other tests would fall back to Java and still pass. So this test learns the CPU's features
 * independently, from Linux's /proc/cpuinfo.
 */
class HostTest {
  private static final Map<String, String> CPUINFO_FLAGS =
      Map.ofEntries(
          Map.entry("avx512-gfni", "avx512f avx512bw avx512vl avx512vbmi gfni"),
          Map.entry("avx512vl-gfni", "avx512f avx512bw avx512vl avx512vbmi gfni"),
          Map.entry("avx2-aes", "avx2 aes"),
          Map.entry("avx2-gfni", "avx2 gfni"),
          Map.entry("avx2-vaes", "avx2 aes vaes"),
          Map.entry("avx", "avx aes"),
          Map.entry("aesni", "ssse3 aes"),
          Map.entry("ssse3", "ssse3"),
          Map.entry(
              "neon-aes", System.getProperty("os.arch").equals("arm") ? "neon aes" : "asimd aes"),
          Map.entry("neon", System.getProperty("os.arch").equals("arm") ? "neon" : "asimd"),
          Map.entry(
              "neon-sha3",
              System.getProperty("os.arch").equals("aarch64")
                  ? "asimd aes sha3"
                  : "(64-bit-code)"));

  @Test
  @EnabledOnOs(OS.LINUX)
  void everyKernelThatTheCpuSupportsRunsAndTheBestIsChosen() throws IOException {
    Project.need(!Project.isJavaOnly(), "a Java-only build");
    List<String> flags = List.of(Files.readString(Path.of("/proc/cpuinfo")).split("\\s+"));
    for (Map.Entry<String, String> needs : CPUINFO_FLAGS.entrySet()) {
      Kernel kernel = Kernel.named(needs.getKey());
      assertEquals(
          flags.containsAll(List.of(needs.getValue().split(" "))),
          kernel.isAvailable(),
          kernel + ": " + kernel.unavailableReason());
      assertTrue(kernel.isNative() && kernel.isConstantTime());
    }
    List<Kernel> available = Kernel.all().stream().filter(Kernel::isAvailable).toList();
    // Two kernels may be passed over for the next one. avx512-gfni is passed over on those AMD and
    // Hygon CPUs that split 512-bit vectors, and neon-sha3 on all cores but Apple's. The C test
    // selection_test.c checks which CPUs those are.
    String first = available.get(0).name();
    boolean mayGiveWay =
        first.equals("neon-sha3")
            || (first.equals("avx512-gfni") && !flags.contains("GenuineIntel"));
    assertTrue(available.subList(0, mayGiveWay ? 2 : 1).contains(Kernel.preferred()));
    if (flags.containsAll(List.of("ssse3", "aes"))) {
      assertTrue(Kernel.preferred().isNative());
      assertMentions(Kernel.cpuFeatures().toString(), "SSSE3, AES-NI");
    }
  }

  /**
   * This test is skipped on every CPU. Its reason tells scripts/test which kernels went untested.
   */
  @Test
  void everyKernelIsTested() {
    List<Kernel> untested = new ArrayList<>(Kernel.all());
    untested.removeAll(OnEachKernel.Kernels.tested());
    assertTrue(untested.size() < Kernel.all().size(), "no kernel is tested");
    Project.needHardware(
        untested.isEmpty(), "these kernels could not run here, and are untested: " + untested);
  }

  @Test
  void javaAlwaysRuns() {
    Kernel java = Kernel.named("java");
    assertEquals(
        List.of(true, false, false),
        List.of(java.isAvailable(), java.isNative(), java.isConstantTime()));
  }

  @Test
  void javaBitsliceAlwaysRunsAndIsConstantTime() {
    Kernel bitslice = Kernel.named("java-bitslice");
    assertEquals(
        List.of(true, false, true),
        List.of(bitslice.isAvailable(), bitslice.isNative(), bitslice.isConstantTime()));
  }

  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    assertRefused(IllegalArgumentException.class, "'sse9'", () -> Kernel.named("sse9"));
    assertRefused(IllegalArgumentException.class, "aesni, ", () -> Kernel.named(""));
    assertRefused(NullPointerException.class, "name is", () -> Kernel.named(null));
  }
}

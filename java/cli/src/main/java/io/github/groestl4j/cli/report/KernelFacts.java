package io.github.groestl4j.cli.report;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.internal.loader.NativeLibrary;
import io.github.groestl4j.internal.loader.UnavailableException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the native library knows about a kernel, and the public API does not tell. */
final class KernelFacts {
  private KernelFacts() {}

  /** Returns the CPU features that an available kernel uses. */
  static List<String> featuresOf(Kernel kernel) {
    try {
      return kernel.isNative() ? NativeLibrary.require().featuresOf(kernel.name()) : List.of();
    } catch (UnavailableException e) {
      throw new IllegalStateException(e.reason(), e);
    }
  }

  /**
   * Returns why a kernel that runs here is not chosen on this CPU, or null if there is no reason.
   */
  static @Nullable String objectionTo(Kernel kernel) {
    try {
      boolean runs = kernel.isNative() && kernel.isAvailable();
      return runs ? NativeLibrary.require().objectionTo(kernel.name()) : null;
    } catch (UnavailableException e) {
      throw new IllegalStateException(e.reason(), e);
    }
  }

  /** Returns why the native library did not load, or null if it did. */
  static @Nullable String libraryFailure() {
    // The kernel "table" needs no CPU feature, so its reason is the library's own.
    return Kernel.all().stream().anyMatch(kernel -> kernel.isNative() && kernel.isAvailable())
        ? null
        : Kernel.named("table").unavailableReason();
  }
}

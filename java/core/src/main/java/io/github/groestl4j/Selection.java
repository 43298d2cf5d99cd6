package io.github.groestl4j;

import io.github.groestl4j.internal.loader.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among kernels that are listed best first. It probes no more of them than it must. */
final class Selection {
  private Selection() {}

  static @Nullable Kernel find(List<Kernel> kernels, String name) {
    for (Kernel kernel : kernels) {
      if (kernel.name().equals(name)) {
        return kernel;
      }
    }
    return null;
  }

  static Kernel preferred(List<Kernel> kernels, @Nullable String forced) {
    if (forced != null) {
      Kernel kernel = find(kernels, forced);
      if (kernel != null && kernel.isAvailable()) {
        return kernel;
      }
      String why =
          kernel == null
              ? "there is no such kernel"
              : "it cannot run: " + kernel.unavailableReason();
      throw refusal(kernels, Settings.KERNEL + "=" + forced + ", but " + why);
    }
    for (Kernel kernel : kernels) {
      if (kernel.isCandidate()) {
        return kernel;
      }
    }
    throw new IllegalStateException("every kernel fails its known answer: this JVM miscomputes");
  }

  /** Unless one is forced, the best whose timing tells nothing of what it hashes, if any runs. */
  static Kernel forSecrets(List<Kernel> kernels, @Nullable String forced) {
    for (Kernel kernel : kernels) {
      if (forced == null && kernel.isConstantTime() && kernel.isCandidate()) {
        return kernel;
      }
    }
    return preferred(kernels, forced);
  }

  /** Adds to {@code message} the kernels that would do. */
  static IllegalStateException refusal(List<Kernel> kernels, String message) {
    List<Kernel> available = new ArrayList<>();
    for (Kernel kernel : kernels) {
      if (kernel.isAvailable()) {
        available.add(kernel);
      }
    }
    return new IllegalStateException(message + ". Available kernels: " + available);
  }
}

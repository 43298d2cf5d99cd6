package io.github.groestl4j.internal.choice;

import io.github.groestl4j.internal.loader.BuildInfo;
import io.github.groestl4j.internal.loader.NativeLibrary;
import io.github.groestl4j.internal.loader.Settings;
import io.github.groestl4j.internal.loader.UnavailableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jetbrains.annotations.Nullable;

/**
 * Lists the kernels, which are the rows of native/src/kernels.def and those written in Java, and
 * chooses among them. Testing whether a kernel runs takes time, so no more kernels are tested than
 * necessary.
 */
public final class Catalog {
  /** The kernel that serves where no native kernel runs. */
  static final KernelSource FALLBACK = new KernelSource("java-bitslice", null, true);

  /** The kernels that are written in Java. JavaKernels makes their engines. */
  private static final KernelSource[] IN_JAVA = {
    FALLBACK, new KernelSource("java", null, false), new KernelSource("java32", null, false)
  };

  /**
   * The constant-time kernels, best first, and then the others, which run only if they are named.
   * Listing them loads nothing.
   */
  public static final List<KernelSource> ALL = sources();

  // The value of groestl4j.kernel: null until the property has been read, and empty if it is unset.
  private static volatile @Nullable String forced;

  private Catalog() {}

  /**
   * Returns the kernel name in the system property {@code groestl4j.kernel}, or null if it is
   * unset. The property is read once, but not while this class initializes: reading a property can
   * run a security manager, which might itself compute a hash.
   */
  static @Nullable String forced() {
    String known = forced;
    if (known == null) {
      String name = Settings.get(Settings.KERNEL);
      known = name == null ? "" : name;
      forced = known;
    }
    return known.isEmpty() ? null : known;
  }

  /**
   * Builds the list {@link #ALL}. This method must not cause a JDK class to load, so it keeps to
   * ArrayList, which every JVM has loaded already. Loading another class could run a Java agent,
   * and an agent that computes a hash would find {@link #ALL} still null.
   */
  static List<KernelSource> sources() {
    List<KernelSource> sources = new ArrayList<>();
    List<KernelSource> byNameOnly = new ArrayList<>();
    for (String[] row : BuildInfo.nativeKernels()) {
      KernelSource source = new KernelSource(row[0], row[1], row[2].equals("CONSTANT_TIME"));
      (source.isConstantTime ? sources : byNameOnly).add(source);
    }
    for (KernelSource source : IN_JAVA) {
      sources.add(source);
    }
    sources.addAll(byNameOnly);
    return sources;
  }

  /** Returns the CPU's features, or an empty list if the native library is unavailable. */
  public static List<String> cpuFeatures() {
    try {
      return Collections.unmodifiableList(library().cpuFeatures());
    } catch (UnavailableException e) {
      return Collections.emptyList();
    }
  }

  /** Returns the native library, unless the property {@code groestl4j.kernel} rules it out. */
  static NativeLibrary library() throws UnavailableException {
    for (KernelSource source : IN_JAVA) {
      if (source.name.equals(forced())) {
        throw new UnavailableException(
            Settings.KERNEL + "=" + source.name + " turns native code off", "unset that property");
      }
    }
    return NativeLibrary.require();
  }

  /** Returns the kernel of this name, if there is one. */
  public static @Nullable KernelSource find(List<KernelSource> kernels, String name) {
    for (KernelSource kernel : kernels) {
      if (kernel.name.equals(name)) {
        return kernel;
      }
    }
    return null;
  }

  /** Returns the kernel that serves a caller who names none. */
  public static KernelSource preferred() {
    return preferred(ALL, forced());
  }

  /**
   * Returns the kernel named by {@code forced}, the value of the property {@code groestl4j.kernel}.
   * If that is null, returns the best kernel that runs here.
   */
  static KernelSource preferred(List<KernelSource> kernels, @Nullable String forced) {
    if (forced != null) {
      KernelSource kernel = find(kernels, forced);
      if (kernel != null && kernel.isAvailable()) {
        return kernel;
      }
      String why =
          kernel == null
              ? "there is no such kernel"
              : "it cannot run: " + kernel.unavailableReason();
      throw refusal(kernels, Settings.KERNEL + "=" + forced + ", but " + why);
    }
    for (KernelSource kernel : kernels) {
      if (kernel.isCandidate()) {
        return kernel;
      }
    }
    throw new IllegalStateException(
        "every default kernel fails its known answer: this JVM miscomputes");
  }

  /**
   * Returns the preferred kernel, but ignores a property that names a variable-time kernel. If that
   * is a Java kernel, native code stays off, and so the result is {@link #FALLBACK}.
   */
  static KernelSource forSecrets(List<KernelSource> kernels, @Nullable String forced) {
    KernelSource preferred = preferred(kernels, forced);
    return preferred.isConstantTime ? preferred : preferred(kernels, null);
  }

  /** Returns an exception whose message ends with the list of kernels that can run here. */
  static IllegalStateException refusal(List<KernelSource> kernels, String message) {
    List<KernelSource> available = new ArrayList<>();
    for (KernelSource kernel : kernels) {
      if (kernel.isAvailable()) {
        available.add(kernel);
      }
    }
    return new IllegalStateException(message + ". Available kernels: " + available);
  }
}

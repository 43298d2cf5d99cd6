package io.github.groestl4j;

import io.github.groestl4j.internal.kernel.Catalog;
import io.github.groestl4j.internal.kernel.Engine;
import io.github.groestl4j.internal.kernel.KernelSource;
import io.github.groestl4j.internal.kernel.Width;
import io.github.groestl4j.internal.loader.UnavailableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One implementation of Grøstl's compression function. All give the same digests; they differ in
 * speed and in the CPU features they need. Most programs never name one.
 *
 * <p>There is one instance for each name, and it is thread-safe.
 */
public final class Kernel {
  private static final List<Kernel> ALL = list();

  private final KernelSource source;
  private volatile @Nullable Status status;
  private volatile @Nullable Boolean isCandidate;

  Kernel(KernelSource source) {
    this.source = source;
  }

  private static List<Kernel> list() {
    List<Kernel> kernels = new ArrayList<>();
    for (KernelSource source : Catalog.sources()) {
      kernels.add(new Kernel(source));
    }
    return Collections.unmodifiableList(kernels);
  }

  /**
   * Returns every kernel, best first, including those that this host cannot run. A CPU that splits
   * wide vectors may do better with a later one: {@link #preferred()} knows.
   */
  public static List<Kernel> all() {
    return ALL;
  }

  /**
   * Returns the kernel of this name, whether or not this host can run it.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Kernel named(String name) {
    Kernel kernel = Selection.find(ALL, Checks.notNull(name, "name"));
    if (kernel == null) {
      throw new IllegalArgumentException("no kernel is named '" + name + "'; there are " + ALL);
    }
    return kernel;
  }

  /**
   * Returns the kernel that serves unless another is asked for: the one that the system property
   * {@code groestl4j.kernel} names, or else the best that this host can run.
   *
   * @throws IllegalStateException if that property names one that is unknown or cannot run
   */
  public static Kernel preferred() {
    return Selection.preferred(ALL, Catalog.FORCED);
  }

  /**
   * Returns the features, such as {@code AES-NI}, that a kernel could use and that both this CPU
   * and its operating system support. The list is empty where the native library did not load.
   */
  public static List<String> cpuFeatures() {
    return Catalog.cpuFeatures();
  }

  /** Returns the name, such as {@code aesni}. */
  public String name() {
    return source.name;
  }

  /** Returns whether it runs in the native library, not in Java. */
  public boolean isNative() {
    return source.isNative;
  }

  /** Returns whether none of its memory addresses and branches depends on the bytes it hashes. */
  public boolean isConstantTime() {
    return source.isConstantTime;
  }

  /**
   * Returns whether this host can run it. The first call loads the native library, if the kernel is
   * in it, and checks a known answer of each width.
   */
  public boolean isAvailable() {
    return unavailableReason() == null;
  }

  /** Returns why this host cannot run it and what would cure that, or null if it can. */
  public @Nullable String unavailableReason() {
    return status().reason;
  }

  /** Returns {@link #name()}. */
  @Override
  public String toString() {
    return name();
  }

  /** Whether it runs here, and may be chosen without being named. */
  boolean isCandidate() {
    Boolean known = isCandidate;
    if (known == null) {
      known = source.isAutomatic && source.suitsThisCpu() && isAvailable();
      isCandidate = known;
    }
    return known;
  }

  Engine engine(Width width) {
    Status known = status();
    Engine engine = width == Width.NARROW ? known.narrow : known.wide;
    if (engine == null) {
      throw Selection.refusal(ALL, "kernel " + this + " cannot run here: " + known.reason);
    }
    return engine;
  }

  /** Threads that race here only repeat the test. */
  private Status status() {
    Status known = status;
    if (known == null) {
      try {
        known = new Status(source.open(Width.NARROW), source.open(Width.WIDE), null);
      } catch (UnavailableException e) {
        known = new Status(null, null, e.reason());
      }
      status = known;
    }
    return known;
  }

  /** Both engines, or the reason for having neither. */
  private static final class Status {
    final @Nullable Engine narrow;
    final @Nullable Engine wide;
    final @Nullable String reason;

    Status(@Nullable Engine narrow, @Nullable Engine wide, @Nullable String reason) {
      this.narrow = narrow;
      this.wide = wide;
      this.reason = reason;
    }
  }
}

package io.github.groestl4j;

import io.github.groestl4j.internal.choice.Catalog;
import io.github.groestl4j.internal.choice.KernelSource;
import io.github.groestl4j.internal.message.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jetbrains.annotations.Nullable;

/**
 * One implementation of Grøstl's compression function. All kernels give the same digests; they
 * differ in speed and in the CPU features they need. Most programs never need to choose a kernel.
 *
 * <p>There is one instance for each name, and it is thread-safe.
 */
public final class Kernel {
  private static final List<Kernel> ALL = list();

  // A kernel of the catalog holds nothing but its name, so that a copy made field by field, as Kryo
  // makes one, works in any JVM.
  private final String name;

  /** The source of a kernel that is not in the catalog, or else null. Only tests make one. */
  private final transient @Nullable KernelSource unlisted;

  private Kernel(String name, @Nullable KernelSource unlisted) {
    this.name = name;
    this.unlisted = unlisted;
  }

  private static List<Kernel> list() {
    List<Kernel> kernels = new ArrayList<>();
    for (KernelSource source : Catalog.ALL) {
      kernels.add(new Kernel(source.name, null));
    }
    return Collections.unmodifiableList(kernels);
  }

  /**
   * Returns every kernel, including those that this host cannot run. Those that the library may
   * choose come first, best first, and those that run only if named come last. On a CPU that is
   * slow at some instructions that it has, {@link #preferred()} passes over an earlier kernel.
   */
  public static List<Kernel> all() {
    return ALL;
  }

  /**
   * Returns the kernel of this name, whether or not this host can run it.
   *
   * @throws IllegalArgumentException if no kernel has this name
   */
  public static Kernel named(String name) {
    return of(find(Checks.notNull(name, "name")));
  }

  /**
   * Returns the default kernel: the kernel that the system property {@code groestl4j.kernel} names,
   * or else the best constant-time kernel that this host can run.
   *
   * @throws IllegalStateException if that property names a kernel that is unknown or cannot run
   */
  public static Kernel preferred() {
    return of(Catalog.preferred());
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
    return name;
  }

  /** Returns whether this kernel runs in the native library rather than in Java. */
  public boolean isNative() {
    return source().isNative();
  }

  /**
   * Returns whether this kernel is constant-time: none of its memory addresses or branches depends
   * on the bytes that it hashes.
   */
  public boolean isConstantTime() {
    return source().isConstantTime;
  }

  /**
   * Returns whether this host can run this kernel. The first call loads the native library, if the
   * kernel is native, and runs a known-answer test for each of the two block sizes.
   */
  public boolean isAvailable() {
    return unavailableReason() == null;
  }

  /**
   * Returns why this host cannot run this kernel and how to fix that, or null if the kernel runs.
   */
  public @Nullable String unavailableReason() {
    return source().unavailableReason();
  }

  /** Returns {@link #name()}. */
  @Override
  public String toString() {
    return name();
  }

  /**
   * Two kernels are equal if their names are equal. A second instance with the same name exists
   * only if a tool such as Kryo has copied the first.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kernel && ((Kernel) other).name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  static Kernel of(KernelSource source) {
    int index = Catalog.ALL.indexOf(source);
    return index >= 0 ? ALL.get(index) : new Kernel(source.name, source);
  }

  KernelSource source() {
    return unlisted != null ? unlisted : find(name);
  }

  private static KernelSource find(String name) {
    KernelSource source = Catalog.find(Catalog.ALL, name);
    if (source == null) {
      throw new IllegalArgumentException("no kernel is named '" + name + "'; there are " + ALL);
    }
    return source;
  }
}

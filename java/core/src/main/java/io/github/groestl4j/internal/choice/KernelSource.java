package io.github.groestl4j.internal.choice;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.KnownAnswer;
import io.github.groestl4j.internal.engine.NativeEngine;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.fallback.JavaKernels;
import io.github.groestl4j.internal.loader.NativeBridge;
import io.github.groestl4j.internal.loader.NativeLibrary;
import io.github.groestl4j.internal.loader.UnavailableException;
import org.jetbrains.annotations.Nullable;

/** Describes a kernel without loading it, and creates and tests its engines on first use. */
public class KernelSource {
  /** The kernel's public name, such as {@code aesni}. */
  public final String name;

  /**
   * Whether none of the kernel's memory addresses or branches depends on the data. Any other kernel
   * runs only if the user names it.
   */
  public final boolean isConstantTime;

  /** The architecture that kernels.def names, or null for a kernel in Java. */
  private final @Nullable String architecture;

  // Threads that race to set these fields only repeat the work. Once the kernel has been tried,
  // either both engines are set, or the reason why it cannot run is set.
  private volatile @Nullable Engine narrow;
  private volatile @Nullable Engine wide;
  private volatile @Nullable String reason;
  private volatile @Nullable Boolean isCandidate;

  protected KernelSource(String name, @Nullable String architecture, boolean isConstantTime) {
    this.name = name;
    this.architecture = architecture;
    this.isConstantTime = isConstantTime;
  }

  /** Returns whether the kernel is in the native library. */
  public final boolean isNative() {
    return architecture != null;
  }

  /** Returns a new engine, which has not been tested. Tests override this to make up a kernel. */
  protected Engine create(Width width) throws UnavailableException {
    if (architecture == null) {
      return JavaKernels.create(name, width);
    }
    int index = Catalog.library().find(name, architecture);
    return new NativeEngine(width, NativeBridge.selector(index, width == Width.WIDE));
  }

  /** Returns false if a kernel later in the catalog is faster on this CPU. */
  protected boolean suitsThisCpu() throws UnavailableException {
    return !isNative() || Catalog.library().objectionTo(name) == null;
  }

  /** Creates an engine, and throws unless the engine passes the known-answer test. */
  final Engine open(Width width) throws UnavailableException {
    Engine engine = create(width);
    if (!KnownAnswer.passes(engine)) {
      throw new UnavailableException(
          "it failed its known-answer test",
          "replace the jar with an unaltered copy, and report this CPU if it fails again");
    }
    return engine;
  }

  /** Returns why this host cannot run the kernel and how to fix that, or null if it can run it. */
  public final @Nullable String unavailableReason() {
    if (wide != null || reason != null) {
      return reason;
    }
    try {
      narrow = open(Width.NARROW);
      wide = open(Width.WIDE);
      return null;
    } catch (UnavailableException e) {
      reason = isSettled() ? e.reason() : null;
      return e.reason();
    }
  }

  final boolean isAvailable() {
    return unavailableReason() == null;
  }

  /** Returns whether the kernel is constant-time, suits this CPU, and runs here. */
  final boolean isCandidate() {
    Boolean known = isCandidate;
    if (known == null) {
      try {
        known = isConstantTime && suitsThisCpu() && isAvailable();
      } catch (UnavailableException e) {
        known = false;
      }
      isCandidate = isSettled() ? known : null;
    }
    return known;
  }

  /**
   * Returns the kernel's shared engine of this width, or throws an IllegalStateException that says
   * why the kernel cannot run.
   */
  public final Engine engine(Width width) {
    String why = unavailableReason();
    Engine engine = width == Width.NARROW ? narrow : wide;
    if (why != null || engine == null) {
      throw Catalog.refusal(Catalog.ALL, "kernel " + this + " cannot run here: " + why);
    }
    return engine;
  }

  @Override
  public final String toString() {
    return name;
  }

  /**
   * Returns whether an answer about this kernel's availability is final, and so may be cached. It
   * is not final for a native kernel while this thread is still loading the native library.
   */
  private boolean isSettled() {
    return !isNative() || !NativeLibrary.isLoadingOnThisThread();
  }
}

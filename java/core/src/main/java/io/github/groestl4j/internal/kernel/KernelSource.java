package io.github.groestl4j.internal.kernel;

import io.github.groestl4j.internal.loader.UnavailableException;

/** What is known of a kernel without loading it, and the way to its engines. */
public abstract class KernelSource {
  /** The name that users know it by. */
  public final String name;

  /** Whether it lives in the native library. */
  public final boolean isNative;

  /** Whether none of its addresses and branches depends on data. */
  public final boolean isConstantTime;

  /** Whether it may be chosen without being named. */
  public final boolean isAutomatic;

  protected KernelSource(
      String name, boolean isNative, boolean isConstantTime, boolean isAutomatic) {
    this.name = name;
    this.isNative = isNative;
    this.isConstantTime = isConstantTime;
    this.isAutomatic = isAutomatic;
  }

  protected abstract Engine create(Width width) throws UnavailableException;

  /** Returns false if a later kernel is faster on this CPU. It may load the library. */
  public boolean suitsThisCpu() {
    return true;
  }

  /** Returns an engine that has just passed its known answer. */
  public final Engine open(Width width) throws UnavailableException {
    Engine engine = create(width);
    if (!KnownAnswer.passes(engine)) {
      throw new UnavailableException(
          "it failed its known-answer test",
          "replace the jar with an unaltered copy, and report this CPU if it fails again");
    }
    return engine;
  }
}

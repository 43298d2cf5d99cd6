package io.github.groestl4j.internal.choice;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.loader.NativeLibrary;
import org.jetbrains.annotations.Nullable;

/**
 * An indirect reference to an engine, for the objects that users hold, such as a Hasher.
 *
 * <p>Tools such as Kryo copy objects field by field, without running a constructor, into JVMs that
 * have not loaded the native library and may have another CPU. A copied engine would not work
 * there. So a handle records which kernel was asked for, and a copied handle chooses its engine
 * again. That is safe even in the middle of a message, since a state is the same bytes on every
 * kernel.
 */
public final class EngineHandle {
  /**
   * Marks the choices made in this JVM. A handle that was copied from another JVM has either no
   * choice or a choice that lacks this mark, and so chooses its kernel again.
   */
  private static final Object THIS_JVM = new Object();

  private final Width width;
  private final @Nullable String named;
  private final boolean wipes;

  // This field needs no lock: a Choice is immutable, and racing threads make equivalent ones.
  private transient @Nullable Choice choice;

  private EngineHandle(Width width, @Nullable KernelSource named, boolean wipes) {
    this.width = width;
    this.named = named == null ? null : named.name;
    this.wipes = wipes;
  }

  /** Returns a handle on the named kernel, or on the preferred kernel if {@code named} is null. */
  public static EngineHandle of(Width width, @Nullable KernelSource named) {
    return new EngineHandle(width, named, false).open(named);
  }

  /**
   * Returns a handle whose engine wipes its working memory after each call. It uses the named
   * kernel, or a constant-time kernel if {@code named} is null.
   */
  public static EngineHandle forSecrets(Width width, @Nullable KernelSource named) {
    return new EngineHandle(width, named, true).open(named);
  }

  /**
   * Returns a handle on a kernel that was named in another JVM. If that kernel cannot run here, the
   * handle chooses as a copied handle does.
   */
  public static EngineHandle ofCopied(Width width, String name) {
    return new EngineHandle(width, Catalog.find(Catalog.ALL, name), false);
  }

  /** Makes the choice now, so that a kernel that cannot run is reported before its first use. */
  private EngineHandle open(@Nullable KernelSource kernel) {
    if (kernel != null) {
      choice = new Choice(kernel, width, wipes);
    }
    choice();
    return this;
  }

  /** Returns an engine that runs in this JVM. */
  public Engine engine() {
    // Every hash comes here, so the usual case makes no further call, which interpreters pay for.
    Choice known = choice;
    return known != null && known.jvm == THIS_JVM ? known.engine : choice().engine;
  }

  /** Returns the kernel of {@link #engine()}. */
  public KernelSource kernel() {
    return choice().kernel;
  }

  private Choice choice() {
    Choice known = choice;
    if (known == null || known.jvm != THIS_JVM) {
      if (NativeLibrary.isLoadingOnThisThread()) {
        // This hash began while this thread was loading the native library, as a Java agent's hash
        // can. The fallback serves this one call. The choice is not stored, so the real choice is
        // made once loading has finished.
        return new Choice(Catalog.FALLBACK, width, wipes);
      }
      known = new Choice(choose(), width, wipes);
      choice = known;
    }
    return known;
  }

  private KernelSource choose() {
    KernelSource same = named == null ? null : Catalog.find(Catalog.ALL, named);
    if (same != null && same.isAvailable()) {
      return same;
    }
    // A kernel may have been named for its constant time, so its stand-in must have that too.
    return wipes || named != null
        ? Catalog.forSecrets(Catalog.ALL, Catalog.forced())
        : Catalog.preferred();
  }

  private static final class Choice {
    final Object jvm = THIS_JVM;
    final KernelSource kernel;
    final Engine engine;

    Choice(KernelSource kernel, Width width, boolean wipes) {
      this.kernel = kernel;
      engine = wipes ? kernel.engine(width).wiping() : kernel.engine(width);
    }
  }
}

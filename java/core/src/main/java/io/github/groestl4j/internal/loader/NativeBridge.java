package io.github.groestl4j.internal.loader;

import org.jetbrains.annotations.Nullable;

/**
 * The methods of native/jni. They work once {@link NativeLibrary#require} has returned.
 *
 * <p>The library finds this class on the stack by its simple name, which must not change.
 */
public final class NativeBridge {
  /** The most bytes of states and blocks that {@link #compress} takes. */
  public static final int WORK_BYTES = 10 * 1024;

  /** Added to a function, makes it wipe the native stack after each call. */
  public static final int WIPE = 1;

  private static final int WIDE = 2;
  private static final int KERNEL_SHIFT = 2;

  private NativeBridge() {}

  /** Names one width of the kernel at an index of the library's table. */
  public static int function(int kernel, boolean wide) {
    return (kernel << KERNEL_SHIFT) | (wide ? WIDE : 0);
  }

  static void load(String absolutePath) {
    System.load(absolutePath);
  }

  static void loadInstalled() {
    System.loadLibrary("groestl4j");
  }

  static native String version();

  static native int cpuFeatures();

  static native String featureName(int bit);

  /** Returns null past the end of the table. */
  static native @Nullable String kernelName(int kernel);

  static native int missingFeatures(int kernel);

  /** Returns whether this CPU runs the kernel's vectors at their full width. */
  public static native boolean suitsCpu(int kernel);

  /** Returns how many messages the function hashes at once. */
  public static native int lanes(int function);

  /** Absorbs {@code count} blocks into the state at the start of {@code state}. */
  public static native void absorb(int function, byte[] state, byte[] input, int offset, int count);

  /** Works on states followed by runs of blocks. The caller checks the length of {@code work}. */
  public static native void compress(
      int function, byte[] work, int messages, int count, int ending);

  /** Hashes whole messages that lie back to back. The caller checks both ranges. */
  public static native void hashPacked(
      int function,
      int bits,
      int ending,
      byte[] in,
      int inOffset,
      int length,
      int messages,
      byte[] out,
      int outOffset);
}

package io.github.groestl4j.internal.loader;

import org.jetbrains.annotations.Nullable;

/**
 * The native methods, which the C code in native/jni implements. They work once {@link
 * NativeLibrary#require} has returned.
 *
 * <p>The library finds this class by its simple name, so that shading may move it to any package.
 */
public final class NativeBridge {
  /** The most bytes of states and blocks that {@link #compress} takes. */
  public static final int WORK_BYTES = 10 * 1024;

  /** A flag in a selector, which makes the bridge wipe the native stack after each call. */
  public static final int WIPE = 1;

  private static final int WIDE = 2;
  private static final int KERNEL_SHIFT = 2;

  /**
   * Whether the thread that {@link NativeLibrary} lets load the library is inside {@link #load}.
   */
  private static boolean isInLoad;

  private NativeBridge() {}

  /**
   * Returns a selector: the number that tells the bridge which kernel and which width to run.
   * {@code kernel} is an index into the native library's table of kernels.
   */
  public static int selector(int kernel, boolean wide) {
    return (kernel << KERNEL_SHIFT) | (wide ? WIDE : 0);
  }

  /**
   * Loads the library, which binds itself to this class and to no other.
   *
   * @param absolutePath the library's file, or null for the library that was installed with an
   *     Android app
   */
  static void load(@Nullable String absolutePath) {
    isInLoad = true;
    try {
      if (absolutePath == null) {
        System.loadLibrary("groestl4j");
      } else {
        System.load(absolutePath);
      }
    } finally {
      isInLoad = false;
    }
  }

  /**
   * Called by native/jni/binding.c. JNI does not tell a library which class is loading it, and a
   * process may have several copies of this class. So the library asks each copy that it finds.
   */
  static boolean isLoadingOnThisThread() {
    return isInLoad && NativeLibrary.isLoadingOnThisThread();
  }

  /**
   * Does nothing, but throws an UnsatisfiedLinkError if binding was incomplete: the library binds
   * this method last, and only if it has bound all the others.
   */
  static native void checkBound();

  static native String version();

  static native int cpuFeatures();

  static native String featureName(int bit);

  /** Returns the name of the kernel at an index of the library's table, or null past its end. */
  static native @Nullable String kernelName(int kernel);

  static native int missingFeatures(int kernel);

  static native int neededFeatures(int kernel);

  /** Returns why a kernel that this CPU can run is not chosen on it, or null if it may be. */
  static native @Nullable String objection(int kernel);

  /** Returns how many messages the selected kernel hashes at once in the selected width. */
  public static native int lanes(int selector);

  /** Returns how many messages {@link #hashSets} hashes at once, or 0 if it must not be called. */
  public static native int messagesPerSet(int selector);

  /** Absorbs {@code blockCount} blocks into the state at the start of {@code state}. */
  public static native void absorb(
      int selector, byte[] state, byte[] input, int offset, int blockCount);

  /**
   * Absorbs {@code blockCount} blocks into each of several states, and applies an ending. {@code
   * work} holds the states, followed by the blocks of each message. The caller checks that the
   * array is long enough.
   */
  public static native void compress(
      int selector, byte[] work, int messageCount, int blockCount, int ending);

  /** Finishes both hashes of an HMAC. The caller checks the length of {@code work}. */
  public static native void compressNested(
      int selector, byte[] work, int blockCount, int digestLength);

  /**
   * Hashes whole messages that lie back to back, and writes the first {@code digestLength} bytes of
   * each digest. The caller checks both ranges.
   */
  public static native void hashPacked(
      int selector,
      int bits,
      int digestLength,
      int ending,
      int length,
      int messageCount,
      byte[] in,
      int inOffset,
      byte[] out,
      int outOffset);

  /**
   * The same as {@link #hashPacked}, but faster, for messages of at most one block whose number is
   * a multiple of {@link #messagesPerSet}.
   */
  public static native void hashSets(
      int selector,
      int bits,
      int digestLength,
      int ending,
      int length,
      int messageCount,
      byte[] in,
      int inOffset,
      byte[] out,
      int outOffset);
}

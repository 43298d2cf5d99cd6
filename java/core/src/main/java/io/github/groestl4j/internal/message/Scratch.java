package io.github.groestl4j.internal.message;

import java.util.Arrays;

/**
 * One array for each thread, so that hashing allocates nothing but digests. Between {@link #borrow}
 * and {@link #wipe} no caller's code may run, since it could hash too.
 */
public final class Scratch {
  private static final int MIN_BYTES = 1024;
  private static final byte[] ZEROS = new byte[512];

  /** It holds a JDK class, so a thread that outlives our class loader does not pin it. */
  private static final ThreadLocal<byte[]> ARRAY = new ThreadLocal<>();

  private Scratch() {}

  /** Returns at least {@code size} bytes, of any content. */
  public static byte[] borrow(int size) {
    byte[] array = ARRAY.get();
    if (array == null || array.length < size) {
      array = new byte[Math.max(MIN_BYTES, 2 * Integer.highestOneBit(size - 1))];
      ARRAY.set(array);
    }
    return array;
  }

  /** Wallets hash private keys, which must not linger for the life of a thread. */
  public static void wipe(byte[] array, int size) {
    clear(array, 0, size);
  }

  /** On short ranges a copy takes half the time of {@code Arrays.fill}. */
  public static void clear(byte[] array, int from, int to) {
    if (to - from <= ZEROS.length) {
      System.arraycopy(ZEROS, 0, array, from, to - from);
    } else {
      Arrays.fill(array, from, to, (byte) 0);
    }
  }
}

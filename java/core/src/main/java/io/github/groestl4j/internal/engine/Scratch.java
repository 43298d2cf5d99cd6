package io.github.groestl4j.internal.engine;

import java.util.Arrays;

/** Lends each thread a byte array to work in, so that hashing allocates nothing but digests. */
public final class Scratch {
  private static final int MIN_BYTES = 1024;

  /** Long enough to clear the whole buffer of an Hmac, which is cleared after each message. */
  private static final byte[] ZEROS = new byte[1024];

  private static final ThreadCache<byte[]> ARRAYS = new ThreadCache<>();

  private Scratch() {}

  /**
   * Returns an array of at least {@code size} bytes, which no other code uses until the caller
   * passes it to {@link #giveBack}.
   */
  public static byte[] borrow(int size) {
    byte[] array = ARRAYS.take();
    return array != null && array.length >= size
        ? array
        : new byte[Math.max(MIN_BYTES, 2 * Integer.highestOneBit(size - 1))];
  }

  /**
   * Wipes the first {@code usedBytes} of a borrowed array, and keeps the array for the thread's
   * next hash. The wiping matters because a message may be a wallet's private key, which must not
   * stay in memory for the life of the thread.
   */
  public static void giveBack(byte[] array, int usedBytes) {
    clear(array, 0, usedBytes);
    ARRAYS.put(array);
  }

  /**
   * Zeroes a range. For a short range, copying zeros takes half the time of {@code Arrays.fill}.
   */
  public static void clear(byte[] array, int from, int to) {
    if (to - from <= ZEROS.length) {
      System.arraycopy(ZEROS, 0, array, from, to - from);
    } else {
      Arrays.fill(array, from, to, (byte) 0);
    }
  }
}

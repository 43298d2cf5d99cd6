package io.github.groestl4j.internal.engine;

/** Lends each thread a byte array to work in, so that hashing allocates nothing but digests. */
public final class Scratch {
  /** Callers borrow no more than this, since a thread keeps its array for life. */
  public static final int MAX_BYTES = 16 * 1024;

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
   * Zeroes a range. For a short range, and in an interpreter for any range, copying zeros is faster
   * than {@code Arrays.fill}.
   */
  public static void clear(byte[] array, int from, int to) {
    int at = from;
    for (; to - at > ZEROS.length; at += ZEROS.length) {
      System.arraycopy(ZEROS, 0, array, at, ZEROS.length);
    }
    System.arraycopy(ZEROS, 0, array, at, to - at);
  }
}

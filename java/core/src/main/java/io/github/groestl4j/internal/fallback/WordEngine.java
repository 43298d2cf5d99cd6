package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.ThreadCache;
import io.github.groestl4j.internal.engine.Width;

/**
 * The compression function, for kernels whose permutations P and Q work on a state of longs. Unless
 * a subclass has a layout of its own, each long is a column, with row 0 in its lowest byte.
 *
 * <p>The loops here avoid calling a helper method for each word, because calls are costly in
 * interpreters and under simple JIT compilers.
 */
abstract class WordEngine extends JavaEngine {
  private static final long[] ZEROS = new long[Width.WIDE.bytes / 8];

  private static final ThreadCache<long[][]> SCRATCH = new ThreadCache<>();

  WordEngine(Width width) {
    super(width);
  }

  abstract void permuteP(long[] state);

  /** Applies P to one state and Q to the other. */
  abstract void permuteBoth(long[] p, long[] q);

  @Override
  final void run(
      byte[] work, byte[] input, int offset, int blockCount, int tailCount, boolean finish) {
    long[][] scratch = SCRATCH.take();
    if (scratch == null) {
      scratch = new long[3][ZEROS.length];
    }
    long[] h = scratch[0];
    long[] p = scratch[1];
    long[] q = scratch[2];
    load(work, 0, h);
    for (int block = 0; block < blockCount; block++) {
      load(input, offset + block * width.bytes, q);
      absorb(h, p, q);
    }
    for (int block = 1; block <= tailCount; block++) {
      load(work, block * width.bytes, q);
      absorb(h, p, q);
    }
    if (finish) {
      System.arraycopy(h, 0, p, 0, ZEROS.length);
      permuteP(p);
      for (int i = width.bytes / 8 - 1; i >= 0; i--) {
        h[i] ^= p[i];
      }
    }
    store(h, work);
    for (long[] used : scratch) {
      System.arraycopy(ZEROS, 0, used, 0, ZEROS.length);
    }
    SCRATCH.put(scratch);
  }

  /** Absorbs the block in {@code q}. */
  private void absorb(long[] h, long[] p, long[] q) {
    int words = width.bytes / 8;
    for (int i = 0; i < words; i++) {
      p[i] = h[i] ^ q[i];
    }
    permuteBoth(p, q);
    for (int i = 0; i < words; i++) {
      h[i] ^= p[i] ^ q[i];
    }
  }

  void load(byte[] bytes, int offset, long[] state) {
    int words = width.bytes / 8;
    for (int i = 0, at = offset; i < words; i++, at += 8) {
      int low =
          (bytes[at] & 0xff)
              | (bytes[at + 1] & 0xff) << 8
              | (bytes[at + 2] & 0xff) << 16
              | bytes[at + 3] << 24;
      int high =
          (bytes[at + 4] & 0xff)
              | (bytes[at + 5] & 0xff) << 8
              | (bytes[at + 6] & 0xff) << 16
              | bytes[at + 7] << 24;
      state[i] = (low & 0xffffffffL) | (long) high << 32;
    }
  }

  /** Writes a state as bytes. A subclass may overwrite {@code state} in doing so. */
  void store(long[] state, byte[] bytes) {
    int words = width.bytes / 8;
    for (int i = 0, at = 0; i < words; i++, at += 8) {
      int low = (int) state[i];
      int high = (int) (state[i] >>> 32);
      bytes[at] = (byte) low;
      bytes[at + 1] = (byte) (low >>> 8);
      bytes[at + 2] = (byte) (low >>> 16);
      bytes[at + 3] = (byte) (low >>> 24);
      bytes[at + 4] = (byte) high;
      bytes[at + 5] = (byte) (high >>> 8);
      bytes[at + 6] = (byte) (high >>> 16);
      bytes[at + 7] = (byte) (high >>> 24);
    }
  }
}

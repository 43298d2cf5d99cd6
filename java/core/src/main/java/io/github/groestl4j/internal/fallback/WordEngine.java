package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.ThreadCache;
import io.github.groestl4j.internal.engine.Width;

/**
 * An engine whose permutations work on a state of longs. Unless a subclass has a layout of its own,
 * each long is a column, with row 0 in its lowest byte.
 *
 * <p>The loops here avoid calling a helper method for each word, because calls are costly in
 * interpreters and under simple JIT compilers.
 */
abstract class WordEngine extends JavaEngine {
  private static final int MOST_COLUMNS = Width.WIDE.bytes / 8;
  private static final long[] ZEROS = new long[BitsliceRounds.WORDS];

  /** Each thread's chaining value, block and room, in that order. */
  private static final ThreadCache<long[][]> SCRATCH = new ThreadCache<>();

  private final int roomWords;

  /** Makes an engine whose permutations write to the first {@code roomWords} of their room. */
  WordEngine(Width width, int roomWords) {
    super(width);
    this.roomWords = roomWords;
  }

  /** Absorbs a block into the chaining value {@code h}. It may overwrite the block. */
  abstract void absorbBlock(long[] h, long[] block, long[] room);

  /** Applies the output transformation to {@code h}, all but its truncation. */
  abstract void transformOutput(long[] h, long[] room);

  @Override
  final void run(
      byte[] work, byte[] input, int offset, int blockCount, int tailCount, boolean finish) {
    long[][] scratch = SCRATCH.take();
    if (scratch == null) {
      scratch =
          new long[][] {new long[MOST_COLUMNS], new long[MOST_COLUMNS], new long[ZEROS.length]};
    }
    long[] h = scratch[0];
    long[] block = scratch[1];
    long[] room = scratch[2];
    load(work, 0, h);
    for (int i = 0; i < blockCount; i++) {
      load(input, offset + i * width.bytes, block);
      absorbBlock(h, block, room);
    }
    for (int i = 1; i <= tailCount; i++) {
      load(work, i * width.bytes, block);
      absorbBlock(h, block, room);
    }
    if (finish) {
      transformOutput(h, room);
    }
    store(h, work);
    System.arraycopy(ZEROS, 0, h, 0, MOST_COLUMNS);
    System.arraycopy(ZEROS, 0, block, 0, MOST_COLUMNS);
    System.arraycopy(ZEROS, 0, room, 0, roomWords);
    SCRATCH.put(scratch);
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

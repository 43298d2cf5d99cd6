package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.ThreadCache;
import io.github.groestl4j.internal.engine.Width;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The form of the {@code java} kernel that runs best under C2, HotSpot's optimizing compiler. A
 * state is read from memory a byte at a time, which needs no shift or mask, and written a column at
 * a time through {@link ByteBuffer#putLong(int, long)}. Only C2, from Java 9 on, compiles such
 * ByteBuffer calls to single instructions.
 */
@SuppressWarnings("ByteBufferBackingArray") // the buffers are our own, with no offset
final class ByteStateEngine extends JavaEngine {
  private static final ThreadCache<ByteBuffer[]> SCRATCH = new ThreadCache<>();

  ByteStateEngine(Width width) {
    super(width);
  }

  @Override
  void run(byte[] work, byte[] input, int offset, int blockCount, int tailCount, boolean finish) {
    ByteBuffer[] scratch = takeScratch();
    ByteBuffer h = scratch[0];
    ByteBuffer p = scratch[1];
    ByteBuffer q = scratch[2];
    int size = width.bytes;
    System.arraycopy(work, 0, h.array(), 0, size);
    for (int block = 0; block < blockCount; block++) {
      System.arraycopy(input, offset + block * size, q.array(), 0, size);
      absorb(h, p, q, scratch[3], scratch[4]);
    }
    for (int block = 1; block <= tailCount; block++) {
      System.arraycopy(work, block * size, q.array(), 0, size);
      absorb(h, p, q, scratch[3], scratch[4]);
    }
    if (finish) {
      System.arraycopy(h.array(), 0, p.array(), 0, size);
      for (int round = 0; round < width.rounds; round += 2) {
        roundP(p, q, round);
        roundP(q, p, round + 1);
      }
      for (int i = 0; i < size; i += 8) {
        h.putLong(i, h.getLong(i) ^ p.getLong(i));
      }
    }
    System.arraycopy(h.array(), 0, work, 0, size);
    for (ByteBuffer buffer : scratch) {
      Arrays.fill(buffer.array(), 0, size, (byte) 0);
    }
    SCRATCH.put(scratch);
  }

  /**
   * Absorbs the block in {@code q}. The rounds of P and Q alternate: they are independent, so the
   * CPU can overlap them.
   */
  private void absorb(
      ByteBuffer h, ByteBuffer p, ByteBuffer q, ByteBuffer nextP, ByteBuffer nextQ) {
    for (int i = 0; i < width.bytes; i += 8) {
      long message = q.getLong(i);
      p.putLong(i, h.getLong(i) ^ message);
      q.putLong(i, ~message);
    }
    for (int round = 0; round < width.rounds; round += 2) {
      roundP(p, nextP, round);
      roundQ(q, nextQ, round);
      roundP(nextP, p, round + 1);
      roundQ(nextQ, q, round + 1);
    }
    for (int i = 0; i < width.bytes; i += 8) {
      h.putLong(i, h.getLong(i) ^ p.getLong(i) ^ ~q.getLong(i));
    }
  }

  private void roundP(ByteBuffer in, ByteBuffer out, int round) {
    if (width == Width.NARROW) {
      ByteStateRounds.narrowP(in.array(), out, round);
    } else {
      ByteStateRounds.wideP(in.array(), out, round);
    }
  }

  /**
   * Applies one round of Q to a state whose bytes are complemented, and complements the result for
   * the next round. Complementing does the part of AddRoundConstant that XORs 0xff into every byte.
   */
  private void roundQ(ByteBuffer in, ByteBuffer out, int round) {
    if (width == Width.NARROW) {
      ByteStateRounds.narrowQ(in.array(), out, round);
    } else {
      ByteStateRounds.wideQ(in.array(), out, round);
    }
  }

  private static ByteBuffer[] takeScratch() {
    ByteBuffer[] scratch = SCRATCH.take();
    if (scratch == null) {
      scratch = new ByteBuffer[5];
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] = ByteBuffer.allocate(Width.WIDE.bytes).order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    return scratch;
  }
}

package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Scratch;
import io.github.groestl4j.internal.engine.ThreadCache;
import io.github.groestl4j.internal.engine.Width;

/**
 * An engine written in Java. It hashes one message at a time, and wipes its working memory after
 * every call.
 */
abstract class JavaEngine extends Engine {
  /** The framing of Groestlcoin's second hash, which is a plain Grøstl-512 of 64 bytes. */
  private static final Framing SECOND_HASH = new Framing(512);

  /**
   * Each thread's room for a state and two blocks. It does not come from {@link Scratch}, whose
   * array may hold the very message that is being hashed.
   */
  private static final ThreadCache<byte[]> WORK = new ThreadCache<>();

  JavaEngine(Width width) {
    super(width, 1, false);
  }

  /**
   * Absorbs {@code blockCount} blocks of {@code input} into the state at the start of {@code work},
   * and then the {@code tailCount} blocks that follow the state in {@code work}. Then applies the
   * output transformation if {@code finish} is true. Taking both kinds of block in one call lets a
   * whole message be hashed with no copy, and with only one conversion of the state.
   */
  abstract void run(
      byte[] work, byte[] input, int offset, int blockCount, int tailCount, boolean finish);

  @Override
  public final void absorb(byte[] state, byte[] input, int offset, int blockCount) {
    run(state, input, offset, blockCount, 0, false);
  }

  @Override
  public final void compress(byte[] work, int messageCount, int blockCount, int ending) {
    if (messageCount != 1) {
      throw new IllegalArgumentException("an engine of one lane got " + messageCount + " states");
    }
    runToEnding(work, work, 0, 0, blockCount, ending);
  }

  @Override
  public final void hashPacked(
      Framing framing,
      byte[] in,
      int inOffset,
      int length,
      int messageCount,
      byte[] out,
      int outOffset) {
    int size = width.bytes;
    int blockCount = length >> width.shift;
    int rest = length & (size - 1);
    byte[] work = WORK.take();
    if (work == null) {
      work = new byte[3 * Width.WIDE.bytes];
    }
    for (int i = 0; i < messageCount; i++) {
      int start = inOffset + i * length;
      framing.start(work, 0);
      System.arraycopy(in, start + length - rest, work, size, rest);
      int tailCount = framing.pad(work, size, rest, blockCount);
      runToEnding(work, in, start, blockCount, tailCount, framing.ending);
      framing.truncate(work, 0, out, outOffset + i * framing.digestLength);
    }
    Scratch.clear(work, 0, 3 * size);
    WORK.put(work);
  }

  private void runToEnding(
      byte[] work, byte[] input, int offset, int blockCount, int tailCount, int ending) {
    run(work, input, offset, blockCount, tailCount, ending != GO_ON);
    if (ending == FINISH_TWICE) {
      SECOND_HASH.truncate(work, 0, work, width.bytes);
      SECOND_HASH.start(work, 0);
      run(work, work, 0, 0, SECOND_HASH.pad(work, width.bytes, SECOND_HASH.digestLength, 0), true);
    }
  }

  @Override
  public final Engine wiping() {
    return this;
  }
}

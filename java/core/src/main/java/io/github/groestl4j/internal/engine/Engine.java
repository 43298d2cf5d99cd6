package io.github.groestl4j.internal.engine;

import io.github.groestl4j.internal.loader.NativeBridge;

/**
 * Runs one width of one kernel. An engine is thread-safe. The caller owns the hash state, which is
 * plain bytes in message order: column by column, like the bytes of a block.
 */
public abstract class Engine {
  /** The most bytes of states and blocks that {@link #compress} takes. */
  public static final int WORK_BYTES = NativeBridge.WORK_BYTES;

  /**
   * The ending that does nothing after the last block. An ending tells a kernel what to do once it
   * has absorbed its blocks. The values match those in native/src/kernel.h.
   */
  public static final int GO_ON = 0;

  /** The ending that applies the output transformation: the state h becomes P(h) xor h. */
  public static final int FINISH = 1;

  /**
   * The ending for Groestlcoin, which only a wide engine has. It does what {@link #FINISH} does,
   * and then hashes the state's last 64 bytes as a new Grøstl-512 message.
   */
  public static final int FINISH_TWICE = 2;

  /** The size of states and blocks. */
  public final Width width;

  /** How many messages {@link #compress} hashes at once: a power of two. */
  public final int lanes;

  /** Whether calls go through the bridge, which has code paths of its own to test. */
  public final boolean isNative;

  protected Engine(Width width, int lanes, boolean isNative) {
    this.isNative = isNative;
    this.width = width;
    this.lanes = lanes;
  }

  /**
   * Returns how many messages form a set, or 0 if this engine has no sets. {@link #hashPacked} is
   * fastest on whole sets of messages that have at most one block. The number is a power of two.
   */
  public int messagesPerSet() {
    return 0;
  }

  /** Absorbs {@code blockCount} blocks into the state at the start of {@code state}. */
  public abstract void absorb(byte[] state, byte[] input, int offset, int blockCount);

  /**
   * Absorbs {@code blockCount} blocks, at least one, into each of {@code messageCount} states, and
   * applies an ending. It may overwrite the blocks. If the engine has only one lane, {@code
   * messageCount} must be 1.
   *
   * @param work the states, back to back, followed by the first message's blocks, then the second
   *     message's blocks, and so on
   */
  public abstract void compress(byte[] work, int messageCount, int blockCount, int ending);

  /**
   * Finishes both hashes of an HMAC, and leaves the outer hash's state at the start of {@code
   * work}. The inner hash absorbs {@code blockCount} blocks. Its digest then goes to the start of
   * the outer hash's one block, which the caller has padded for it.
   *
   * @param work the inner state, its blocks, the outer state, and the outer block
   */
  public void compressNested(byte[] work, int blockCount, int digestLength) {
    int size = width.bytes;
    int outer = (1 + blockCount) * size;
    compress(work, 1, blockCount, FINISH);
    System.arraycopy(work, size - digestLength, work, outer + size, digestLength);
    System.arraycopy(work, outer, work, 0, 2 * size);
    compress(work, 1, 1, FINISH);
  }

  /**
   * Hashes whole messages that lie back to back, and writes their digests back to back. A digest
   * may overlap its own message or an earlier message, but not a later one.
   */
  public abstract void hashPacked(
      Framing framing,
      byte[] in,
      int inOffset,
      int length,
      int messageCount,
      byte[] out,
      int outOffset);

  /**
   * Returns an equivalent engine that wipes its own working memory after each call, so that no
   * trace of the input stays there.
   */
  public abstract Engine wiping();
}

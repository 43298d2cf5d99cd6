package io.github.groestl4j.internal.kernel;

import io.github.groestl4j.internal.loader.NativeBridge;

/**
 * One width of one kernel. It knows blocks and nothing else, and is thread-safe. The caller owns
 * the state: plain bytes, in message order.
 */
public abstract class Engine {
  /** The most bytes of states and blocks that {@link #compress} takes. */
  public static final int WORK_BYTES = NativeBridge.WORK_BYTES;

  /** The size of states and blocks. */
  public final Width width;

  /** How many messages {@link #compress} hashes at once: a power of two. */
  public final int lanes;

  protected Engine(Width width, int lanes) {
    this.width = width;
    this.lanes = lanes;
  }

  /** Absorbs {@code count} blocks into the state at the start of {@code state}. */
  public abstract void absorb(byte[] state, byte[] input, int offset, int count);

  /**
   * Absorbs {@code count} blocks, at least one, into each of several states. Then, if {@code
   * finish}, it replaces each state h by P(h) xor h.
   *
   * @param work the states, back to back, followed by the blocks of each in turn
   */
  public abstract void compress(byte[] work, int messages, int count, boolean finish);

  /** Returns an engine like this one that leaves nothing of its input in memory of its own. */
  public abstract Engine wiping();
}

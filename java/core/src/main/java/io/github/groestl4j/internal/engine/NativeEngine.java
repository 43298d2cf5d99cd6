package io.github.groestl4j.internal.engine;

import io.github.groestl4j.internal.loader.NativeBridge;

/** An engine in the native library. */
public final class NativeEngine extends Engine {
  private final int selector;
  private final int messagesPerSet;

  public NativeEngine(Width width, int selector) {
    super(width, NativeBridge.lanes(selector), true);
    this.selector = selector;
    messagesPerSet = NativeBridge.messagesPerSet(selector);
  }

  @Override
  public int messagesPerSet() {
    return messagesPerSet;
  }

  @Override
  public void absorb(byte[] state, byte[] input, int offset, int blockCount) {
    NativeBridge.absorb(selector, state, input, offset, blockCount);
  }

  @Override
  public void compress(byte[] work, int messageCount, int blockCount, int ending) {
    checkFit(work, messageCount, blockCount);
    NativeBridge.compress(selector, work, messageCount, blockCount, ending);
  }

  @Override
  public void compressNested(byte[] work, int blockCount, int digestLength) {
    checkFit(work, 1, blockCount + 2L);
    NativeBridge.compressNested(selector, work, blockCount, digestLength);
  }

  /**
   * Throws unless the states and blocks fit in {@code work}. The check is made here, on the
   * arguments of the native call. A check of the caller's fields would not be safe, since another
   * thread could change those fields before the call.
   */
  private void checkFit(byte[] work, int messageCount, long blockCount) {
    if (messageCount * (blockCount + 1) > work.length >> width.shift) {
      throw new IndexOutOfBoundsException(
          messageCount
              + " messages of "
              + blockCount
              + " blocks do not fit in "
              + work.length
              + " bytes");
    }
  }

  @Override
  public void hashPacked(
      Framing framing,
      byte[] in,
      int inOffset,
      int length,
      int messageCount,
      byte[] out,
      int outOffset) {
    if ((inOffset | outOffset) < 0
        || (long) messageCount * length > in.length - inOffset
        || (long) messageCount * framing.digestLength > out.length - outOffset) {
      throw new IndexOutOfBoundsException("the messages or their digests do not fit");
    }
    // This rounds the count down to whole sets, and gives 0 if the engine has no sets.
    int inSets = messageCount & -messagesPerSet;
    if (inSets > 0 && length <= width.bytes) {
      NativeBridge.hashSets(
          selector,
          framing.bits,
          framing.digestLength,
          framing.ending,
          length,
          inSets,
          in,
          inOffset,
          out,
          outOffset);
      if (inSets == messageCount) {
        return;
      }
      messageCount -= inSets;
      inOffset += inSets * length;
      outOffset += inSets * framing.digestLength;
    }
    NativeBridge.hashPacked(
        selector,
        framing.bits,
        framing.digestLength,
        framing.ending,
        length,
        messageCount,
        in,
        inOffset,
        out,
        outOffset);
  }

  @Override
  public Engine wiping() {
    return new NativeEngine(width, selector | NativeBridge.WIPE);
  }
}

package io.github.groestl4j.internal.kernel;

import io.github.groestl4j.internal.loader.NativeBridge;

/** An engine in the native library. */
final class NativeEngine extends Engine {
  private final int function;

  NativeEngine(Width width, int function) {
    super(width, NativeBridge.lanes(function));
    this.function = function;
  }

  @Override
  public void absorb(byte[] state, byte[] input, int offset, int count) {
    NativeBridge.absorb(function, state, input, offset, count);
  }

  @Override
  public void compress(byte[] work, int messages, int count, int ending) {
    // On arguments, which no other thread can change between the check and the call.
    if (messages * (count + 1L) > work.length >> width.shift) {
      throw new IndexOutOfBoundsException(
          messages + " messages of " + count + " blocks do not fit in " + work.length + " bytes");
    }
    NativeBridge.compress(function, work, messages, count, ending);
  }

  @Override
  public boolean tryHashPacked(
      int bits,
      int ending,
      byte[] in,
      int inOffset,
      int length,
      int messages,
      byte[] out,
      int outOffset) {
    long digestLength = ending == FINISH_TWICE ? bits / 16 : bits / 8;
    if ((inOffset | outOffset) < 0
        || (long) messages * length > in.length - inOffset
        || messages * digestLength > out.length - outOffset) {
      throw new IndexOutOfBoundsException("the messages or their digests do not fit");
    }
    NativeBridge.hashPacked(function, bits, ending, in, inOffset, length, messages, out, outOffset);
    return true;
  }

  @Override
  public Engine wiping() {
    return new NativeEngine(width, function | NativeBridge.WIPE);
  }
}

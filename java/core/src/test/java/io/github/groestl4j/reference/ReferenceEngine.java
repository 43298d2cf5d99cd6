package io.github.groestl4j.reference;

import static io.github.groestl4j.reference.Reference.permute;
import static io.github.groestl4j.reference.Reference.xor;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Width;
import java.util.Arrays;

/**
 * An engine built on {@link Reference}. It has several lanes and sets, and claims to be native, so
 * that it gets every part of the known-answer test.
 */
public final class ReferenceEngine extends Engine {
  public ReferenceEngine(Width width) {
    super(width, 2, true);
  }

  @Override
  public int messagesPerSet() {
    return 2;
  }

  @Override
  public void absorb(byte[] state, byte[] input, int offset, int blockCount) {
    byte[] h = absorbed(Arrays.copyOf(state, width.bytes), input, offset, blockCount);
    System.arraycopy(h, 0, state, 0, h.length);
  }

  private static byte[] absorbed(byte[] state, byte[] input, int offset, int blockCount) {
    byte[] h = state;
    for (int at = offset; at < offset + blockCount * h.length; at += h.length) {
      byte[] m = Arrays.copyOfRange(input, at, at + h.length);
      h = xor(xor(permute(xor(h, m), false), permute(m, true)), h);
    }
    return h;
  }

  @Override
  public void compress(byte[] work, int messageCount, int blockCount, int ending) {
    int size = width.bytes;
    for (int i = 0; i < messageCount; i++) {
      byte[] h = Arrays.copyOfRange(work, i * size, (i + 1) * size);
      h = absorbed(h, work, (messageCount + i * blockCount) * size, blockCount);
      h = ending == GO_ON ? h : xor(permute(h, false), h);
      if (ending == FINISH_TWICE) {
        byte[] block = Arrays.copyOfRange(h, 64, 64 + size);
        block[64] = (byte) 0x80;
        block[127] = 1;
        byte[] initialValue = new byte[size];
        initialValue[126] = 512 >> 8;
        h = absorbed(initialValue, block, 0, 1);
        h = xor(permute(h, false), h);
      }
      System.arraycopy(h, 0, work, i * size, size);
    }
  }

  @Override
  public void hashPacked(
      Framing framing, byte[] in, int from, int length, int messageCount, byte[] out, int to) {
    int bits = framing.bits;
    for (int i = 0; i < messageCount; i++) {
      int start = from + i * length;
      byte[] digest = Reference.hash(bits, Arrays.copyOfRange(in, start, start + length));
      if (framing.ending == FINISH_TWICE) {
        digest = Arrays.copyOf(Reference.hash(bits, digest), bits / 16);
      }
      System.arraycopy(digest, 0, out, to + i * digest.length, digest.length);
    }
  }

  @Override
  public Engine wiping() {
    return this;
  }
}

package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.choice.EngineHandle;
import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Scratch;
import java.nio.ByteBuffer;

/** Hashes whole messages without a Hasher. A short message takes a single call to the engine. */
public final class OneShot {
  /**
   * Up to this length, a message may be copied whole into scratch space and hashed in one call to
   * the engine, because the extra copy costs less than a second JNI call.
   */
  public static final int SHORT_BYTES = 640;

  public final Framing framing;
  public final EngineHandle handle;

  public OneShot(Framing framing, EngineHandle handle) {
    this.framing = framing;
    this.handle = handle;
  }

  /** Returns the digest of a range of an array. The caller has checked the range. */
  public byte[] hash(byte[] in, int offset, int length) {
    byte[] digest = new byte[framing.digestLength];
    hash(in, offset, length, digest, 0);
    return digest;
  }

  /** Writes the digest only after reading the whole message, so the two may overlap. */
  public void hash(byte[] in, int offset, int length, byte[] out, int outOffset) {
    if (!tryHashPacked(in, offset, length, 1, out, outOffset)) {
      hashByBlocks(in, offset, length, out, outOffset);
    }
  }

  /** See {@link Engine#tryHashPacked}. */
  boolean tryHashPacked(
      byte[] in, int offset, int length, int messageCount, byte[] out, int outOffset) {
    return handle
        .engine()
        .tryHashPacked(
            framing.bits, framing.ending, in, offset, length, messageCount, out, outOffset);
  }

  private void hashByBlocks(byte[] in, int offset, int length, byte[] out, int outOffset) {
    int size = framing.width.bytes;
    int earlierBlocks = length <= SHORT_BYTES ? 0 : length >> framing.width.shift;
    int rest = length - earlierBlocks * size;
    byte[] work = Scratch.borrow(size + framing.paddedBlocks(rest) * size);
    framing.start(work, 0);
    if (earlierBlocks > 0) {
      handle.engine().absorb(work, in, offset, earlierBlocks);
    }
    System.arraycopy(in, offset + length - rest, work, size, rest);
    finishAlone(work, rest, earlierBlocks, out, outOffset);
  }

  /** Consumes a buffer that has at most {@link #SHORT_BYTES} remaining, and returns its digest. */
  public byte[] hashShort(ByteBuffer buffer) {
    int size = framing.width.bytes;
    int length = buffer.remaining();
    byte[] digest = new byte[framing.digestLength];
    byte[] work = Scratch.borrow(size + framing.paddedBlocks(length) * size);
    MemoryFaults.read(buffer, work, size, length);
    if (buffer.isDirect()) {
      MemoryFaults.raise();
    }
    if (tryHashPacked(work, size, length, 1, digest, 0)) {
      Scratch.giveBack(work, size + length);
    } else {
      framing.start(work, 0);
      finishAlone(work, length, 0, digest, 0);
    }
    return digest;
  }

  /**
   * Pads and absorbs the last {@code rest} bytes of a message, which follow its state in {@code
   * work}. Then writes the digest, and gives {@code work} back to {@link Scratch}.
   */
  private void finishAlone(byte[] work, int rest, int earlierBlocks, byte[] out, int outOffset) {
    int size = framing.width.bytes;
    int blockCount = framing.pad(work, size, rest, earlierBlocks);
    handle.engine().compress(work, 1, blockCount, framing.ending);
    framing.truncate(work, 0, out, outOffset);
    Scratch.giveBack(work, size + blockCount * size);
  }
}

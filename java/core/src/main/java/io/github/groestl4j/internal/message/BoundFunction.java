package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.choice.EngineHandle;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Scratch;
import java.nio.ByteBuffer;

/**
 * A hash function, bound to the engine that runs it. Hashers and batches are made from one. It also
 * hashes a whole message by itself, in a single call to the engine.
 */
public final class BoundFunction {
  public final Framing framing;
  public final EngineHandle handle;

  public BoundFunction(Framing framing, EngineHandle handle) {
    this.framing = framing;
    this.handle = handle;
  }

  /** Returns the digest of a range of an array. The caller has checked the range. */
  public byte[] hash(byte[] in, int offset, int length) {
    byte[] digest = new byte[framing.digestLength];
    handle.engine().hashPacked(framing, in, offset, length, 1, digest, 0);
    return digest;
  }

  /** Consumes a buffer that has at most {@link Scratch#MAX_BYTES} left, and returns its digest. */
  public byte[] hash(ByteBuffer buffer) {
    int length = buffer.remaining();
    if (buffer.hasArray()) {
      byte[] digest = hash(buffer.array(), buffer.arrayOffset() + buffer.position(), length);
      buffer.position(buffer.limit());
      return digest;
    }
    byte[] message = Scratch.borrow(length);
    try {
      MemoryFaults.read(buffer, message, 0, length);
      MemoryFaults.raiseFor(buffer);
      return hash(message, 0, length);
    } finally {
      Scratch.giveBack(message, length);
    }
  }
}

package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.engine.Engine;
import java.nio.ByteBuffer;

/**
 * Hashes a packed batch: messages of one length that lie back to back in an array. Their digests
 * are written back to back too.
 */
public final class PackedBatch {
  private PackedBatch() {}

  public static void hashEach(
      BoundFunction function,
      byte[] in,
      int inOffset,
      int length,
      int messageCount,
      byte[] out,
      int outOffset) {
    int digestLength = function.framing.digestLength;
    Checks.notNegative(length, "messageLength");
    Checks.notNegative(messageCount, "count");
    Checks.range(in, "in", inOffset, (long) messageCount * length);
    Checks.range(out, "out", outOffset, (long) messageCount * digestLength);
    int inEnd = inOffset + messageCount * length;
    boolean overlaps =
        in == out && outOffset < inEnd && inOffset < outOffset + messageCount * digestLength;
    // If the digests stay behind the messages, none overwrites a message that is not yet hashed.
    boolean staysBehind = outOffset <= inOffset && digestLength <= length;
    if (overlaps && !staysBehind) {
      BufferBatch.hashThroughCopy(
          function,
          ByteBuffer.wrap(in, inOffset, inEnd - inOffset),
          length,
          messageCount,
          ByteBuffer.wrap(out, outOffset, out.length - outOffset));
    } else {
      Engine engine = function.handle.engine();
      engine.hashPacked(function.framing, in, inOffset, length, messageCount, out, outOffset);
    }
  }
}

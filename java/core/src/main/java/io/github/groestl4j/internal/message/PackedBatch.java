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
      OneShot oneShot,
      byte[] in,
      int inOffset,
      int length,
      int messageCount,
      byte[] out,
      int outOffset) {
    int digestLength = oneShot.framing.digestLength;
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
          oneShot,
          ByteBuffer.wrap(in, inOffset, inEnd - inOffset),
          length,
          messageCount,
          ByteBuffer.wrap(out, outOffset, out.length - outOffset));
    } else {
      Engine engine = oneShot.handle.engine();
      engine.hashPacked(oneShot.framing, in, inOffset, length, messageCount, out, outOffset);
    }
  }
}

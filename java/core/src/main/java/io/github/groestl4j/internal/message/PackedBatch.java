package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Scratch;
import java.util.Arrays;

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
    Engine engine = oneShot.handle.engine();
    if (overlaps && !staysBehind) {
      byte[] copy = Arrays.copyOfRange(in, inOffset, inEnd);
      engine.hashPacked(oneShot.framing, copy, 0, length, messageCount, out, outOffset);
      Scratch.clear(copy, 0, copy.length);
    } else {
      engine.hashPacked(oneShot.framing, in, inOffset, length, messageCount, out, outOffset);
    }
  }
}

package io.github.groestl4j.support;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Makes test messages as arrays, buffers and streams. */
public final class Messages {
  private Messages() {}

  /** Returns pseudorandom bytes, which are always the same for the same length. */
  public static byte[] random(int length) {
    return random(new Random(length), length);
  }

  public static byte[] random(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  /**
   * Returns the message in each kind of buffer. It lies between the position and the limit, and
   * other bytes surround it in memory.
   */
  public static List<ByteBuffer> buffers(byte[] message) {
    ByteBuffer heap = embed(ByteBuffer.allocate(message.length + 9), message);
    ByteBuffer direct = embed(ByteBuffer.allocateDirect(message.length + 9), message);
    return Arrays.asList(
        heap,
        heap.slice(),
        heap.asReadOnlyBuffer(),
        direct,
        direct.slice().order(ByteOrder.LITTLE_ENDIAN),
        direct.asReadOnlyBuffer());
  }

  private static ByteBuffer embed(ByteBuffer buffer, byte[] message) {
    buffer.put(new byte[5]).put(message).flip().position(5);
    return buffer;
  }

  /**
   * Returns a stream of {@code length} bytes that repeats {@code text}. A single read stops at the
   * end of {@code text}, so it may return fewer bytes than were asked for.
   */
  public static InputStream repeating(byte[] text, long length) {
    return new InputStream() {
      private long position;

      @Override
      public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int wanted) {
        int at = (int) (position % text.length);
        int count = (int) Math.min(Math.min(wanted, text.length - at), length - position);
        System.arraycopy(text, at, into, offset, count);
        position += count;
        return count == 0 && wanted > 0 ? -1 : count;
      }
    };
  }

  /** Returns the bytes in the opposite order, in which block explorers show a hash. */
  public static byte[] reversed(byte[] bytes) {
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[i] = bytes[bytes.length - 1 - i];
    }
    return reversed;
  }
}

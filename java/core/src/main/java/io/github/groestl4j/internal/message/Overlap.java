package io.github.groestl4j.internal.message;

import java.nio.ByteBuffer;

/**
 * Finds out whether writing a batch's digests could overwrite messages that have not been read yet.
 *
 * <p>Addresses cannot tell: Java 8 gives none, and two mappings of one file have different ones. So
 * this class inverts a few bytes where the digests will go, looks whether any of the messages'
 * bytes changed, and inverts them back. A run of {@code step} neighbouring bytes that starts inside
 * a range meets exactly one of every {@code step}-th byte of that range, counted back from the
 * last. With a step near the square root of the range's size, both sets of bytes are small.
 *
 * <p>An instance is one such set of bytes, at equal distances in a buffer.
 */
final class Overlap {
  private final ByteBuffer buffer;
  private final int first;
  private final int count;
  private final int distance;

  private Overlap(ByteBuffer buffer, int offset, int count, int distance) {
    this.buffer = buffer;
    first = buffer.position() + offset;
    this.count = count;
    this.distance = distance;
  }

  /**
   * Returns false if the batch can be hashed group by group. That is so if the two ranges are
   * apart, or if the digests start no later than the messages and are no longer than they.
   */
  static boolean needsCopy(ByteBuffer in, ByteBuffer out, int digestBytes) {
    int messageBytes = in.remaining();
    int step = 16 * (int) Math.ceil(Math.sqrt(Math.max(messageBytes, digestBytes)) / 8);
    if (step > Math.min(messageBytes, digestBytes)) {
      // The smaller range is too short to probe, and so short that a copy of it costs nothing.
      return true;
    }
    boolean areShorter = digestBytes <= messageBytes;
    return start(out, step).meets(spread(in, messageBytes, step), areShorter)
        || (!areShorter && spread(out, digestBytes, step).meets(start(in, step), false));
  }

  private static Overlap start(ByteBuffer buffer, int bytes) {
    return new Overlap(buffer, 0, bytes, 1);
  }

  private static Overlap spread(ByteBuffer buffer, int bytes, int step) {
    return new Overlap(buffer, (bytes - 1) % step, (bytes - 1) / step + 1, step);
  }

  /**
   * Returns whether one of these bytes is also one of the other's. If these bytes include the other
   * buffer's very first byte, they start no later than it does. {@code mayLead} says that this is
   * harmless, and the answer is then false.
   *
   * <p>A mapped file may have shrunk, and the JVM may throw that error at any later moment. If it
   * came in the middle of {@link #invert}, some bytes would stay inverted. So the other's error is
   * raised before anything is written, and {@link #invert} goes upwards: it has done every byte
   * that the file still has before it reaches one that is lost.
   */
  private boolean meets(Overlap other, boolean mayLead) {
    int before = other.sum();
    byte head = other.head();
    MemoryFaults.raiseFor(other.buffer);
    try {
      invert();
      MemoryFaults.raiseFor(buffer);
      return other.sum() != before && !(mayLead && other.head() != head);
    } finally {
      invert();
      MemoryFaults.raiseFor(buffer);
    }
  }

  private byte head() {
    return buffer.get(buffer.position());
  }

  private int sum() {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += buffer.get(first + i * distance);
    }
    return sum;
  }

  private void invert() {
    int i = 0;
    for (; distance == 1 && i + 8 <= count; i += 8) {
      buffer.putLong(first + i, ~buffer.getLong(first + i));
    }
    for (; i < count; i++) {
      int at = first + i * distance;
      buffer.put(at, (byte) ~buffer.get(at));
    }
  }
}

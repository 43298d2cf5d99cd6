package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Scratch;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;

/**
 * Hashes a packed batch that lies in a buffer. Unless both buffers have arrays, the bytes pass
 * through the thread's scratch array, so native code never sees a buffer's address. A message is
 * always read before the digest of that message or of a later one is written. If the buffers
 * overlap so that this is not enough, one of them is replaced by a copy.
 */
public final class BufferBatch extends LaneBatch {
  private final ByteBuffer in;
  private final int length;
  private final ByteBuffer out;

  /** How many bytes a message, and later its digest, take in the scratch array. */
  private final int room;

  /** How many whole messages are hashed at a time, or 0 if they are too long for that. */
  private final int fitTogether;

  /** Where the first member of the current group starts in {@link #in}. */
  private int groupStart;

  private BufferBatch(BoundFunction function, ByteBuffer in, int length, ByteBuffer out) {
    super(function);
    // The duplicates have positions of their own, even if the caller passed one buffer twice.
    this.in = in.duplicate();
    this.length = length;
    this.out = out.duplicate();
    room = Math.max(length, framing.digestLength);
    int set = length <= framing.width.bytes ? engine.messagesPerSet() : 0;
    fitTogether = (Scratch.MAX_BYTES / room) & -Math.max(engine.lanes, set);
  }

  public static void hashEach(BoundFunction function, ByteBuffer in, int length, ByteBuffer out) {
    int count = messageCount(Checks.notNull(in, "in"), length);
    long digestBytes = (long) count * function.framing.digestLength;
    if (Checks.notNull(out, "out").isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    if (digestBytes > out.remaining()) {
      throw new IndexOutOfBoundsException(
          "the digests need " + digestBytes + " bytes, but out has " + out.remaining() + " left");
    }
    if (in.hasArray() && out.hasArray()) {
      int from = in.arrayOffset() + in.position();
      int to = out.arrayOffset() + out.position();
      PackedBatch.hashEach(function, in.array(), from, length, count, out.array(), to);
    } else if (count > 0) {
      BufferBatch batch = new BufferBatch(function, in, length, out);
      boolean isOneGroup = count <= Math.max(1, batch.fitTogether);
      if (isOneGroup || !Overlap.needsCopy(in, out, (int) digestBytes)) {
        batch.hashAll(count);
      } else {
        hashThroughCopy(function, in, length, count, out);
      }
    }
    out.position(out.position() + (int) digestBytes);
    in.position(in.limit());
  }

  private static int messageCount(ByteBuffer in, int length) {
    if (length < 1) {
      throw new IllegalArgumentException("messageLength must be 1 or more, but is " + length);
    }
    if (in.remaining() % length != 0) {
      throw new IllegalArgumentException(
          "in has "
              + in.remaining()
              + " bytes left, which is no multiple of messageLength, "
              + length);
    }
    return in.remaining() / length;
  }

  /**
   * Hashes a batch whose messages and digests may overlap in any way, by keeping the smaller of the
   * two in an array of its own. Neither buffer moves.
   */
  static void hashThroughCopy(
      BoundFunction function, ByteBuffer in, int length, int count, ByteBuffer out) {
    int digestLength = function.framing.digestLength;
    byte[] copy = new byte[count * Math.min(length, digestLength)];
    try {
      if (length < digestLength) {
        MemoryFaults.read(in.duplicate(), copy, 0, copy.length);
        MemoryFaults.raiseFor(in);
        new BufferBatch(function, ByteBuffer.wrap(copy), length, out).hashAll(count);
      } else {
        new BufferBatch(function, in, length, ByteBuffer.wrap(copy)).hashAll(count);
        MemoryFaults.write(out.duplicate(), copy, copy.length);
        MemoryFaults.raiseFor(out);
      }
    } finally {
      Scratch.clear(copy, 0, copy.length);
    }
  }

  private void hashAll(int count) {
    int usedBytes = fitTogether > 0 ? Math.min(fitTogether, count) * room : Engine.WORK_BYTES;
    byte[] work = Scratch.borrow(usedBytes);
    try {
      for (int left = count, group; left > 0; left -= group) {
        if (fitTogether > 0) {
          group = Math.min(left, fitTogether);
          hashWhole(work, group);
        } else {
          group = isWorthLanes(engine.lanes, left) ? Math.min(left, engine.lanes) : 1;
          hashLong(work, group);
        }
        // A mapped file may have shrunk. Its error must come before any wrong digest is written.
        MemoryFaults.raiseFor(in);
        MemoryFaults.write(out, work, group * framing.digestLength);
      }
      MemoryFaults.raiseFor(out);
    } finally {
      Scratch.giveBack(work, usedBytes);
    }
  }

  /**
   * Hashes messages that fit in {@code work} together, and leaves their digests at its start. Each
   * has {@link #room} bytes there. If digests are longer than messages, the messages lie at the end
   * of that space, so that no digest overwrites a later message.
   */
  private void hashWhole(byte[] work, int count) {
    int start = count * (room - length);
    MemoryFaults.read(in, work, start, count * length);
    engine.hashPacked(framing, work, start, length, count, work, 0);
  }

  /** Hashes messages that do not fit in {@code work}, and leaves their digests at its start. */
  private void hashLong(byte[] work, int count) {
    groupStart = in.position();
    framing.startAll(work, count);
    hashInLanes(work, count, framing.paddedBlocks(length));
    for (int i = 0; i < count; i++) {
      framing.truncate(work, i << shift, work, i * framing.digestLength);
    }
  }

  @Override
  void fillRuns(byte[] work, int firstRun, int members, int blocksLeft, int runBlocks) {
    int earlierBlocks = framing.paddedBlocks(length) - blocksLeft;
    int bytes = Math.min(length - (earlierBlocks << shift), runBlocks << shift);
    for (int i = 0, run = firstRun; i < members; i++, run += runBlocks << shift) {
      in.position(groupStart + i * length + (earlierBlocks << shift));
      MemoryFaults.read(in, work, run, bytes);
      padIfLast(work, run, bytes, runBlocks, earlierBlocks);
    }
  }
}

package io.github.groestl4j;

import io.github.groestl4j.internal.choice.EngineHandle;
import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Scratch;
import io.github.groestl4j.internal.message.Checks;
import io.github.groestl4j.internal.message.MemoryFaults;
import io.github.groestl4j.internal.message.SavedState;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jetbrains.annotations.Nullable;

/**
 * Hashes a message that arrives in parts. Get one from {@link Groestl#newHasher()}.
 *
 * <p>A hasher is for one thread at a time. Sharing it without a lock gives wrong digests or
 * exceptions, but cannot harm the JVM. It holds no native resource, so there is nothing to close.
 */
public final class Hasher {
  /**
   * The size of the message buffer, which is a multiple of both block sizes. A message of up to
   * this length is hashed in a single JNI call.
   */
  private static final int BUFFER_BYTES = 256;

  private final Groestl function;
  private final Framing framing;
  private final EngineHandle handle;
  private final int blockBytes;

  /**
   * Holds the state, then the message buffer, then one block of room for padding. If this is the
   * inner hasher of an HMAC, two more blocks follow, for the state and the block of the outer hash.
   */
  private final byte[] work;

  /**
   * In the inner hasher of an HMAC, the state after the key block, from which each message starts.
   * Null in any other hasher.
   */
  private final @Nullable byte[] keyedState;

  private int buffered;
  private long absorbedBlocks;

  /** Whether part of the message came from a direct buffer. See {@link MemoryFaults}. */
  private boolean readOffHeap;

  Hasher(Groestl function, Framing framing, EngineHandle handle, @Nullable byte[] keyedState) {
    this.function = function;
    this.framing = framing;
    this.handle = handle;
    this.keyedState = keyedState;
    blockBytes = framing.width.bytes;
    work = new byte[BUFFER_BYTES + (keyedState == null ? 2 : 4) * blockBytes];
    start();
  }

  /**
   * Appends one byte to the message.
   *
   * @return this hasher
   */
  public Hasher update(byte value) {
    if (buffered == BUFFER_BYTES) {
      absorbBuffer();
    }
    work[blockBytes + buffered++] = value;
    return this;
  }

  /**
   * The same as {@code update(bytes, 0, bytes.length)}.
   *
   * @return this hasher
   */
  public Hasher update(byte[] bytes) {
    return update(bytes, 0, Checks.notNull(bytes, "bytes").length);
  }

  /**
   * Appends a range of an array to the message.
   *
   * @return this hasher
   * @throws IndexOutOfBoundsException if the range is not inside the array
   */
  public Hasher update(byte[] bytes, int offset, int length) {
    Checks.range(bytes, "bytes", offset, length);
    int end = offset + length;
    int next = offset;
    if (buffered > 0 && length > BUFFER_BYTES - buffered) {
      next += buffer(bytes, next, BUFFER_BYTES - buffered);
      absorbBuffer();
    }
    if (end - next > BUFFER_BYTES) {
      int blockCount = (end - next) >> framing.width.shift;
      handle.engine().absorb(work, bytes, next, blockCount);
      absorbedBlocks += blockCount;
      next += blockCount * blockBytes;
    }
    buffer(bytes, next, end - next);
    return this;
  }

  /**
   * Appends the remaining bytes of a buffer of any kind, and moves its position to its limit.
   *
   * <p>If the buffer maps a file that has shrunk, the lost bytes in the file's last page are hashed
   * as zeros, with no error. If the buffer reaches a later page, an {@link InternalError} is
   * thrown, by this call or by the next one that computes a digest or saves the state. On Android
   * that kills the process instead.
   *
   * @return this hasher
   */
  public Hasher update(ByteBuffer buffer) {
    int length = Checks.notNull(buffer, "buffer").remaining();
    if (buffer.hasArray()) {
      update(buffer.array(), buffer.arrayOffset() + buffer.position(), length);
      buffer.position(buffer.limit());
      return this;
    }
    // The bytes are copied in Java, and native code never reads the buffer. The JVM survives a
    // memory fault in a mapped file, whereas a fault in native code would crash the process.
    readOffHeap |= buffer.isDirect();
    int size = Math.min(length, Scratch.MAX_BYTES);
    byte[] transfer = Scratch.borrow(size);
    try {
      for (int left = length; left > 0; left -= size) {
        int piece = Math.min(left, size);
        MemoryFaults.read(buffer, transfer, 0, piece);
        update(transfer, 0, piece);
      }
    } finally {
      Scratch.giveBack(transfer, size);
    }
    return this;
  }

  /** Returns the digest of the message, and resets this hasher. */
  public byte[] digest() {
    return digestBits(0, 0);
  }

  /**
   * Writes the digest of the message at {@code offset}, and resets this hasher.
   *
   * @return the digest's length
   * @throws IndexOutOfBoundsException if the digest does not fit; the message is then kept
   */
  public int digest(byte[] out, int offset) {
    Checks.range(out, "out", offset, framing.digestLength);
    finish(Framing.firstPaddingByte(0, 0), out, offset);
    return framing.digestLength;
  }

  /**
   * Ends the message with the top {@code bitCount} bits of one more byte, returns its digest, and
   * resets this hasher. The other bits of that byte are ignored.
   *
   * @param lastByte a byte, signed or not
   * @param bitCount 0 to 7
   * @throws IllegalArgumentException if either argument is out of range
   */
  public byte[] digestBits(int lastByte, int bitCount) {
    if (bitCount < 0 || bitCount > 7) {
      throw new IllegalArgumentException("bitCount must be 0 to 7, not " + bitCount);
    }
    if (lastByte < Byte.MIN_VALUE || lastByte > 0xff) {
      throw new IllegalArgumentException("lastByte must be -128 to 255, not " + lastByte);
    }
    byte[] digest = new byte[framing.digestLength];
    finish(Framing.firstPaddingByte(lastByte, bitCount), digest, 0);
    return digest;
  }

  /** Returns an independent hasher that holds the same message so far. */
  public Hasher copy() {
    Hasher copy = new Hasher(function, framing, handle, keyedState);
    System.arraycopy(work, 0, copy.work, 0, work.length);
    copy.buffered = buffered;
    copy.absorbedBlocks = absorbedBlocks;
    copy.readOffHeap = readOffHeap;
    return copy;
  }

  /** Returns the function that made this hasher. */
  public Groestl function() {
    return function;
  }

  /** Returns how many bytes the message has so far. */
  public long length() {
    return (absorbedBlocks << framing.width.shift) + buffered;
  }

  /**
   * Returns the state of this hash, as a small array from which {@link Groestl#resume} can go on,
   * and leaves this hasher as it was. The bytes depend only on the hash function and the message,
   * so any kernel, host or later release can resume from them.
   *
   * <p>A saved state is as secret as the message, since it holds up to 127 of the message's last
   * bytes. Its checksum detects accidents, and is no defence against forgery.
   *
   * @throws IllegalStateException if the message has 2^62 bytes or more
   */
  public byte[] saveState() {
    raiseMemoryFault();
    // The buffer may hold whole blocks, depending on how the message was split.
    int wholeBlocks = buffered >> framing.width.shift;
    byte[] chainingValue = Arrays.copyOf(work, blockBytes);
    handle.engine().absorb(chainingValue, work, blockBytes, wholeBlocks);
    byte[] state =
        SavedState.write(framing, length(), chainingValue, work, (1 + wholeBlocks) * blockBytes);
    Scratch.clear(chainingValue, 0, blockBytes);
    return state;
  }

  /** Takes the message so far from a saved state. This hasher must be new. */
  Hasher resume(byte[] state) {
    long length = SavedState.checkedLength(framing, state);
    absorbedBlocks = length >> framing.width.shift;
    System.arraycopy(state, SavedState.CHAINING_VALUE, work, 0, blockBytes);
    buffer(state, SavedState.CHAINING_VALUE + blockBytes, (int) (length % blockBytes));
    return this;
  }

  /**
   * Discards the message so far, and overwrites the state and the buffered bytes.
   *
   * @return this hasher
   */
  public Hasher reset() {
    Scratch.clear(work, blockBytes, work.length);
    start();
    return this;
  }

  /**
   * Finishes the inner and the outer hash of an HMAC, returns the tag, and resets this hasher,
   * which holds the inner hash.
   *
   * @param outer the outer hash's state after its key block, followed by a padded block with room
   *     at its start for the inner digest
   */
  byte[] digestNested(byte[] outer) {
    raiseMemoryFault();
    int blockCount = framing.pad(work, blockBytes, buffered, absorbedBlocks);
    System.arraycopy(outer, 0, work, (1 + blockCount) * blockBytes, outer.length);
    handle.engine().compressNested(work, blockCount, framing.digestLength);
    byte[] tag = new byte[framing.digestLength];
    framing.truncate(work, 0, tag, 0);
    reset();
    return tag;
  }

  private void start() {
    if (keyedState == null) {
      framing.start(work, 0);
    } else {
      System.arraycopy(keyedState, 0, work, 0, blockBytes);
    }
    absorbedBlocks = keyedState == null ? 0 : 1;
    buffered = 0;
    readOffHeap = false;
  }

  private int buffer(byte[] bytes, int offset, int length) {
    System.arraycopy(bytes, offset, work, blockBytes + buffered, length);
    buffered += length;
    return length;
  }

  private void absorbBuffer() {
    int blockCount = BUFFER_BYTES >> framing.width.shift;
    handle.engine().compress(work, 1, blockCount, Engine.GO_ON);
    absorbedBlocks += blockCount;
    buffered = 0;
  }

  private void raiseMemoryFault() {
    if (readOffHeap) {
      MemoryFaults.raise();
    }
  }

  private void finish(int firstPaddingByte, byte[] out, int offset) {
    raiseMemoryFault();
    // A message that is still wholly in the buffer, and ends on a byte boundary, is hashed as a
    // one-shot message. That leaves the state untouched, so only the buffer needs wiping.
    if (absorbedBlocks == 0 && firstPaddingByte == Framing.firstPaddingByte(0, 0)) {
      handle.engine().hashPacked(framing, work, blockBytes, buffered, 1, out, offset);
      Scratch.clear(work, blockBytes, blockBytes + buffered);
      buffered = 0;
      readOffHeap = false;
      return;
    }
    int blockCount = framing.pad(work, blockBytes, buffered, absorbedBlocks, firstPaddingByte);
    handle.engine().compress(work, 1, blockCount, framing.ending);
    framing.truncate(work, 0, out, offset);
    reset();
  }
}

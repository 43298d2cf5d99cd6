package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * The stored format of a hash in progress, which docs/api.md describes. Every later release must
 * read what this class writes. A function's states all have one size, so that damage to the length
 * field is not mistaken for a state that was cut.
 */
public final class SavedState {
  /** Where the chaining value starts. The last partial block follows it. */
  public static final int CHAINING_VALUE = 10;

  private static final int VERSION = 1;
  private static final int GROESTLCOIN = 0;
  private static final int LENGTH = 2;
  private static final int CHECKSUM_BYTES = 4;

  /**
   * The first length that a state may not have. No real message comes near it, and a resumed hash
   * cannot grow from below it until its length overflows a long.
   */
  private static final long LENGTH_LIMIT = 1L << 62;

  private SavedState() {}

  /**
   * Returns the saved state of a message of {@code length} bytes, whose whole blocks gave {@code
   * chainingValue}, and whose other bytes lie in {@code bytes} at {@code offset}.
   */
  public static byte[] write(
      Framing framing, long length, byte[] chainingValue, byte[] bytes, int offset) {
    if (length >= LENGTH_LIMIT) {
      throw new IllegalStateException("a message of 2^62 bytes or more cannot be saved");
    }
    ByteBuffer saved = ByteBuffer.allocate(size(framing));
    saved.put((byte) VERSION).put((byte) function(framing)).putLong(length).put(chainingValue);
    saved.put(bytes, offset, (int) (length % framing.width.bytes));
    return saved.putInt(size(framing) - CHECKSUM_BYTES, checksum(saved.array())).array();
  }

  /** Returns the message's length, or throws unless the state is whole and of this function. */
  public static long checkedLength(Framing framing, byte[] state) {
    ByteBuffer saved = ByteBuffer.wrap(Checks.notNull(state, "state"));
    boolean isIntact =
        state.length >= LENGTH + CHECKSUM_BYTES
            && saved.getInt(state.length - CHECKSUM_BYTES) == checksum(state);
    if (state.length > 0 && state[0] != VERSION) {
      String doubt = isIntact ? "" : ", or is damaged";
      throw refusal("has the unknown format version " + (state[0] & 0xff) + doubt);
    }
    if (isIntact && state[1] != function(framing)) {
      throw refusal(
          "is of another function: " + name(state[1] & 0xff) + ", not " + name(function(framing)));
    }
    if (state.length != size(framing)) {
      String fault = state.length < size(framing) ? "is cut short" : "is too long";
      throw refusal(fault + ": it has " + state.length + " bytes, not " + size(framing));
    }
    if (!isIntact) {
      throw refusal("is damaged: its checksum is wrong");
    }
    long length = saved.getLong(LENGTH);
    checkPossible(framing, state, length);
    return length;
  }

  /** Throws if the state's checksum is right, but no hash can have saved it. */
  private static void checkPossible(Framing framing, byte[] state, long length) {
    if (length < 0 || length >= LENGTH_LIMIT) {
      throw refusal("is impossible: its length is negative, or 2^62 bytes or more");
    }
    int size = framing.width.bytes;
    for (int at = (int) (length % size); at < size; at++) {
      if (state[CHAINING_VALUE + size + at] != 0) {
        throw refusal("is impossible: the filler after its last bytes is not zero");
      }
    }
    if (length < size) {
      byte[] initialValue = new byte[size];
      framing.start(initialValue, 0);
      if (!ByteBuffer.wrap(state, CHAINING_VALUE, size).equals(ByteBuffer.wrap(initialValue))) {
        throw refusal("is impossible: it has absorbed no block, yet lacks the initial value");
      }
    }
  }

  private static int size(Framing framing) {
    return CHAINING_VALUE + 2 * framing.width.bytes + CHECKSUM_BYTES;
  }

  private static int function(Framing framing) {
    return framing.ending == Engine.FINISH_TWICE ? GROESTLCOIN : framing.digestLength;
  }

  private static String name(int function) {
    return function == GROESTLCOIN ? "Groestlcoin" : "Groestl-" + 8 * function;
  }

  private static int checksum(byte[] state) {
    CRC32 crc = new CRC32();
    crc.update(state, 0, state.length - CHECKSUM_BYTES);
    return (int) crc.getValue();
  }

  private static IllegalArgumentException refusal(String fault) {
    return new IllegalArgumentException("the saved state " + fault);
  }
}

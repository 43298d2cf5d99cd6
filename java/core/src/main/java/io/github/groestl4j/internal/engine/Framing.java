package io.github.groestl4j.internal.engine;

/** What surrounds the compression function: the initial value, the padding and the truncation. */
public final class Framing {
  private static final int BLOCK_COUNT_BYTES = 8;

  public final Width width;
  public final int bits;
  public final int ending;
  public final int digestLength;
  private final byte[] initialValue;

  /** Creates the framing of Grøstl with a digest of {@code bits} bits. */
  public Framing(int bits) {
    this(bits, Engine.FINISH, bits / 8);
  }

  /** Returns the framing of Groestlcoin's hash. */
  public static Framing ofGroestlcoin() {
    return new Framing(512, Engine.FINISH_TWICE, 32);
  }

  private Framing(int bits, int ending, int digestLength) {
    width = Width.ofDigest(bits);
    this.bits = bits;
    this.ending = ending;
    this.digestLength = digestLength;
    initialValue = new byte[width.bytes];
    putBigEndian(initialValue, width.bytes, bits);
  }

  /** Writes the initial value. */
  public void start(byte[] work, int offset) {
    System.arraycopy(initialValue, 0, work, offset, initialValue.length);
  }

  /**
   * Writes an initial value for each message, back to back, at the start of {@code work}. Each copy
   * doubles the number of values written so far.
   */
  public void startAll(byte[] work, int messageCount) {
    start(work, 0);
    int end = messageCount << width.shift;
    for (int done = width.bytes; done < end; done *= 2) {
      System.arraycopy(work, 0, work, done, Math.min(done, end - done));
    }
  }

  /** Returns how many blocks {@code length} bytes take with their padding. */
  public int paddedBlocks(int length) {
    return ((length + BLOCK_COUNT_BYTES) >>> width.shift) + 1;
  }

  /** The same as {@link #pad(byte[], int, int, long, int)}, for a message of whole bytes. */
  public int pad(byte[] work, int offset, int length, long earlierBlocks) {
    return pad(work, offset, length, earlierBlocks, firstPaddingByte(0, 0));
  }

  /**
   * Pads the last {@code length} bytes of a message, which lie at {@code offset}, and returns how
   * many blocks they fill with their padding. {@code earlierBlocks} is the number of the message's
   * blocks that come before these bytes.
   */
  public int pad(byte[] work, int offset, int length, long earlierBlocks, int firstPaddingByte) {
    int blocks = paddedBlocks(length);
    int end = offset + (blocks << width.shift);
    Scratch.clear(work, offset + length, end);
    work[offset + length] = (byte) firstPaddingByte;
    putBigEndian(work, end, earlierBlocks + blocks);
    return blocks;
  }

  /**
   * Returns the byte in which the padding starts: the top {@code bitCount} bits of {@code
   * lastByte}, which end the message, followed by the padding's 1 bit and zeros.
   */
  public static int firstPaddingByte(int lastByte, int bitCount) {
    return (lastByte & (0xff00 >> bitCount)) | (0x80 >> bitCount);
  }

  /** Copies the digest out of the finished state at {@code offset}. */
  public void truncate(byte[] work, int offset, byte[] out, int outOffset) {
    System.arraycopy(work, offset + width.bytes - bits / 8, out, outOffset, digestLength);
  }

  /**
   * Writes a big-endian number that ends just before index {@code end}. The number's leading zero
   * bytes are not written, so the caller must have cleared them.
   */
  private static void putBigEndian(byte[] bytes, int end, long value) {
    for (int at = end - 1; value != 0; value >>>= 8) {
      bytes[at--] = (byte) value;
    }
  }
}

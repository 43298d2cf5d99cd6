package io.github.groestl4j.internal.engine;

/**
 * The known-answer test that an engine must pass before its first use. The test reaches every code
 * path that the engine can use for a real hash.
 *
 * <p>Each part of the test collects its results in an array, has the engine absorb that array, and
 * compares 64 bits of the state with a constant. So the engine itself does nearly all the work,
 * which keeps the test quick even while the JVM is still interpreting this class. KnownAnswerTest
 * checks the constants against the reference implementation.
 */
public final class KnownAnswer {
  // Each array has the constant of the narrow width, then that of the wide one.
  private static final long[] ALONE = {0xb4839a3e2c1bcf58L, 0x892ff968214b1418L};
  private static final long[] IN_LANES = {0x6d29d2d478f15daeL, 0x3eea4ff2be8b92adL};
  private static final long[] NATIVE_PATHS = {0xd3b62704944b1cb5L, 0xd57dbf6634410cbeL};
  private static final long[] IN_SETS = {0x368e28cdd15e9f97L, 0x33fed93959c0f45fL};

  /** This many messages are a whole number of sets in any engine. */
  private static final int LARGEST_SET = 64;

  /** This many messages fill the lanes of any engine, and leave one more to be hashed alone. */
  private static final int ONE_TOO_MANY = 9;

  /** This many messages leave a lane idle in an engine of four or eight lanes. */
  private static final int ONE_TOO_FEW = 7;

  /**
   * A length that is a whole number of blocks in either width, and long enough for the AVX-512
   * kernels to take their path for long messages.
   */
  private static final int LONG_BYTES = 26 * 64;

  private static final int RESULT_BYTES = 16 * 1024;

  private final Engine engine;
  private final int size;
  private final Framing plain;

  /** Groestlcoin's framing for a wide engine, and otherwise the same as {@link #plain}. */
  private final Framing fullest;

  private final byte[] input = pattern(ONE_TOO_MANY * LONG_BYTES);
  private final byte[] results = new byte[RESULT_BYTES];
  private int resultBytes;

  private KnownAnswer(Engine engine) {
    this.engine = engine;
    size = engine.width.bytes;
    plain = new Framing(4 * size);
    fullest = engine.width == Width.WIDE ? Framing.ofGroestlcoin() : plain;
  }

  /** Returns whether an engine gives the right results. */
  public static boolean passes(Engine engine) {
    KnownAnswer test = new KnownAnswer(engine);
    return test.passesAlone()
        && (engine.lanes == 1 || test.passesInLanes())
        && (!engine.isNative || test.passesNativePaths())
        && (engine.messagesPerSet() == 0 || test.passesInSets());
  }

  /**
   * Tests one message at a time. These calls cover the whole of a Java engine, which has no special
   * path for any length.
   */
  private boolean passesAlone() {
    engine.hashPacked(fullest, input, 1, size + 1, 1, results, size);
    engine.compress(results, 1, 1, Engine.GO_ON);
    resultBytes = 3 * size;
    return resultsGive(ALONE);
  }

  private boolean passesInLanes() {
    byte[] work = new byte[ONE_TOO_MANY * 3 * size];
    for (int ending = Engine.GO_ON; ending <= fullest.ending; ending++) {
      System.arraycopy(input, ending, work, 0, work.length);
      engine.compress(work, ONE_TOO_MANY, 2, ending);
      System.arraycopy(work, 0, results, resultBytes, ONE_TOO_MANY * size);
      resultBytes += ONE_TOO_MANY * size;
    }
    return resultsGive(IN_LANES);
  }

  /** Tests each path through the bridge, the C code in native/jni. */
  private boolean passesNativePaths() {
    // One message that is too long for the bridge's buffer, so it takes several runs. The part
    // that is left for the last run still counts as a long message.
    hashPacked(plain, Engine.WORK_BYTES + LONG_BYTES + 1, 1);
    // Long messages that all end in the same block of padding, whose Q the bridge computes once.
    hashPacked(plain, LONG_BYTES, ONE_TOO_MANY);
    // Messages that leave no room for the padding's block count, so it goes in a shared last block.
    hashPacked(plain, size - 1, ONE_TOO_MANY);
    // Messages so short that the bridge copies each from the Java array with a separate call.
    hashPacked(plain, 9, ONE_TOO_FEW);
    for (int ending = Engine.FINISH; ending <= fullest.ending; ending++) {
      Framing framing = ending == Engine.FINISH ? plain : fullest;
      // Messages of exactly one block, for which the bridge has a precomputed block of padding.
      hashPacked(framing, size, ONE_TOO_MANY);
      // Messages that the bridge copies in one piece, and then moves apart to pad each of them.
      hashPacked(framing, 20, ONE_TOO_MANY);
      // Single messages: one with the precomputed block of padding, and one that the bridge pads.
      hashPacked(framing, size, 1);
      hashPacked(framing, size - 1, 1);
    }
    // Both hashes of an HMAC, with a digest that ends in the middle of one of the 16-byte chunks in
    // which the bridge copies.
    byte[] nested = new byte[5 * size];
    System.arraycopy(input, 0, nested, 0, nested.length);
    engine.wiping().compressNested(nested, 2, size / 2 - 4);
    System.arraycopy(nested, 0, results, resultBytes, size);
    resultBytes += size;
    // More blocks than fit beside a state in the bridge's buffer, on the engine that wipes.
    engine.wiping().absorb(results, input, 0, Engine.WORK_BYTES >> engine.width.shift);
    return resultsGive(NATIVE_PATHS);
  }

  /** Tests sets with each ending, both with and without a second block that is all padding. */
  private boolean passesInSets() {
    for (int ending = Engine.FINISH; ending <= fullest.ending; ending++) {
      Framing framing = ending == Engine.FINISH ? plain : fullest;
      hashPacked(framing, size, LARGEST_SET);
      hashPacked(framing, 20, LARGEST_SET);
    }
    // Digests that the bridge must cut out of the kernel's results.
    hashPacked(new Framing(4 * size - 32), size - 1, LARGEST_SET);
    return resultsGive(IN_SETS);
  }

  private void hashPacked(Framing framing, int length, int messageCount) {
    engine.hashPacked(framing, input, 0, length, messageCount, results, resultBytes);
    resultBytes += messageCount * framing.digestLength;
  }

  /**
   * Has the engine absorb the results so far, and returns whether the first 64 bits of the state
   * equal the constant for the engine's width. Clears the results for the next part of the test.
   */
  private boolean resultsGive(long[] constants) {
    byte[] state = new byte[size];
    engine.absorb(state, results, 0, (resultBytes + size - 1) >> engine.width.shift);
    System.arraycopy(new byte[resultBytes], 0, results, 0, resultBytes);
    resultBytes = 0;
    long first = 0;
    for (int i = 0; i < 8; i++) {
      first = first << 8 | (state[i] & 0xff);
    }
    return first == constants[engine.width == Width.WIDE ? 1 : 0];
  }

  /**
   * Returns test input that repeats with a prime period, so that no two blocks are alike. The
   * period is repeated by array copies, which are faster than a loop over the bytes.
   */
  private static byte[] pattern(int length) {
    byte[] bytes = new byte[length];
    int period = 251;
    for (int i = 0; i < period; i++) {
      bytes[i] = (byte) i;
    }
    for (int done = period; done < length; done *= 2) {
      System.arraycopy(bytes, 0, bytes, done, Math.min(done, length - done));
    }
    return bytes;
  }
}

package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.Width;
import java.util.Arrays;

/**
 * The {@code java-bitslice} kernel, which follows section 3.3 of the Grøstl Implementation Guide.
 * No memory address or branch depends on the data, and nothing is multiplied.
 *
 * <p>A slice is eight columns of a state, held in eight longs that are called its planes. Plane b
 * holds bit b of every byte: the byte at a given row and column has its bit at position {@code 8 *
 * row + column}. The rounds work on pairs of slices, in one array:
 *
 * <pre>
 *            first pair                second pair
 * word       0-7         8-15          16-23       24-31        from 32
 * narrow     P           Q                                      what the S-box's first
 * wide       P, columns  P, columns    Q, columns  Q, columns   half hands to its second
 *            0-7         8-15          0-7         8-15
 * </pre>
 */
final class BitsliceEngine extends WordEngine {
  private static final int MOST_PLANES = 32;

  /**
   * A column of what every byte lacks after a round. The S-box leaves out its final xor with 0x63,
   * which MixBytes would turn into 0xa5. The next round's constant makes up for it.
   */
  private static final long OWED_COLUMN = 0xa5a5a5a5a5a5a5a5L;

  /** The number of planes in one state. */
  private final int planes;

  /** What AddRoundConstant xors into each plane of P and Q, for each round. */
  private final long[][] constants;

  /** For each of the three stages that rotate the rows, a mask for each plane. */
  private final long[] masks = new long[3 * MOST_PLANES];

  private final long[] owed;

  BitsliceEngine(Width width) {
    super(width, BitsliceRounds.WORDS);
    planes = width.bytes / 8;
    constants = new long[width.rounds][2 * planes];
    for (int round = 0; round < width.rounds; round++) {
      long owedColumn = round == 0 ? 0 : OWED_COLUMN;
      for (int column = 0; column < planes; column++) {
        long constant = (16L * column) ^ round;
        constants[round][column] = constant ^ owedColumn;
        constants[round][planes + column] = ~(constant << 56) ^ owedColumn;
      }
      transpose(constants[round], 2 * planes);
    }
    owed = new long[planes];
    Arrays.fill(owed, OWED_COLUMN);
    transpose(owed, planes);

    boolean isNarrow = width == Width.NARROW;
    long[] ofP = isNarrow ? BitsliceRounds.narrowPMasks() : BitsliceRounds.widePMasks();
    long[] ofQ = isNarrow ? BitsliceRounds.narrowQMasks() : BitsliceRounds.wideQMasks();
    for (int stage = 0, at = 0; stage < 3; stage++, at += MOST_PLANES) {
      Arrays.fill(masks, at, at + planes, ofP[stage]);
      Arrays.fill(masks, at + planes, at + 2 * planes, ofQ[stage]);
    }
  }

  /** What the last rounds of P and Q owe cancels out in their xor. */
  @Override
  void absorbBlock(long[] h, long[] block, long[] s) {
    for (int i = 0; i < planes; i++) {
      s[i] = h[i] ^ block[i];
      s[planes + i] = block[i];
    }
    if (width == Width.NARROW) {
      permuteFirstPair(s);
    } else {
      permuteBothPairs(s);
    }
    for (int i = 0; i < planes; i++) {
      h[i] ^= s[i] ^ s[planes + i];
    }
  }

  @Override
  void transformOutput(long[] h, long[] s) {
    System.arraycopy(h, 0, s, 0, planes);
    if (width == Width.NARROW) {
      permuteFirstSlice(s);
    } else {
      permuteFirstPair(s);
    }
    for (int i = 0; i < planes; i++) {
      h[i] ^= s[i] ^ owed[i];
    }
  }

  private void permuteFirstSlice(long[] s) {
    for (long[] constant : constants) {
      BitsliceRounds.addAndTurnFirstSlice(s, constant, masks);
      BitsliceRounds.startSubFirstSlice(s);
      BitsliceRounds.finishSubFirstSlice(s);
      BitsliceRounds.mixFirstSlice(s);
    }
  }

  private void permuteFirstPair(long[] s) {
    for (long[] constant : constants) {
      BitsliceRounds.addAndTurnFirstPair(s, constant, masks);
      if (width == Width.WIDE) {
        BitsliceRounds.exchangeFirstPair(s);
      }
      BitsliceRounds.startSubFirstPair(s);
      BitsliceRounds.finishSubFirstPair(s);
      BitsliceRounds.mixFirstPair(s);
    }
  }

  /** Alternates between P and Q. They are independent, so the CPU can overlap them. */
  private void permuteBothPairs(long[] s) {
    for (long[] constant : constants) {
      BitsliceRounds.addAndTurnBothPairs(s, constant, masks);
      BitsliceRounds.exchangeFirstPair(s);
      BitsliceRounds.exchangeSecondPair(s);
      BitsliceRounds.startSubFirstPair(s);
      BitsliceRounds.startSubSecondPair(s);
      BitsliceRounds.finishSubFirstPair(s);
      BitsliceRounds.finishSubSecondPair(s);
      BitsliceRounds.mixFirstPair(s);
      BitsliceRounds.mixSecondPair(s);
    }
  }

  @Override
  void load(byte[] bytes, int offset, long[] state) {
    super.load(bytes, offset, state);
    transpose(state, planes);
  }

  @Override
  void store(long[] state, byte[] bytes) {
    transpose(state, planes);
    super.store(state, bytes);
  }

  /** Turns the first {@code count} words from columns into planes, or from planes into columns. */
  private static void transpose(long[] words, int count) {
    for (int first = 0; first < count; first += 8) {
      BitsliceRounds.transpose(words, first);
    }
  }
}

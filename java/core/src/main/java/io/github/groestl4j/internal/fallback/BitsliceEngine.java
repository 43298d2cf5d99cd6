package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.Width;

/**
 * The {@code java-bitslice} kernel, which follows section 3.3 of the Grøstl Implementation Guide.
 * No memory address or branch depends on the data.
 *
 * <p>A slice is eight columns of the state, held in eight longs that are called its planes. Plane b
 * holds bit b of every byte: the byte at a given row and column has its bit at position {@code 8 *
 * row + column}. A narrow state is one slice. A wide state is two slices: columns 0 to 7, then
 * columns 8 to 15.
 */
final class BitsliceEngine extends WordEngine {
  private final int planes;

  // The constants of AddRoundConstant for each round, already transposed into planes.
  private final long[][] constantsOfP;
  private final long[][] constantsOfQ;

  BitsliceEngine(Width width) {
    super(width);
    planes = width.bytes / 8;
    constantsOfP = new long[width.rounds][planes];
    constantsOfQ = new long[width.rounds][planes];
    for (int round = 0; round < width.rounds; round++) {
      for (int column = 0; column < planes; column++) {
        long constant = (16L * column) ^ round;
        constantsOfP[round][column] = constant;
        constantsOfQ[round][column] = ~(constant << 56);
      }
      transpose(constantsOfP[round]);
      transpose(constantsOfQ[round]);
    }
  }

  @Override
  void permuteP(long[] state) {
    for (long[] constant : constantsOfP) {
      roundOfP(state, constant);
    }
  }

  /** Alternates the rounds of P and Q. They are independent, so the CPU can overlap them. */
  @Override
  void permuteBoth(long[] p, long[] q) {
    for (int round = 0; round < width.rounds; round++) {
      roundOfP(p, constantsOfP[round]);
      roundOfQ(q, constantsOfQ[round]);
    }
  }

  private void roundOfP(long[] state, long[] constant) {
    if (planes == 8) {
      BitsliceRounds.narrowP(state, constant);
    } else {
      BitsliceRounds.wideP(state, constant);
      BitsliceRounds.subAndMix(state, 8);
    }
    BitsliceRounds.subAndMix(state, 0);
  }

  private void roundOfQ(long[] state, long[] constant) {
    if (planes == 8) {
      BitsliceRounds.narrowQ(state, constant);
    } else {
      BitsliceRounds.wideQ(state, constant);
      BitsliceRounds.subAndMix(state, 8);
    }
    BitsliceRounds.subAndMix(state, 0);
  }

  @Override
  void load(byte[] bytes, int offset, long[] state) {
    super.load(bytes, offset, state);
    transpose(state);
  }

  @Override
  void store(long[] state, byte[] bytes) {
    transpose(state);
    super.store(state, bytes);
  }

  /** Turns columns into planes, or planes into columns. */
  private void transpose(long[] words) {
    for (int first = 0; first < planes; first += 8) {
      BitsliceRounds.transpose(words, first);
    }
  }
}

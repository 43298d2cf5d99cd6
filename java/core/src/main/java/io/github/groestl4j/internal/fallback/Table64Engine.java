package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.Width;

/**
 * The {@code java} kernel, which uses 64-bit T-tables, as in section 3.1 of the Grøstl
 * Implementation Guide. Each permutation keeps the state's columns in local variables and calls no
 * other method, so its speed does not depend on what a JIT compiler chooses to inline.
 */
final class Table64Engine extends TableEngine {
  Table64Engine(Width width) {
    super(width);
  }

  @Override
  void permuteP(long[] state) {
    if (width == Width.NARROW) {
      Table64Rounds.narrowP(state);
    } else {
      Table64Rounds.wideP(state);
    }
  }

  @Override
  void permuteQ(long[] state) {
    if (width == Width.NARROW) {
      Table64Rounds.narrowQ(state);
    } else {
      Table64Rounds.wideQ(state);
    }
  }
}

package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.Width;

/**
 * The {@code java32} kernel, which uses 32-bit T-tables. It follows sections 3.1 and 5.2 of the
 * Grøstl Implementation Guide.
 *
 * <p>Each 64-bit entry of table k + 4 is the entry of table k rotated by 32 bits, so the upper
 * halves in either table are the lower halves in the other. Keeping only the lower halves takes 8
 * KiB instead of 16 KiB.
 */
final class Table32Engine extends TableEngine {
  Table32Engine(Width width) {
    super(width);
  }

  @Override
  void permuteP(long[] state) {
    if (width == Width.NARROW) {
      Table32Rounds.narrowP(state);
    } else {
      Table32Rounds.wideP(state);
    }
  }

  @Override
  void permuteQ(long[] state) {
    if (width == Width.NARROW) {
      Table32Rounds.narrowQ(state);
    } else {
      Table32Rounds.wideQ(state);
    }
  }
}

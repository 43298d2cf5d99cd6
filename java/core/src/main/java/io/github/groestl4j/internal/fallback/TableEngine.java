package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.Width;

/**
 * The compression function of the kernels that use T-tables. They look up memory at addresses that
 * depend on the data, so their timing can reveal it.
 */
abstract class TableEngine extends WordEngine {
  TableEngine(Width width) {
    super(width, width.bytes / 8);
  }

  abstract void permuteP(long[] state);

  abstract void permuteQ(long[] state);

  @Override
  final void absorbBlock(long[] h, long[] q, long[] p) {
    int words = width.bytes / 8;
    for (int i = 0; i < words; i++) {
      p[i] = h[i] ^ q[i];
    }
    permuteP(p);
    permuteQ(q);
    for (int i = 0; i < words; i++) {
      h[i] ^= p[i] ^ q[i];
    }
  }

  @Override
  final void transformOutput(long[] h, long[] p) {
    int words = width.bytes / 8;
    System.arraycopy(h, 0, p, 0, words);
    permuteP(p);
    for (int i = 0; i < words; i++) {
      h[i] ^= p[i];
    }
  }
}

/*
 * Transposes a state from columns in memory to rows in vectors, and back (guide 6.1).
 *
 * Each function moves two pieces of 64 bytes. For a wide state they are its two halves, and a row
 * has the first piece's eight columns and then the second's. For narrow states a row has the two
 * pieces' columns in alternate bytes.
 *
 * The file that includes this header must first define to_basis and from_basis, which convert a
 * vector to and from the basis in which the kernel keeps its state.
 */
#ifndef GROESTL_ARM_TRANSPOSE_H
#define GROESTL_ARM_TRANSPOSE_H

#include "vector.h"

/*
 * Loads eight columns, folded: vector i gets rows i and i + 4, in alternate bytes. That is what a
 * load of four interleaved vectors does, since those two rows lie four bytes apart.
 */
INLINE uint8x16x4_t load_folded(const uint8_t *bytes) { return vld4q_u8(bytes); }

/* This undoes load_folded by zips, because the matching store is very slow on some small cores. */
INLINE void store_folded(uint8x16x4_t folded, uint8_t *bytes) {
  uint8x16x2_t even = vzipq_u8(folded.val[0], folded.val[2]);
  uint8x16x2_t odd = vzipq_u8(folded.val[1], folded.val[3]);
  UNROLLED for (size_t i = 0; i < 4; i++) {
    vst1q_u8(bytes + 16 * i, vzipq_u8(even.val[i / 2], odd.val[i / 2]).val[i % 2]);
  }
}

INLINE void load_rows(uint8x16_t rows[ROWS], const uint8_t *first, const uint8_t *second,
                      int is_wide) {
  uint8x16x4_t a = load_folded(first), b = load_folded(second);
  FOR_EACH_FOLDED_ROW(i) {
    uint8x16x2_t pair = is_wide ? vuzpq_u8(a.val[i], b.val[i]) : vtrnq_u8(a.val[i], b.val[i]);
    rows[i] = to_basis(pair.val[0]);
    rows[i + FOLDED_ROWS] = to_basis(pair.val[1]);
  }
}

INLINE void store_rows(const uint8x16_t rows[ROWS], uint8_t *first, uint8_t *second, int is_wide) {
  uint8x16x4_t a, b;
  FOR_EACH_FOLDED_ROW(i) {
    uint8x16_t upper = from_basis(rows[i]), lower = from_basis(rows[i + FOLDED_ROWS]);
    uint8x16x2_t pair = is_wide ? vzipq_u8(upper, lower) : vtrnq_u8(upper, lower);
    a.val[i] = pair.val[0];
    b.val[i] = pair.val[1];
  }
  store_folded(a, first);
  store_folded(b, second);
}

#endif

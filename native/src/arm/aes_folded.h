/*
 * The output transformation of one narrow message in neon-aes. It needs P but not Q, so the state
 * is folded into four vectors, and MixBytes is circuits/folded.def. See aes_circuit.h.
 *
 *   vector 0   row 0, row 4, row 0, row 4, ...
 *   ...
 *   vector 3   row 3, row 7, row 3, row 7, ...
 */
#ifndef GROESTL_ARM_AES_FOLDED_H
#define GROESTL_ARM_AES_FOLDED_H

#include "../kernel.h"
#include "aes_circuit.h"
#include "cursor.h"
#include "permutation.h"
#include "transpose.h"

#define FOLDED_SHIFT_INDEX(n, i) SBOX_PLACE(((n) + 2 * SHIFT(P, i + (n) % 2 * 4, 8)) % 16)
#define FOLDED_CONSTANT(n, unused) ((n) % 2 ? 0 : (n) / 2 << 4)
#define IS_ROW_0(n, unused) ((n) % 2 == 0)

static const _Alignas(16) slot folded_shifts[FOLDED_ROWS] = {
    EACH_BYTE(FOLDED_SHIFT_INDEX, 0), EACH_BYTE(FOLDED_SHIFT_INDEX, 1),
    EACH_BYTE(FOLDED_SHIFT_INDEX, 2), EACH_BYTE(FOLDED_SHIFT_INDEX, 3)};

/* The first round's constant for vector 0, and what must be added to it for each later round. */
static const uint8_t first_folded_constant[16] = EACH_BYTE(FOLDED_CONSTANT, 0);
static const uint8_t folded_constant_step[16] = EACH_BYTE(IS_ROW_0, 0);

/* One pass, from S-box to S-box. */
INLINE void folded_round(uint8x16_t rows[FOLDED_ROWS], uint8x16_t next_constant) {
  const slot *shifts = folded_shifts;
  uint8x16_t in[FOLDED_ROWS];
  FOR_EACH_FOLDED_ROW(i) { in[i] = look_up(rows[i], read_next(&shifts)); }
#define INPUT(x, row) VALUE x = in[row];
#define OUTPUT(x, row)                                                                             \
  rows[row] = row == 0 ? vaeseq_u8(x, next_constant) : vaeseq_u8(x##_left, x##_right);
#include "../circuits/folded.def"
#undef INPUT
#undef OUTPUT
}

/* Replaces the folded state h with P(h) xor h. */
INLINE void transform_folded(uint8x16x4_t *h) {
  uint8x16_t rows[FOLDED_ROWS], constant = vld1q_u8(first_folded_constant), zero = vdupq_n_u8(0);
  FOR_EACH_FOLDED_ROW(i) { rows[i] = vaeseq_u8(h->val[i], i == 0 ? constant : zero); }
  NOT_UNROLLED for (size_t round = 0; round < narrow_p.rounds; round++) {
    constant += vld1q_u8(folded_constant_step);
    folded_round(rows, constant);
  }
  FOR_EACH_FOLDED_ROW(i) { h->val[i] ^= undo_sbox(rows[i]) ^ (i == 0 ? constant : zero); }
}

/*
 * Does what `finish` in compress.h does, for the state in the even bytes of `chaining`, and writes
 * the result to `state`.
 */
OUT_OF_LINE void finish_folded(const uint8x16_t chaining[ROWS], const uint8_t *padding,
                               uint8_t *state) {
  uint8x16x4_t h;
  FOR_EACH_FOLDED_ROW(i) { h.val[i] = vtrnq_u8(chaining[i], chaining[i + FOLDED_ROWS]).val[0]; }
  for (int passes = padding ? 2 : 1; passes > 0; passes--) {
    if (padding) {
      uint8x16x4_t addend = load_folded(padding);
      FOR_EACH_FOLDED_ROW(i) { h.val[i] ^= addend.val[i]; }
      padding += GROESTL_NARROW_BYTES;
    }
    transform_folded(&h);
  }
  store_folded(h, state);
}

#define FINISH_FOLDED finish_folded

#endif

/* The permutations of neon-aes on eight rows, by circuits/neon.def. See aes_circuit.h. */
#ifndef GROESTL_ARM_AES_ROWS_H
#define GROESTL_ARM_AES_ROWS_H

#include "aes_circuit.h"
#include "cursor.h"
#include "permutation.h"

/* A `kind` of loop is P, Q, or P_AND_Q, which has P in the even bytes and Q in the odd bytes. */
enum { P_AND_Q = 2 };

/* A round's constant. Each vector is zero in the bytes that belong to the other permutation. */
struct constant {
  uint8x16_t row_0;     /* what P adds to row 0 */
  uint8x16_t row_7;     /* what Q adds to row 7 */
  uint8x16_t every_row; /* Q's 0xff */
};

INLINE uint8x16_t constant_of_row(int kind, struct constant constant, size_t i) {
  return i == 0 && kind != Q   ? constant.every_row ^ constant.row_0
         : i == 7 && kind != P ? constant.every_row ^ constant.row_7
                               : constant.every_row;
}

/*
 * One pass, from S-box to S-box. Three doublings also add Q's 0xff, and the circuit carries it to
 * every row.
 *
 * The circuit uses its row 0 again, so that row's last xor cannot be left to AESE, which adds the
 * round constant there instead. MixBytes treats all rows alike, so for Q alone the circuit is
 * shifted to start at row 7, where Q's constant goes.
 */
INLINE void round_of_rows(int kind, uint8x16_t rows[ROWS], const slot *shifts,
                          struct constant next) {
  const size_t first = kind == Q ? 7 : 0;
  uint8x16_t in[ROWS];
  FOR_EACH_ROW(i) { in[i] = look_up(rows[i], read_next(&shifts)); }
#define INPUT(x, row) VALUE x = ROW(in, row + first);
#define DOUBLED_WITH_BIAS(x, a)                                                                    \
  VALUE x = kind == P ? doubled(a) : doubled_with_bias(a, next.every_row);
#define OUTPUT(x, row)                                                                             \
  ROW(rows, row + first) = row == 0 ? vaeseq_u8(x, kind == Q ? next.row_7 : next.row_0)            \
                           : row == 7 && kind == P_AND_Q                                           \
                               ? vaeseq_u8(x##_left ^ next.row_7, x##_right)                       \
                               : vaeseq_u8(x##_left, x##_right);
#include "../circuits/neon.def"
#undef INPUT
#undef OUTPUT
}

INLINE void permute_as(int kind, const struct permutation *permutation, uint8x16_t state[ROWS]) {
  const uint8x16_t columns = vld1q_u8(permutation->columns), one = vdupq_n_u8(1);
  const uint8x16_t q_bytes =
      kind == P_AND_Q ? vld1q_u8(permutation->q_bytes) : vdupq_n_u8(kind == Q ? 0xff : 0);
  struct constant constant = {columns & ~q_bytes, columns & q_bytes, q_bytes};
  uint8x16_t rows[ROWS];
  FOR_EACH_ROW(i) { rows[i] = vaeseq_u8(state[i], constant_of_row(kind, constant, i)); }
  size_t rounds_left = permutation->rounds;
  do {
    /*
     * The round's number is the low half of each byte of its constant, so adding 1 gives the next.
     */
    constant.row_0 += one & ~q_bytes;
    constant.row_7 += one & q_bytes;
    round_of_rows(kind, rows, permutation->shifts, constant);
  } while (--rounds_left > 0);
  FOR_EACH_ROW(i) { state[i] = undo_sbox(rows[i]) ^ constant_of_row(kind, constant, i); }
}

OUT_OF_LINE void permute_p(const struct permutation *p, uint8x16_t state[ROWS]) {
  permute_as(P, p, state);
}

OUT_OF_LINE void permute_q(const struct permutation *q, uint8x16_t state[ROWS]) {
  permute_as(Q, q, state);
}

INLINE void permute(const struct permutation *permutation, uint8x16_t state[ROWS]) {
  if (permutation == &narrow_p_and_q) {
    permute_as(P_AND_Q, permutation, state);
  } else if (permutation == &narrow_q || permutation == &wide_q) {
    permute_q(permutation, state);
  } else {
    permute_p(permutation, state);
  }
}

#endif

/*
 * The compression functions of a NEON kernel. From one block to the next, the chaining value stays
 * on the stack, transposed into rows. The file that includes this header must first define what
 * transpose.h lists at its top, and:
 *
 *   add_p(p, in, sum)      xors P of the rows `in` into the rows `sum`, which may be the same rows
 *   add_q(q, in, sum)      does the same with Q
 *   permute_p_and_q(rows)  applies narrow_p_and_q of permutation.h to the rows
 *   FINISH_FOLDED          optional: a function that ends one narrow message, as aes_folded.h has
 */
#ifndef GROESTL_ARM_COMPRESS_H
#define GROESTL_ARM_COMPRESS_H

#include "../kernel.h"
#include "permutation.h"
#include "transpose.h"

enum { HALF = GROESTL_WIDE_BYTES / 2 };

/* These are not inlined, so that the kernel stays small. */
OUT_OF_LINE void load_narrow(uint8x16_t rows[ROWS], const uint8_t *even, const uint8_t *odd) {
  load_rows(rows, even, odd, 0);
}

OUT_OF_LINE void store_narrow(const uint8x16_t rows[ROWS], uint8_t *even, uint8_t *odd) {
  store_rows(rows, even, odd, 0);
}

OUT_OF_LINE void load_wide(uint8x16_t rows[ROWS], const uint8_t *bytes) {
  load_rows(rows, bytes, bytes + HALF, 1);
}

/*
 * Applies the output transformation. If there is a shared padding block m (see kernel.h), a first
 * pass xors in m and applies the same transformation, and the second pass begins by xoring in the
 * precomputed m xor Q(m). Together those steps absorb m without computing Q.
 */
OUT_OF_LINE void finish(const struct permutation *p, size_t size, uint8x16_t chaining[ROWS],
                        const uint8_t *padding) {
  uint8x16_t rows[ROWS];
  for (int passes = padding ? 2 : 1; passes > 0; passes--) {
    if (padding) {
      if (size == GROESTL_WIDE_BYTES) {
        load_wide(rows, padding);
      } else {
        load_narrow(rows, padding, padding);
      }
      FOR_EACH_ROW(i) { chaining[i] ^= rows[i]; }
      padding += size;
    }
    add_p(p, chaining, chaining);
  }
}

/*
 * Sets up Groestlcoin's second hash. The first hash's digest, which is the last eight columns of
 * `chaining`, is padded into `message`. Then `chaining` becomes Grøstl-512's initial value.
 */
INLINE void start_second_hash(uint8x16_t chaining[ROWS], uint8x16_t message[ROWS]) {
  static const uint8_t padding_row_0[16] = {[8] = IN_BASIS(0x80)},
                       padding_row_7[16] = {[15] = IN_BASIS(1)},
                       initial_row_6[16] = {[15] = IN_BASIS(2)};
  uint8x16_t zero = vdupq_n_u8(0);
  FOR_EACH_ROW(i) {
    message[i] = vextq_u8(chaining[i], zero, 8);
    chaining[i] = zero;
  }
  /* Whole vectors, since an erratum of AES on 32-bit ARM concerns writes to part of a register. */
  message[0] ^= vld1q_u8(padding_row_0);
  message[7] ^= vld1q_u8(padding_row_7);
  chaining[6] = vld1q_u8(initial_row_6);
}

/*
 * Absorbs one block by running Q and then P. This serves one wide state or two narrow states, which
 * fill the vectors and leave no room to run P and Q side by side.
 */
OUT_OF_LINE void absorb_in_turn(const struct permutation *p, const struct permutation *q,
                                uint8x16_t chaining[ROWS], const uint8x16_t message[ROWS]) {
  uint8x16_t sum[ROWS];
  FOR_EACH_ROW(i) { sum[i] = chaining[i] ^ message[i]; }
  add_q(q, message, chaining);
  add_p(p, sum, chaining);
}

/*
 * Hashes one narrow message, with P in the even bytes of each row and Q in the odd bytes. The even
 * and the odd bytes of `chaining` each hold a copy of the chaining value.
 */
static void compress_narrow(uint8_t *state, const uint8_t *blocks, size_t block_count, int ending,
                            const uint8_t *padding) {
  uint8x16_t p_bytes = ~vld1q_u8(narrow_p_and_q.q_bytes);
  uint8x16_t chaining[ROWS], rows[ROWS];
  load_narrow(chaining, state, state);
  for (; block_count > 0; block_count--, blocks += GROESTL_NARROW_BYTES) {
    load_narrow(rows, blocks, blocks);
    FOR_EACH_ROW(i) { rows[i] ^= chaining[i] & p_bytes; }
    permute_p_and_q(rows);
    FOR_EACH_ROW(i) { chaining[i] ^= rows[i] ^ vrev16q_u8(rows[i]); }
  }
  if (ending != GROESTL_GO_ON) {
#if defined(FINISH_FOLDED)
    FINISH_FOLDED(chaining, padding, state);
    return;
#else
    finish(&narrow_p, GROESTL_NARROW_BYTES, chaining, padding);
#endif
  }
  store_narrow(chaining, state, state);
}

/*
 * Hashes two narrow messages, the first in the even bytes of each row and the second in the odd
 * bytes. So a single run of P does the output transformation of both.
 */
static void compress_two_narrow(uint8_t *states, const uint8_t *blocks, size_t block_count,
                                int ending, const uint8_t *padding) {
  size_t run_bytes = block_count * GROESTL_NARROW_BYTES;
  uint8x16_t chaining[ROWS], message[ROWS];
  load_narrow(chaining, states, states + GROESTL_NARROW_BYTES);
  for (; block_count > 0; block_count--, blocks += GROESTL_NARROW_BYTES) {
    load_narrow(message, blocks, blocks + run_bytes);
    absorb_in_turn(&narrow_p, &narrow_q, chaining, message);
  }
  if (ending != GROESTL_GO_ON) {
    finish(&narrow_p, GROESTL_NARROW_BYTES, chaining, padding);
  }
  store_narrow(chaining, states, states + GROESTL_NARROW_BYTES);
}

static void compress_wide(uint8_t *state, const uint8_t *blocks, size_t block_count, int ending,
                          const uint8_t *padding) {
  uint8x16_t chaining[ROWS], message[ROWS];
  load_wide(chaining, state);
  for (; block_count > 0; block_count--, blocks += GROESTL_WIDE_BYTES) {
    load_wide(message, blocks);
    absorb_in_turn(&wide_p, &wide_q, chaining, message);
  }
  if (ending != GROESTL_GO_ON) {
    finish(&wide_p, GROESTL_WIDE_BYTES, chaining, padding);
  }
  if (ending == GROESTL_FINISH_TWICE) {
    start_second_hash(chaining, message);
    absorb_in_turn(&wide_p, &wide_q, chaining, message);
    finish(&wide_p, GROESTL_WIDE_BYTES, chaining, NULL);
  }
  store_rows(chaining, state, state + HALF, 1);
}

#define KERNEL_CODE                                                                                \
  {.narrow = {compress_narrow, compress_two_narrow, 2, NULL, 0},                                   \
   .wide = {compress_wide, compress_wide, 1, NULL, 0}}

#endif

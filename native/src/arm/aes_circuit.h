/*
 * Turns a circuit of ../circuits into C, for the rounds of neon-aes.
 *
 * AESE xors its two operands before the S-box, so it can also do the last xor of the round before.
 * A pass of a loop therefore runs from one S-box to the next: ShiftBytes, MixBytes, and then the
 * next round's constant and S-box. After the last pass, undo_sbox removes the S-box that was one
 * too many.
 *
 * The function that includes a circuit defines INPUT and OUTPUT.
 */
#ifndef GROESTL_ARM_AES_CIRCUIT_H
#define GROESTL_ARM_AES_CIRCUIT_H

#include "vector.h"

/* Returns 0xff in each byte whose top bit is set, and 0 in the others. */
INLINE uint8x16_t overflows(uint8x16_t x) {
  return vreinterpretq_u8_s8(vshrq_n_s8(vreinterpretq_s8_u8(x), 7));
}

INLINE uint8x16_t doubled(uint8x16_t x) { return (x + x) ^ (overflows(x) & vdupq_n_u8(0x1b)); }

/* Returns 2 * x ^ bias, in as few instructions as a plain doubling. */
INLINE uint8x16_t doubled_with_bias(uint8x16_t x, uint8x16_t bias) {
  return (x + x) ^ vbslq_u8(overflows(x), bias ^ vdupq_n_u8(0x1b), bias);
}

/* Given AESE's result, returns the xor of AESE's operands. */
INLINE uint8x16_t undo_sbox(uint8x16_t x) { return vaesdq_u8(x, vdupq_n_u8(0)); }

/*
 * An xor named x also keeps its operands, as x_left and x_right, so that an output can leave that
 * xor to AESE. The compiler drops whatever is not used.
 */
#define VALUE __attribute__((unused)) const uint8x16_t
#define XOR(x, a, b) VALUE x##_left = a, x##_right = b, x = a ^ b;
#define DOUBLED(x, a) VALUE x = doubled(a);
#define SWAPPED(x, a) VALUE x = vrev16q_u8(a);

#endif

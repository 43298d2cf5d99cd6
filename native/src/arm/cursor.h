/*
 * Cursors over vectors in memory, for spilling by hand on 32-bit ARM. Its vector loads and stores
 * take no offset, so a spill that the compiler makes costs an addition too. A cursor costs nothing,
 * since the load or store advances it.
 *
 * AArch64 has twice the registers, and offsets. There the compiler may see through a cursor, and
 * keep in registers what is written through one.
 */
#ifndef GROESTL_ARM_CURSOR_H
#define GROESTL_ARM_CURSOR_H

#include "vector.h"

/* The place of a vector in memory. It must be aligned to its size. */
typedef uint8_t slot[16];

/* Emits nothing, but the compiler forgets where p points, so cannot load through it any earlier. */
#define HIDE(p) __asm__ volatile("" : "+r"(p))

#if defined(__aarch64__)
#define KEEP_IN_ORDER(cursor) (void)(cursor)
#define COMPUTE_NOW(x) (void)(x)
#else
#define KEEP_IN_ORDER(cursor) HIDE(cursor)
/* Has x ready before the next use of a cursor, which frees the registers of its operands. */
#define COMPUTE_NOW(x) __asm__ volatile("" : "+w"(x))
#endif

INLINE uint8x16_t read_next(const slot **cursor) {
  KEEP_IN_ORDER(*cursor);
  return vld1q_u8(__builtin_assume_aligned((*cursor)++, sizeof(slot)));
}

INLINE void write_next(slot **cursor, uint8x16_t x) {
  KEEP_IN_ORDER(*cursor);
  vst1q_u8(__builtin_assume_aligned((*cursor)++, sizeof(slot)), x);
}

#endif

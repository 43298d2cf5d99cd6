/* Helpers that the NEON kernels need beyond arm_neon.h, for both 32-bit ARM and AArch64. */
#ifndef GROESTL_ARM_VECTOR_H
#define GROESTL_ARM_VECTOR_H

#include <arm_neon.h>
#include <stddef.h>

#if defined(__ARM_BIG_ENDIAN)
#error "The transposes assume a little-endian CPU"
#endif

#define INLINE static inline __attribute__((always_inline))
#define OUT_OF_LINE static __attribute__((noinline))

/*
 * Loops are unrolled because an array of vectors stays in registers only if every index into it is
 * a constant.
 */
#define UNROLLED _Pragma("GCC unroll 8")
#define NOT_UNROLLED _Pragma("GCC unroll 1")
#define FOR_EACH_ROW(i) UNROLLED for (size_t i = 0; i < ROWS; i++)
#define FOR_EACH_FOLDED_ROW(i) UNROLLED for (size_t i = 0; i < FOLDED_ROWS; i++)

/* A folded narrow state has rows i and i + 4 in vector i, and so takes half as many vectors. */
enum { ROWS = 8, FOLDED_ROWS = 4 };

/* Row i of an array, with i taken modulo 8, as in the formulas of MixBytes. */
#define ROW(rows, i) (rows)[(i) % ROWS]

/* EACH_BYTE(f, ...) is the initializer of a vector whose byte n is f(n, ...). */
#define FOUR_BYTES(f, n, ...)                                                                      \
  f((n), __VA_ARGS__), f((n + 1), __VA_ARGS__), f((n + 2), __VA_ARGS__), f((n + 3), __VA_ARGS__)
#define EACH_BYTE(f, ...)                                                                          \
  {FOUR_BYTES(f, 0, __VA_ARGS__), FOUR_BYTES(f, 4, __VA_ARGS__), FOUR_BYTES(f, 8, __VA_ARGS__),    \
   FOUR_BYTES(f, 12, __VA_ARGS__)}

/* Returns a vector whose byte n is table[indices[n]], or 0 if that index is 16 or more. */
INLINE uint8x16_t look_up(uint8x16_t table, uint8x16_t indices) {
#if defined(__aarch64__)
  return vqtbl1q_u8(table, indices);
#else
  /*
   * One VTBL instruction fills only half a vector; %e and %f name an operand's low and high half.
   * This is inline assembly because intrinsics give worse code: clang splits the surrounding
   * operations into halves too, and gcc copies the halves between registers.
   */
  uint8x16_t found;
  __asm__("vtbl.8 %e0, {%e1, %f1}, %e2\n\t"
          "vtbl.8 %f0, {%e1, %f1}, %f2"
          : "=&w"(found)
          : "w"(table), "w"(indices));
  return found;
#endif
}

#endif

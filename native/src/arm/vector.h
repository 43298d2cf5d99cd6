/* What the NEON kernels need beyond arm_neon.h, alike on 32 and 64 bits. */
#ifndef GROESTL_ARM_VECTOR_H
#define GROESTL_ARM_VECTOR_H

#include <arm_neon.h>
#include <stddef.h>

#if defined(__ARM_BIG_ENDIAN)
#error "The transposes assume little-endian lanes"
#endif

#define INLINE static inline __attribute__((always_inline))
#define OUT_OF_LINE static __attribute__((noinline))

/* An array of vectors stays in registers only if every index is a constant. */
#define UNROLLED _Pragma("GCC unroll 8")
#define FOR_EACH_ROW(i) UNROLLED for (size_t i = 0; i < ROWS; i++)

enum { ROWS = 8 };

/* Row i of an array, counting round and round as MixBytes does. */
#define ROW(rows, i) (rows)[(i) % ROWS]

/* The initializer of a vector whose byte n is f(n, ...). */
#define FOUR_BYTES(f, n, ...)                                                                      \
  f((n), __VA_ARGS__), f((n + 1), __VA_ARGS__), f((n + 2), __VA_ARGS__), f((n + 3), __VA_ARGS__)
#define EACH_BYTE(f, ...)                                                                          \
  {FOUR_BYTES(f, 0, __VA_ARGS__), FOUR_BYTES(f, 4, __VA_ARGS__), FOUR_BYTES(f, 8, __VA_ARGS__),    \
   FOUR_BYTES(f, 12, __VA_ARGS__)}

/* Byte n is table[indices[n]], or 0 for an index past the table. */
INLINE uint8x16_t look_up(uint8x16_t table, uint8x16_t indices) {
#if defined(__aarch64__)
  return vqtbl1q_u8(table, indices);
#else
  /*
   * VTBL fills half a vector; %e and %f name an operand's low and high half. Given intrinsics,
   * clang splits the operations around it into halves too, and gcc copies the halves about.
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

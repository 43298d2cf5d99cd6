/*
 * The tables of P and Q on eight rows of sixteen bytes. A `struct permutation` says, for each byte
 * of a row, which column the byte belongs to and whether it goes through P or Q.
 *
 * The file that includes this header must first define:
 *
 *   IN_BASIS(x)    the constant byte x, converted to the basis in which the kernel keeps its state
 *   SBOX_PLACE(n)  the position to which the kernel's S-box moves byte n of a row
 */
#ifndef GROESTL_ARM_PERMUTATION_H
#define GROESTL_ARM_PERMUTATION_H

#include "../shift_bytes.h"
#include "vector.h"

struct permutation {
  _Alignas(16) uint8_t shifts[ROWS][16];
  uint8_t columns[16]; /* the part of the round constant that depends on the column */
  uint8_t q_bytes[16]; /* 0xff in the bytes that go through Q, and 0 in those that go through P */
  size_t rounds;
};

/* Even bytes go through permutation `even`, odd bytes through `odd`. */
#define WHICH(n, even, odd) ((n) % 2 * (odd) + ((n) + 1) % 2 * (even))
#define BYTES_PER_COLUMN(columns) (16 / (columns))

#define SHIFT_INDEX(n, row, columns, even, odd)                                                    \
  SBOX_PLACE(((n) + BYTES_PER_COLUMN(columns) * SHIFT(WHICH(n, even, odd), row, columns)) % 16)
#define COLUMN_CONSTANT(n, columns) IN_BASIS((n) / BYTES_PER_COLUMN(columns) << 4)
#define Q_MASK(n, even, odd) (WHICH(n, even, odd) == Q ? 0xff : 0)

#define SHIFT_ROW(...) EACH_BYTE(SHIFT_INDEX, __VA_ARGS__)
#define SHIFT_ROWS(...)                                                                            \
  {SHIFT_ROW(0, __VA_ARGS__), SHIFT_ROW(1, __VA_ARGS__), SHIFT_ROW(2, __VA_ARGS__),                \
   SHIFT_ROW(3, __VA_ARGS__), SHIFT_ROW(4, __VA_ARGS__), SHIFT_ROW(5, __VA_ARGS__),                \
   SHIFT_ROW(6, __VA_ARGS__), SHIFT_ROW(7, __VA_ARGS__)}
#define PERMUTATION(columns, rounds, even, odd)                                                    \
  {SHIFT_ROWS(columns, even, odd), EACH_BYTE(COLUMN_CONSTANT, columns),                            \
   EACH_BYTE(Q_MASK, even, odd), rounds}

static const struct permutation narrow_p_and_q = PERMUTATION(8, 10, P, Q);
static const struct permutation narrow_p = PERMUTATION(8, 10, P, P);
static const struct permutation narrow_q = PERMUTATION(8, 10, Q, Q);
static const struct permutation wide_p = PERMUTATION(16, 14, P, P);
static const struct permutation wide_q = PERMUTATION(16, 14, Q, Q);

#endif

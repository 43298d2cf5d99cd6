/*
 * The kernel named `table`. It follows the guide's section 5.1: 64-bit T-tables do SubBytes and
 * MixBytes in one look-up for each byte. It is the baseline for the speed of the other kernels.
 *
 * State:     in message order, in memory. It is read a byte at a time, which needs no shift or
 *            mask, and written a column at a time.
 * Timing:    table addresses depend on data.
 */
#include "endings.h"
#include "rounds.h"

#if __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "A column is stored with row 0 in its lowest byte"
#endif

#define TIMES_2(x) ((x) << 1 ^ ((x) >> 7) * 0x11b)
#define TIMES(k, x)                                                                                \
  (((k) & 1) * (x) ^ ((k) >> 1 & 1) * TIMES_2(x) ^ ((k) >> 2) * TIMES_2(TIMES_2(x)))

/*
 * What the byte s, in row `from` of a column, contributes to row `row` of that column in MixBytes.
 * The first row of the MixBytes matrix is 2 2 3 4 5 3 5 7, which are the digits of 0x75354322 from
 * the lowest up.
 */
#define MIXED(s, from, row)                                                                        \
  ((uint64_t)TIMES(0x75354322 >> 4 * ((from - row) & 7) & 7, s) << 8 * row)
#define ENTRY(s, from)                                                                             \
  MIXED(s, from, 0) | MIXED(s, from, 1) | MIXED(s, from, 2) | MIXED(s, from, 3) |                  \
      MIXED(s, from, 4) | MIXED(s, from, 5) | MIXED(s, from, 6) | MIXED(s, from, 7)
#define TABLE(from) {GROESTL_SBOX(ENTRY, from)}

static const uint64_t tables[8][256] = {TABLE(0), TABLE(1), TABLE(2), TABLE(3),
                                        TABLE(4), TABLE(5), TABLE(6), TABLE(7)};

/*
 * One round of P or Q. AddRoundConstant of Q xors 0xff into every byte. That is done ahead of time:
 * a round of Q expects its input complemented, and writes its output complemented.
 */
INLINE void round_of(int which, size_t size, uint64_t *restrict out, const uint64_t *restrict in,
                     size_t round) {
  const uint8_t *bytes = (const uint8_t *)in;
  _Pragma("GCC unroll 16") for (size_t column = 0; column < size / 8; column++) {
    uint64_t sum = which == Q ? ~(uint64_t)0 : 0;
    _Pragma("GCC unroll 8") for (size_t row = 0; row < 8; row++) {
      size_t source = (column + SHIFT(which, row, size / 8)) % (size / 8);
      size_t constant = row == (which == P ? 0 : 7) ? source << 4 ^ round : 0;
      sum ^= tables[row][bytes[8 * source + row] ^ constant];
    }
    out[column] = sum;
  }
}

typedef void round_function(uint64_t *restrict out, const uint64_t *restrict in, size_t round);

INLINE uint64_t load_column(const uint8_t *bytes, size_t column) {
  uint64_t value;
  __builtin_memcpy(&value, bytes + 8 * column, sizeof value);
  return value;
}

INLINE void add_to_column(uint8_t *bytes, size_t column, uint64_t value) {
  value ^= load_column(bytes, column);
  __builtin_memcpy(bytes + 8 * column, &value, sizeof value);
}

/*
 * Rounds of P and Q alternate, so that the CPU can work on one while it waits for results of the
 * other. If `finish` is not 0, an extra pass with no block and no Q is the output transformation.
 */
INLINE void compress(size_t size, round_function *p_round, round_function *q_round, uint8_t *state,
                     const uint8_t *blocks, size_t block_count, int finish) {
  uint64_t p[2][16], q[2][16];
  for (size_t pass = 0; pass < block_count + (finish != 0); pass++) {
    int has_block = pass < block_count;
    for (size_t i = 0; i < size / 8; i++) {
      uint64_t message = has_block ? load_column(blocks + pass * size, i) : 0;
      p[0][i] = load_column(state, i) ^ message;
      q[0][i] = ~message;
    }
    for (size_t round = 0; round < ROUNDS(size); round++) {
      p_round(p[~round & 1], p[round & 1], round);
      if (has_block) {
        q_round(q[~round & 1], q[round & 1], round);
      }
    }
    for (size_t i = 0; i < size / 8; i++) {
      add_to_column(state, i, p[0][i] ^ ~q[0][i]);
    }
  }
}

#define ROUND_FUNCTION(name, which, size)                                                          \
  static __attribute__((noinline)) void name(uint64_t *restrict out, const uint64_t *restrict in,  \
                                             size_t round) {                                       \
    round_of(which, size, out, in, round);                                                         \
  }

ROUND_FUNCTION(narrow_p, P, GROESTL_NARROW_BYTES)
ROUND_FUNCTION(narrow_q, Q, GROESTL_NARROW_BYTES)
ROUND_FUNCTION(wide_p, P, GROESTL_WIDE_BYTES)
ROUND_FUNCTION(wide_q, Q, GROESTL_WIDE_BYTES)

static __attribute__((noinline)) void absorb_narrow(uint8_t *state, const uint8_t *blocks,
                                                    size_t block_count, int finish) {
  compress(GROESTL_NARROW_BYTES, narrow_p, narrow_q, state, blocks, block_count, finish);
}

static __attribute__((noinline)) void absorb_wide(uint8_t *state, const uint8_t *blocks,
                                                  size_t block_count, int finish) {
  compress(GROESTL_WIDE_BYTES, wide_p, wide_q, state, blocks, block_count, finish);
}

WITH_ENDINGS(narrow, absorb_narrow)
WITH_ENDINGS(wide, absorb_wide)

const struct groestl_code groestl_table = {{narrow, narrow, 1, NULL, 0}, {wide, wide, 1, NULL, 0}};

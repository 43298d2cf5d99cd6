/*
 * neon: the guide's section 6.3 (vperm), on 32-bit ARM and on AArch64 without the AES extension.
 *
 * State:     byte-sliced, a row to a vector, in the vperm basis; narrow P and Q in alternate
 *            bytes, wide ones in turn.
 * Registers: 32-bit ARM has sixteen, too few for the rows and all the tables. So a round is four
 *            passes over the rows, each with only its own tables, and results wait on the stack.
 * Timing:    no address or branch depends on data. The tables are looked up in registers.
 */
#include "../vperm_tables.h"
#include "cursor.h"
#include "vector.h"

#define IN_BASIS(x) VPERM_CONSTANT(x)
#define SBOX_PLACE(n) (n)

/* The tables leave out the S-box's 63, which MixBytes multiplies by its coefficients' sum, 3. */
#define ROUND_BIAS (0x63 << 1 ^ 0x63)

typedef uint8_t table_pair[2][16];

static const table_pair to_vperm = {{VPERM_TO_BASIS_LOW}, {VPERM_TO_BASIS_HIGH}};
static const table_pair from_vperm = {{VPERM_FROM_BASIS_LOW}, {VPERM_FROM_BASIS_HIGH}};

static const _Alignas(16) slot inversion_tables[] = {{VPERM_INVERSE}, {VPERM_A_OVER}};
static const _Alignas(16) slot multiple_tables[] = {{VPERM_TIMES_1_IO}, {VPERM_TIMES_1_JO},
                                                    {VPERM_TIMES_2_IO}, {VPERM_TIMES_2_JO},
                                                    {VPERM_TIMES_4_IO}, {VPERM_TIMES_4_JO}};

INLINE uint8x16_t low_nibbles(uint8x16_t x) { return x & vdupq_n_u8(0x0f); }
INLINE uint8x16_t high_nibbles(uint8x16_t x) { return vshrq_n_u8(x, 4); }

INLINE uint8x16_t change_basis(const table_pair tables, uint8x16_t x) {
  return look_up(vld1q_u8(tables[0]), low_nibbles(x)) ^
         look_up(vld1q_u8(tables[1]), high_nibbles(x));
}

INLINE uint8x16_t to_basis(uint8x16_t x) { return change_basis(to_vperm, x); }
INLINE uint8x16_t from_basis(uint8x16_t x) { return change_basis(from_vperm, x); }

/* Rows 0, 3, 6, 1, 4, 7, 2, 5: each lies three after the one before. */
#define BY_THREES(n) (3 * (n) % ROWS)

enum { LAST = ROWS - 1 };

INLINE void add_constants_and_shift(uint8x16_t rows[ROWS], const uint8x16_t constants[ROWS],
                                    const slot *shifts) {
  HIDE(shifts);
  FOR_EACH_ROW(i) {
    rows[i] = look_up(rows[i] ^ constants[i], read_next(&shifts));
    COMPUTE_NOW(rows[i]);
  }
}

/* Writes io and jo of each row, by threes. The names are those of vperm_tables.h. */
INLINE void invert(const uint8x16_t rows[ROWS], slot *inverses) {
  const slot *tables = inversion_tables;
  uint8x16_t inverse = read_next(&tables);
  uint8x16_t a_over = read_next(&tables);
  FOR_EACH_ROW(n) {
    uint8x16_t x = rows[BY_THREES(n)];
    uint8x16_t i = high_nibbles(x), k = low_nibbles(x), j = i ^ k;
    uint8x16_t a_over_k = look_up(a_over, k);
    uint8x16_t io = look_up(inverse, look_up(inverse, i) ^ a_over_k) ^ j;
    uint8x16_t jo = look_up(inverse, look_up(inverse, j) ^ a_over_k) ^ i;
    write_next(&inverses, io);
    write_next(&inverses, jo);
  }
}

/*
 * Looks up S, 2S and 4S, the multiples of each row's S-box, and adds them in pairs:
 *
 *   u[i] = S[i] ^ 2S[i+3]    v[i] = 4S[i] ^ 4S[i+3]
 *
 * With the rows taken by threes, a row's multiples are needed only until the next row has its own.
 * The sums wait in `sums` until the six tables have left the registers.
 */
INLINE void sum_multiples(const slot *inverses, slot *sums, uint8x16_t u[ROWS],
                          uint8x16_t v[ROWS]) {
  const slot *tables = multiple_tables, *waiting = sums;
  uint8x16_t times[6], s1[ROWS], s2[ROWS], s4[ROWS];
  HIDE(tables);
  UNROLLED for (size_t n = 0; n < 6; n++) { times[n] = read_next(&tables); }
  FOR_EACH_ROW(n) {
    uint8x16_t io = read_next(&inverses);
    uint8x16_t jo = read_next(&inverses);
    s1[n] = look_up(times[0], io) ^ look_up(times[1], jo);
    s2[n] = look_up(times[2], io) ^ look_up(times[3], jo);
    s4[n] = look_up(times[4], io) ^ look_up(times[5], jo);
    if (n > 0) {
      write_next(&sums, s1[n - 1] ^ s2[n]);
      write_next(&sums, s4[n - 1] ^ s4[n]);
    }
  }
  /* The last row pairs with the first, and its sums need not wait. */
  u[BY_THREES(LAST)] = s1[LAST] ^ s2[0];
  v[BY_THREES(LAST)] = s4[LAST] ^ s4[0];
  COMPUTE_NOW(u[BY_THREES(LAST)]);
  COMPUTE_NOW(v[BY_THREES(LAST)]);
  UNROLLED for (size_t n = 0; n < LAST; n++) {
    u[BY_THREES(n)] = read_next(&waiting);
    v[BY_THREES(n)] = read_next(&waiting);
  }
}

/* With the multiples 1, 2 and 4 of the S-box at hand, MixBytes needs no doubling. */
INLINE void mix(uint8x16_t rows[ROWS], const uint8x16_t u[ROWS], const uint8x16_t v[ROWS]) {
  uint8x16_t g[ROWS];
  FOR_EACH_ROW(i) { g[i] = ROW(u, i + 4) ^ ROW(u, i + 6) ^ ROW(v, i + 3); }
  FOR_EACH_ROW(i) { rows[i] = g[i] ^ ROW(g, i + 1) ^ ROW(u, i + 2); }
}

INLINE void round_of_rows(uint8x16_t rows[ROWS], const uint8x16_t constants[ROWS],
                          const uint8_t shifts[ROWS][16]) {
  _Alignas(16) slot inverses[2 * ROWS], sums[2 * LAST];
  uint8x16_t u[ROWS], v[ROWS];
  add_constants_and_shift(rows, constants, shifts);
  invert(rows, inverses);
  sum_multiples(inverses, sums, u, v);
  mix(rows, u, v);
}

#include "compress.h"

const struct groestl_code groestl_neon = KERNEL_CODE;

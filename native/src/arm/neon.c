/*
 * The kernel neon, for 32-bit ARM and for AArch64 without the AES extension. It follows the guide's
 * section 6.3 (vperm), which computes the S-box by look-ups in tables of sixteen bytes.
 *
 * State:     byte-sliced, one row in each vector, with every byte in the vperm basis of
 *            vperm_tables.h. For one narrow message, P and Q run together, in alternate bytes.
 *            Otherwise they run one after the other.
 * Registers: 32-bit ARM has sixteen vector registers, too few for the rows and all the tables. So a
 *            round makes four passes over the rows. Each pass loads only the tables that it needs,
 *            and intermediate results are kept on the stack.
 * Timing:    no address or branch depends on data. The tables are looked up in registers.
 */
#include "../vperm_tables.h"
#include "cursor.h"
#include "vector.h"

#define IN_BASIS(x) VPERM_CONSTANT(x)
#define SBOX_PLACE(n) (n)

#include "permutation.h"

/*
 * The vperm tables leave out the constant 0x63 that the S-box adds. MixBytes multiplies that error
 * by the sum of its coefficients, which is 3, so every byte of a round's result is off by 3 * 0x63.
 */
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

/* The nth row in the order 0, 3, 6, 1, 4, 7, 2, 5, which steps by three rows, modulo 8. */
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

/*
 * The first half of the S-box: inverts each byte in the field. For each row, in the order of
 * BY_THREES, it writes the two vectors io and jo. vperm_tables.h has the formulas and their names.
 */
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
 * The second half of the S-box: looks up each row's result S, and its multiples 2S and 4S. It adds
 * those in pairs:
 *
 *   u[i] = S[i] ^ 2S[i+3]    v[i] = 4S[i] ^ 4S[i+3]
 *
 * In the order of BY_THREES, row i+3 comes right after row i, so the multiples of only two
 * consecutive rows and of the first row are needed at once. u and v are kept in memory, in `sums`,
 * until the six tables no longer occupy registers.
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
  /* The last row pairs with the first. No table is needed now, so its sums stay in registers. */
  u[BY_THREES(LAST)] = s1[LAST] ^ s2[0];
  v[BY_THREES(LAST)] = s4[LAST] ^ s4[0];
  COMPUTE_NOW(u[BY_THREES(LAST)]);
  COMPUTE_NOW(v[BY_THREES(LAST)]);
  UNROLLED for (size_t n = 0; n < LAST; n++) {
    u[BY_THREES(n)] = read_next(&waiting);
    v[BY_THREES(n)] = read_next(&waiting);
  }
}

/* Finishes MixBytes. u and v already hold the multiples 2S and 4S, so only xors remain. */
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

#define ROUND_NUMBER(n, unused) IN_BASIS(n)
static const uint8_t round_numbers[16] = EACH_BYTE(ROUND_NUMBER, 0);

/* One loop serves both permutations at both widths. */
OUT_OF_LINE void permute(const struct permutation *permutation, const uint8x16_t in[ROWS],
                         uint8x16_t out[ROWS]) {
  uint8x16_t columns = vld1q_u8(permutation->columns);
  uint8x16_t q_bytes = vld1q_u8(permutation->q_bytes);
  uint8x16_t bias = vdupq_n_u8(IN_BASIS(ROUND_BIAS));
  /*
   * Each round's constants also cancel the bias that the previous round left. The first round has
   * no previous round, so the bias is added to its input; and it is removed from the last result.
   */
  uint8x16_t every_row = (q_bytes & vdupq_n_u8(IN_BASIS(0xff))) ^ bias;
  uint8x16_t rows[ROWS], constants[ROWS];
  FOR_EACH_ROW(i) { rows[i] = in[i] ^ bias; }
  uint8x16_t counter = columns;
  size_t round = 0;
  do {
    FOR_EACH_ROW(i) { constants[i] = every_row; }
    constants[0] ^= counter & ~q_bytes;
    constants[7] ^= counter & q_bytes;
    /*
     * This loads the next round's number early. Otherwise an in-order core would begin each round
     * by waiting for the load.
     */
    counter = columns ^ vld1q_dup_u8(&round_numbers[round + 1]);
    round_of_rows(rows, constants, permutation->shifts);
  } while (++round < permutation->rounds);
  FOR_EACH_ROW(i) { out[i] = rows[i] ^ bias; }
}

INLINE void add_p(const struct permutation *p, const uint8x16_t in[ROWS], uint8x16_t sum[ROWS]) {
  uint8x16_t rows[ROWS];
  permute(p, in, rows);
  FOR_EACH_ROW(i) { sum[i] ^= rows[i]; }
}

/*
 * In this kernel, P and Q run the same instructions, and differ only in the constants of their
 * struct permutation. So add_p computes Q when it is given Q's constants.
 */
INLINE void add_q(const struct permutation *q, const uint8x16_t in[ROWS], uint8x16_t sum[ROWS]) {
  add_p(q, in, sum);
}

INLINE void permute_p_and_q(uint8x16_t rows[ROWS]) { permute(&narrow_p_and_q, rows, rows); }

#include "compress.h"

const struct groestl_code groestl_neon = KERNEL_CODE;

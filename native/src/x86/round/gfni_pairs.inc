/*
 * The round of layout/row_pairs.inc, where register E has the even rows and O the odd ones.
 *
 * Rows 2j and 2j + 1 line up, so the eight terms of MixBytes are added in pairs before they move:
 * four pairs make the next E and four the next O. With the multiples 2, 3 and 7 of E and 3, 5 and 7
 * of O, every pair is one three-way xor. One shuffle then takes a pair to its row and applies the
 * next ShiftBytes.
 *
 * Needs gfni_matrices.inc.
 */

/* The layout's tables: the shuffle of pair j, and the offset of a register's keys. */
#define PAIR(q, odd, j) rip+wide_pairs+64*(8*(q)+4*(odd)+(j))
#define WIDE_KEY(q, odd) 64*15*(2*(q)+(odd))

/* E or O of P or Q; of the chaining value; and multiples of their S-boxes. */
#define WIDE(q, odd) (2*(q)+(odd))
#define WIDE_H(odd) (24+(odd))
#define E2 4
#define E3 5
#define E7 6
#define O3 7
#define O5 8
#define O7 9
#define SUM1 10
#define SUM2 11
/* Indices for vpermb. Pair 0 stays in its lane. */
#define PAIR_INDEX(q, odd, j) (11+6*(q)+3*(odd)+(j))

/* d = pair j of the next E or O, from a ^ b ^ c. Moving `a` to d costs no time. */
.macro PAIR_SUM q, odd, j, d, a, b, c
    .ifb \c
        VXOR \d, \a, \b
    .else
        .if \d != \a
            COPY \d, \a
        .endif
        VXOR3 \d, \b, \c
    .endif
    .if \j == 0
        OP_MEMORY pshufb, \d, \d, PAIR(\q,\odd,0)
    .else
        OP permb, \d, PAIR_INDEX(\q,\odd,\j), \d
    .endif
.endm

/* E' = (2E + 2O) + (3E + 4O) + (5E + 3O) + (5E + 7O), of lanes 0, 1, 2 and 3 further down;
 * O' = (7E + 2O) + (2E + 3O) + (4E + 5O) + (3E + 5O). */
.macro WIDE_ROUND q, keys
    SUB_BYTES_TIMES 3, E3, WIDE(\q,0)
    SUB_BYTES_TIMES 7, E7, WIDE(\q,0)
    SUB_BYTES_TIMES 2, E2, WIDE(\q,0)
    SUB_BYTES_TIMES 5, O5, WIDE(\q,1)
    SUB_BYTES_TIMES 3, O3, WIDE(\q,1)
    SUB_BYTES_TIMES 7, O7, WIDE(\q,1)
    PAIR_SUM \q, 1, 3, WIDE(\q,1), E3, O5
    PAIR_SUM \q, 1, 2, SUM1, E3, E7, O5
    PAIR_SUM \q, 1, 1, SUM2, E2, O3
    PAIR_SUM \q, 0, 1, E3, E3, O3, O7
    PAIR_SUM \q, 0, 2, O3, O3, E2, E7
    PAIR_SUM \q, 0, 3, WIDE(\q,0), E2, E7, O7
    PAIR_SUM \q, 1, 0, E7, E7, O5, O7
    PAIR_SUM \q, 0, 0, E2, E2, O5, O7
    OP_MEMORY pternlogd, WIDE(\q,1), E7, \keys+WIDE_KEY(\q,1), XOR3
    OP_MEMORY pternlogd, E2, E3, \keys+WIDE_KEY(\q,0), XOR3
    VXOR3 WIDE(\q,1), SUM1, SUM2
    VXOR3 WIDE(\q,0), E2, O3
.endm

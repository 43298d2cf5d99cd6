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

/* Four rows fill a register. */
#define PAIRS_COLUMNS (SLOT/4)

/* The layout's tables: the shuffle of pair j, and the offset of a register's keys. */
#define PAIR(q, odd, j) rip+pair_shuffles+SLOT*(8*(q)+4*(odd)+(j))
#define PAIRS_KEY(q, odd) SLOT*(ROUNDS(PAIRS_COLUMNS)+1)*(2*(q)+(odd))

/* Multiples of the S-box of E and of O, and two more sums. */
#define E2 0
#define E3 1
#define E7 2
#define O3 3
#define O5 4
#define O7 5
#define SUM1 6
#define SUM2 7
/* Indices for vpermb. Pair 0 stays in its lane. */
#define PAIR_INDEX(q, odd, j) (7+6*(q)+3*(odd)+(j))
/* E or O of P or Q, and of the chaining value. */
#define PAIRS(q, odd) (20+4*(q)+(odd))
#define PAIRS_H(odd) (22+(odd))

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
.macro PAIRS_ROUND q, keys
    SUB_BYTES_TIMES 3, E3, PAIRS(\q,0)
    SUB_BYTES_TIMES 7, E7, PAIRS(\q,0)
    SUB_BYTES_TIMES 2, E2, PAIRS(\q,0)
    SUB_BYTES_TIMES 5, O5, PAIRS(\q,1)
    SUB_BYTES_TIMES 3, O3, PAIRS(\q,1)
    SUB_BYTES_TIMES 7, O7, PAIRS(\q,1)
    PAIR_SUM \q, 1, 3, PAIRS(\q,1), E3, O5
    PAIR_SUM \q, 1, 2, SUM1, E3, E7, O5
    PAIR_SUM \q, 1, 1, SUM2, E2, O3
    PAIR_SUM \q, 0, 1, E3, E3, O3, O7
    PAIR_SUM \q, 0, 2, O3, O3, E2, E7
    PAIR_SUM \q, 0, 3, PAIRS(\q,0), E2, E7, O7
    PAIR_SUM \q, 1, 0, E7, E7, O5, O7
    PAIR_SUM \q, 0, 0, E2, E2, O5, O7
    OP_MEMORY pternlogd, PAIRS(\q,1), E7, \keys+PAIRS_KEY(\q,1), XOR3
    OP_MEMORY pternlogd, E2, E3, \keys+PAIRS_KEY(\q,0), XOR3
    VXOR3 PAIRS(\q,1), SUM1, SUM2
    VXOR3 PAIRS(\q,0), E2, O3
.endm

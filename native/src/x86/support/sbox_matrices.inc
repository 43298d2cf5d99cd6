/* What the functions of avx512-gfni share. */

#define ROUND_BIAS MIXED(SBOX_CONSTANT)
#include "../support/keys.inc"

/* A vector for each round and one more: `byte_macro q, round`. */
.macro KEYS name, columns, byte_macro, q
    TABLE \name
    .set .Lround, 0
    .rept ROUNDS(\columns)+1
        VECTOR_OF \byte_macro, \q, .Lround
        .set .Lround, .Lround+1
    .endr
.endm

/* The matrix of k * S(x) stays in register TIMES(k). */
#define TIMES(k) (24+(k))

TABLE sbox_matrices
    .irp k, 0, 1, 2, 3, 4, 5, 6, 7
        SBOX_MATRIX \k
    .endr

.macro LOAD_MATRICES factors:vararg
    .irp k, \factors
        RESOLVE EMIT_LOAD, pbroadcastq, TIMES(\k), 0, 0, rip+sbox_matrices+8*\k
    .endr
.endm

/* d = k * (S(x) xor 63) xor constant */
.macro SUB_BYTES_TIMES k, d, x, constant=0
    OP gf2p8affineinvqb, \d, \x, TIMES(\k), \constant
.endm

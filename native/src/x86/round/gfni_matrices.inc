/* GFNI's S-box with its matrices in registers, of which AVX-512 has enough. */

/* The matrix that gives k times the S-box stays in this register. */
#define TIMES(k) (24+(k))

/* The matrices leave out the S-box's constant. */
ROUND_BIAS MIXED(SBOX_CONSTANT)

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

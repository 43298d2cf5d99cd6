/*
 * Eight narrow messages, or four wide ones: byte slicing, a row to a register.
 *
 * With the multiples A = 2S, B = 3S and C = 7S, MixBytes is three three-way xors to a row:
 *
 *   w[i] = A[i] ^ A[i+3] ^ B[i+2]    z[i] = C[i] ^ C[i+1] ^ w[i+5]    b[i] = z[i+6] ^ z[i+3] ^ w[i+1]
 *
 * A constant added to B reaches b three times, and so once.
 */
#define ADDEND_BYTE(ff) 0
#define Q_ENDS_COMPLEMENTED 1
#define SBOX_SHIFTS_ROWS 0

#include "../layout/rows.inc"

/* C, then z, replaces its row. B[i+2], then w[i], lies where b[i-1] ends up. */
#define LANES_W(to, i) ROW(to,(i)+7)
#define LANES_C0 25

/* Taken by threes, each A is done with after the next, except A[0]. Neighbours differ in parity. */
.macro LANES_A_AND_C from, i, a
    SUB_BYTES_TIMES 2, \a, ROW(\from,\i)
    SUB_BYTES_TIMES 7, ROW(\from,\i), ROW(\from,\i)
.endm

.macro ROUND from, to, kind
    ADD_ROUND_CONSTANT \from, \kind
    .irp i, BY_THREES
        SHIFT_ROW \from, \i, \kind
        SUB_BYTES_TIMES 3, LANES_W(\to,\i+6), ROW(\from,\i), (MIXED(SBOX_CONSTANT)^(\kind*0xff))
    .endr
    LANES_A_AND_C \from, 0, 24
    LANES_A_AND_C \from, 3, 29
    VXOR3 LANES_W(\to,0), 24, 29
    .irp i, 6, 1, 4, 7, 2, 5
        LANES_A_AND_C \from, \i, (28+(\i&1))
        VXOR3 LANES_W(\to,\i+5), 28, 29
    .endr
    VXOR3 LANES_W(\to,5), 24, 29
    COPY LANES_C0, ROW(\from,0)
    .irp i, 0, 1, 2, 3, 4, 5, 6
        VXOR3 ROW(\from,\i), ROW(\from,\i+1), LANES_W(\to,\i+5)
    .endr
    VXOR3 ROW(\from,7), LANES_C0, LANES_W(\to,7+5)
    .irp i, BY_THREES
        VXOR3 ROW(\to,\i), ROW(\from,\i+6), ROW(\from,\i+3)
    .endr
.endm

.macro LANES name, columns
    COMPRESS_IN_TURN \name\()_rows, \columns
    FUNCTION \name
    LOAD_MATRICES 2, 3, 7
    jmp \name\()_rows
.endm

LANES avx512_narrow_lanes, 8
LANES avx512_wide_lanes, 16

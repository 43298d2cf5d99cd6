/*
 * avx2-gfni: byte slicing on 256 bits, with GFNI for the S-box and its multiples.
 *
 * State:     byte-sliced, a row to a register. One message has P and Q side by side, a narrow one
 *            with two rows to a register. Four narrow messages, or two wide, take P and Q in turn.
 * Registers: ymm0-7 and ymm8-15 take turns to hold the rows.
 * Timing:    no address or branch depends on data.
 */
#define THREE_OPERAND 1
#define SLOT 32

#include "support/all.inc"
#include "round/gfni.inc"
#define ROUND_BIAS MIXED(SBOX_CONSTANT)
#include "layout/folded.inc"

/* The formulas of mix_multiples.inc. Row i + 3, then its 4S, then f[i] and g[i] lie in G(i). */
#define G(i) ROW(8,i)
#define MATRIX(k) (5+(k)/2)

.macro FOLDED_ROUND
    .irp i, 0, 3, 1, 4, 2, 5, 6, 7
        FOLDED_SHIFT_ROW G(\i+5), \i
    .endr
    .irp k, 1, 2, 4
        LOAD MATRIX(\k), rip+times_\k
    .endr
    .irp i, 0, 1, 2, 3
        OP gf2p8affineinvqb, \i, G(\i+5), MATRIX(1), 0
        OP gf2p8affineinvqb, 4, G(\i), MATRIX(2), 0
        VXOR \i, \i, 4
    .endr
    .irp i, BY_THREES
        OP gf2p8affineinvqb, G(\i), G(\i), MATRIX(4), 0
    .endr
    .irp i, 0, 1, 2, 3
        OTHER_ROW (\i+4), \i
    .endr
    .irp i, 0, 1, 2, 3, 4
        VXOR G(\i), G(\i), G(\i+3)
        VXOR G(\i), G(\i), ROW(0,\i+6)
        VXOR G(\i), G(\i), ROW(0,\i+4)
    .endr
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY \i, (\i+2), FOLDED_KEY(\i)
        VXOR \i, \i, G(\i)
        VXOR \i, \i, G(\i+1)
    .endr
.endm

VECTORS 32
COMPRESS_FOLDED avx2_gfni_narrow
COMPRESS_SIDE_BY_SIDE avx2_gfni_wide, 16
COMPRESS_IN_TURN avx2_gfni_narrow_lanes, 8
COMPRESS_IN_TURN avx2_gfni_wide_lanes, 16

KERNEL_CODE(avx2_gfni)
WIDTH avx2_gfni_narrow, avx2_gfni_narrow_lanes, 4
WIDTH avx2_gfni_wide, avx2_gfni_wide_lanes, 2

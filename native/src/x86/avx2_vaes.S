/*
 * avx2-vaes: the round of aesni on 256 bits.
 *
 * State:     byte-sliced, a row to a register. One message has P and Q side by side, a narrow one
 *            with two rows to a register. Four narrow messages, or two wide, take P and Q in turn.
 * Registers: ymm0-7 and ymm8-15 take turns to hold the rows.
 * Timing:    no address or branch depends on data.
 */
#define THREE_OPERAND 1
#define SLOT 32

#include "support/all.inc"
#include "round/aes.inc"
#define ROUND_BIAS 0
#include "layout/folded.inc"

/* The formulas of mix_bytes.inc. t[i], then x[i], lies in register i, and y[i] replaces a[i+6]. */
#define A(i) ROW(8,i)
#define Y(i) A((i)+6)

.macro FOLDED_ROUND
    .irp i, 3, 4, 6, 7, 5, 0, 1, 2
        FOLDED_SHIFT_ROW A(\i), \i
        OP_MEMORY aesenclast, A(\i), A(\i), DOUBLING_CONSTANT /* as ADDEND_BYTE(0) */
    .endr
    .irp i, 3, 6, 4, 7, 5, 0, 1, 2
        VXOR \i, A(\i), A(\i+1)
    .endr
    .irp i, 7, 0, 1, 2
        VXOR Y(\i), Y(\i), \i
        VXOR Y(\i), Y(\i), ROW(0,\i+2)
    .endr
    LOAD Y(3), DOUBLING_CONSTANT
    .irp i, 3, 4, 5, 6
        VXOR \i, \i, ROW(0,\i+3)
        DOUBLE \i, 2, Y(3)
        VXOR \i, \i, Y(\i+4)
    .endr
    .irp i, 0, 1, 2
        OTHER_ROW Y(\i+4), Y(\i)
    .endr
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY \i, Y(\i+4), FOLDED_KEY(\i)
        DOUBLE (\i+3), 7, Y(3)
        VXOR \i, \i, (\i+3)
    .endr
.endm

VECTORS 32
COMPRESS_FOLDED avx2_vaes_narrow
COMPRESS_SIDE_BY_SIDE avx2_vaes_wide, 16
COMPRESS_IN_TURN avx2_vaes_narrow_lanes, 8
COMPRESS_IN_TURN avx2_vaes_wide_lanes, 16

KERNEL_CODE(avx2_vaes)
WIDTH avx2_vaes_narrow, avx2_vaes_narrow_lanes, 4
WIDTH avx2_vaes_wide, avx2_vaes_wide_lanes, 2

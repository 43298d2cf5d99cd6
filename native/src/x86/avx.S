/*
 * avx: aesni in three-operand form, which needs no copies.
 *
 * State:     byte-sliced, a row to a register; narrow P and Q side by side, wide ones in turn.
 * Registers: xmm0-7 and xmm8-15 take turns to hold the rows.
 * Timing:    no address or branch depends on data.
 */
#define THREE_OPERAND 1
#define SLOT 16

#include "support/all.inc"
#include "round/aes.inc"

VECTORS 16
COMPRESS_SIDE_BY_SIDE avx_narrow, 8
COMPRESS_IN_TURN avx_wide, 16

KERNEL_CODE(avx)
WIDTH avx_narrow, avx_narrow, 1
WIDTH avx_wide, avx_wide, 1

/*
 * aesni: the guide's section 6.2, in two-operand SSE.
 *
 * State:     byte-sliced, a row to a register; narrow P and Q side by side, wide ones in turn.
 * Registers: xmm0-7 and xmm8-15 take turns to hold the rows.
 * Timing:    no address or branch depends on data.
 */
#define THREE_OPERAND 0
#define SLOT 16

#include "support/all.inc"
#include "round/aes.inc"

VECTORS 16
COMPRESS_SIDE_BY_SIDE aesni_narrow, 8
COMPRESS_IN_TURN aesni_wide, 16

KERNEL_CODE(aesni)
WIDTH aesni_narrow, aesni_narrow, 1
WIDTH aesni_wide, aesni_wide, 1

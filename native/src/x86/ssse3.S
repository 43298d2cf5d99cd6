/*
 * ssse3: the guide's section 6.3, with Hamburg's vperm S-box.
 *
 * State:     byte-sliced, in the vperm basis, a row to a register; narrow P and Q side by side,
 *            wide ones in turn.
 * Registers: xmm0-7 and xmm8-15 take turns to hold the rows.
 * Timing:    no address or branch depends on data.
 */
#define THREE_OPERAND 0
#define SLOT 16

#include "support/all.inc"
#include "round/vperm.inc"

VECTORS 16
COMPRESS_SIDE_BY_SIDE ssse3_narrow, 8
COMPRESS_IN_TURN ssse3_wide, 16

KERNEL_CODE(ssse3)
WIDTH ssse3_narrow, ssse3_narrow, 1
WIDTH ssse3_wide, ssse3_wide, 1

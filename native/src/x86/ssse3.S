/* ssse3: the guide's section 6.3, with Hamburg's vperm S-box. */
#define THREE_OPERAND 0
#define SLOT 16

#include "support/all.inc"
#include "layout/rows.inc"

#include "round/vperm.inc"

#include "layout/rows_permutation.inc"
#include "layout/rows_side_by_side.inc"
#include "layout/rows_in_turn.inc"

COMPRESS_SIDE_BY_SIDE ssse3_narrow, 8
COMPRESS_IN_TURN ssse3_narrow_lanes, 8
COMPRESS_IN_TURN ssse3_wide, 16

KERNEL_CODE(ssse3)
WIDTH ssse3_narrow, ssse3_narrow_lanes, 2
WIDTH ssse3_wide, ssse3_wide, 1

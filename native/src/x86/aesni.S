/* aesni: the guide's section 6.2 with a cheaper MixBytes, in two-operand SSE. */
#define THREE_OPERAND 0
#define SLOT 16

#include "support/all.inc"
#include "layout/rows.inc"

#include "round/standard_basis.inc"
#include "ordered/sse.inc"
#include "ordered/sse_in_memory.inc"
#include "round/aes.inc"

#include "layout/rows_permutation.inc"
#include "layout/rows_side_by_side.inc"
#include "layout/rows_in_turn.inc"

COMPRESS_SIDE_BY_SIDE aesni_narrow, 8
COMPRESS_IN_TURN aesni_narrow_lanes, 8
COMPRESS_IN_TURN aesni_wide, 16

KERNEL_CODE(aesni)
WIDTH aesni_narrow, aesni_narrow_lanes, 2
WIDTH aesni_wide, aesni_wide, 1

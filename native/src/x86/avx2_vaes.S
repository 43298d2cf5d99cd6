/* avx2-vaes: the round of the aesni kernel, on 256-bit registers. */
#define THREE_OPERAND 1
#define SLOT 32

#include "support/all.inc"
#include "layout/rows.inc"

#include "round/standard_basis.inc"
#include "ordered/vaes.inc"
#include "ordered/vaes_in_memory.inc"
#include "ordered/vaes_folded.inc"
#include "ordered/vaes_folded_wide.inc"
#include "round/aes.inc"
#include "round/aes_folded.inc"

#include "layout/rows_permutation.inc"
#include "layout/rows_side_by_side.inc"
#include "layout/rows_in_turn.inc"
#include "layout/folded.inc"
#include "layout/folded_wide_p.inc"

COMPRESS_FOLDED avx2_vaes_narrow
FOLDED_WIDE_P avx2_vaes_wide_p
COMPRESS_SIDE_BY_SIDE avx2_vaes_wide, 16, avx2_vaes_wide_p
COMPRESS_IN_TURN avx2_vaes_narrow_lanes, 8
COMPRESS_IN_TURN avx2_vaes_wide_lanes, 16

#include "round/aes_sliced.inc"
#include "layout/sliced.inc"

HASH_SET avx2_vaes_narrow_set, 8
HASH_SET avx2_vaes_wide_set, 16

KERNEL_CODE(avx2_vaes)
WIDTH avx2_vaes_narrow, avx2_vaes_narrow_lanes, 4, avx2_vaes_narrow_set, 32
WIDTH avx2_vaes_wide, avx2_vaes_wide_lanes, 2, avx2_vaes_wide_set, 32

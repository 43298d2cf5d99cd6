/* avx2-gfni: the layouts of avx2-vaes, with GFNI for the S-box and its multiples. */
#define THREE_OPERAND 1
#define SLOT 32

#include "support/all.inc"
#include "layout/rows.inc"

#include "round/standard_basis.inc"
#include "ordered/gfni_in_memory.inc"
#include "round/gfni.inc"
#include "round/gfni_folded.inc"

#include "layout/rows_permutation.inc"
#include "layout/rows_side_by_side.inc"
#include "layout/rows_in_turn.inc"
#include "layout/folded.inc"
#include "layout/folded_wide_p.inc"

COMPRESS_FOLDED avx2_gfni_narrow
FOLDED_WIDE_P avx2_gfni_wide_p
COMPRESS_SIDE_BY_SIDE avx2_gfni_wide, 16, avx2_gfni_wide_p
COMPRESS_IN_TURN avx2_gfni_narrow_lanes, 8
COMPRESS_IN_TURN avx2_gfni_wide_lanes, 16

#include "round/gfni_sliced.inc"
#include "layout/sliced.inc"

HASH_SET avx2_gfni_narrow_set, 8
HASH_SET avx2_gfni_wide_set, 16

KERNEL_CODE(avx2_gfni)
WIDTH avx2_gfni_narrow, avx2_gfni_narrow_lanes, 4, avx2_gfni_narrow_set, 32
WIDTH avx2_gfni_wide, avx2_gfni_wide_lanes, 2, avx2_gfni_wide_set, 32

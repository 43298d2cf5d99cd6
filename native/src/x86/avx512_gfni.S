/*
 * avx512-gfni: one GFNI instruction gives any multiple of the S-box, and one vpermb moves bytes
 * anywhere in a 512-bit register.
 */
#define THREE_OPERAND 1
#define SLOT 64

#include "support/all.inc"
#include "layout/rows.inc"

#include "round/standard_basis.inc"
#include "round/gfni_matrices.inc"
#include "round/gfni_terms.inc"
#include "round/gfni_pairs.inc"
#include "round/gfni_ternary.inc"
#include "ordered/gfni_in_turn.inc"
#include "round/gfni_in_turn.inc"

#include "layout/rows_permutation.inc"
#include "layout/rows_in_turn.inc"
#include "layout/whole_state.inc"
#include "layout/row_pairs.inc"
#include "layout/q_ahead.inc"

COMPRESS_WHOLE_STATE avx512_narrow_short
COMPRESS_Q_AHEAD avx512_narrow, avx512_narrow_short
COMPRESS_ROW_PAIRS avx512_wide
COMPRESS_IN_TURN avx512_narrow_rows, 8
COMPRESS_IN_TURN avx512_wide_rows, 16
WITH_MATRICES avx512_narrow_lanes, avx512_narrow_rows
WITH_MATRICES avx512_wide_lanes, avx512_wide_rows

#include "round/gfni_sliced.inc"
#include "layout/sliced.inc"

HASH_SET avx512_narrow_set, 8
HASH_SET avx512_wide_set, 16

/* avx512vl_gfni.S uses these functions too. */
SHARE avx512_narrow_lanes
SHARE avx512_wide_lanes
SHARE avx512_narrow_set
SHARE avx512_wide_set

KERNEL_CODE(avx512_gfni)
WIDTH avx512_narrow, avx512_narrow_lanes, 8, avx512_narrow_set, 64
WIDTH avx512_wide, avx512_wide_lanes, 4, avx512_wide_set, 64

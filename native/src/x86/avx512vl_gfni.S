/*
 * avx512vl-gfni: AVX-512 instructions on 256-bit registers, for CPUs that execute a 512-bit
 * instruction as two halves.
 *
 * The speed of one message is bound by latency. On those CPUs it gains nothing from 512-bit
 * registers, whose shuffles take longer. A batch is not bound by latency, so it uses the functions
 * of avx512-gfni.
 */
#define THREE_OPERAND 1
#define SLOT 32

#include "support/all.inc"
#include "layout/rows.inc"

#include "round/standard_basis.inc"
#include "round/gfni_matrices.inc"
#include "round/gfni_pairs.inc"
#include "round/gfni_ternary.inc"

#include "layout/rows_permutation.inc"
#include "layout/rows_side_by_side.inc"
#include "layout/rows_in_turn.inc"
#include "layout/row_pairs.inc"
#include "layout/q_ahead.inc"

COMPRESS_ROW_PAIRS avx512vl_narrow_short
COMPRESS_Q_AHEAD avx512vl_narrow, avx512vl_narrow_short
HALF_WIDTH_P avx512vl_wide_rows_p
COMPRESS_SIDE_BY_SIDE avx512vl_wide_rows, 16, avx512vl_wide_rows_p
WITH_MATRICES avx512vl_wide, avx512vl_wide_rows

KERNEL_CODE(avx512vl_gfni)
WIDTH avx512vl_narrow, avx512_narrow_lanes, 8, avx512_narrow_set, 64
WIDTH avx512vl_wide, avx512_wide_lanes, 4, avx512_wide_set, 64

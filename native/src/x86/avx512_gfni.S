/* avx512-gfni: GFNI gives any multiple of the S-box at once, and vpermb moves any byte anywhere. */
#define THREE_OPERAND 1
#define SLOT 64

#include "support/all.inc"
#include "layout/rows.inc"

#include "round/standard_basis.inc"
#include "round/gfni_matrices.inc"
#include "round/gfni_terms.inc"
#include "round/gfni_pairs.inc"
#include "round/gfni_ternary.inc"

VECTORS 64
#include "layout/rows_permutation.inc"
#include "layout/rows_in_turn.inc"
#include "layout/whole_state.inc"
#include "layout/row_pairs.inc"

.macro LANES name, columns
    COMPRESS_IN_TURN \name\()_rows, \columns
    FUNCTION \name
    LOAD_MATRICES 2, 3, 7
    jmp \name\()_rows
.endm

LANES avx512_narrow_lanes, 8
LANES avx512_wide_lanes, 16

#include "layout/q_ahead.inc"

KERNEL_CODE(avx512_gfni)
WIDTH avx512_narrow_long, avx512_narrow_lanes, 8
WIDTH avx512_wide, avx512_wide_lanes, 4

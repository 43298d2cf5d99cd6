/*
 * avx512-gfni: GFNI gives any multiple of the S-box in one instruction, and vpermb moves any byte
 * anywhere.
 *
 * State:     a whole state in one register (avx512_narrow.inc) or two (avx512_wide.inc); many
 *            messages are byte-sliced (avx512_lanes.inc). A long narrow message uses
 *            both (avx512_long.inc).
 * Registers: all 32, and no mask register. Each included file names its own.
 * Timing:    no address or branch depends on data.
 */
#define THREE_OPERAND 1
#define SLOT 64

#include "support/all.inc"
#include "round/standard_basis.inc"

VECTORS 64
#include "support/sbox_matrices.inc"
#include "layout/whole_state.inc"
#include "layout/row_pairs.inc"
#include "round/gfni_ternary.inc"
#include "layout/q_ahead.inc"

KERNEL_CODE(avx512_gfni)
WIDTH avx512_narrow_long, avx512_narrow_lanes, 8
WIDTH avx512_wide, avx512_wide_lanes, 4

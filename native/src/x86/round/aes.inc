/* A byte-sliced round whose S-box is aesenclast (guide 6.2). */
#include "../round/standard_basis.inc"

/* Each doubling below adds a stray 1b, 3 * 1b in all; MixBytes triples this one, to cancel it. */
#define ADDEND_BYTE(ff) (0x1b^((ff)*UNMIXED_FF))
#define Q_ENDS_COMPLEMENTED 0
#define SBOX_SHIFTS_ROWS 1
#define DOUBLING_CONSTANT rip+reduction

#include "../layout/rows.inc"
#include "../round/mix_by_doubling.inc"

TABLE reduction
    .fill SLOT, 1, 0x1b

/* x = 2 * x ^ 1b in three instructions, not five: pshufb gives 0 where x has its top bit set. */
.macro DOUBLE x, scratch, constant
    .if \constant < 0
        LOAD \scratch, DOUBLING_CONSTANT
        OP pshufb, \scratch, \scratch, \x
    .else
        OP pshufb, \scratch, \constant, \x
    .endif
    OP paddb, \x, \x, \x
    VXOR \x, \x, \scratch
.endm

.macro SHIFT_AND_SUB_BYTES bank, scratch
    LOAD \scratch, ADDEND
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        OP_MEMORY pshufb, ROW(\bank,\i), ROW(\bank,\i), SHUFFLE(\i)
        OP aesenclast, ROW(\bank,\i), ROW(\bank,\i), \scratch
    .endr
.endm

.macro ROUND from, to, kind
    ADD_ROUND_CONSTANT \from, \kind
    SHIFT_AND_SUB_BYTES \from, \to
    MIX_BYTES \from, \to
.endm

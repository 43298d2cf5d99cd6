/*
 * A round on rows, whose S-box is aesenclast (guide 6.2).
 *
 * Needs layout/rows.inc, standard_basis.inc and mix_by_doubling.inc.
 */

/*
 * DOUBLE is off by 1b. MixBytes doubles twice, so a row ends up off by 2 * 1b ^ 1b = 3 * 1b. Adding
 * 1b to every row before MixBytes cancels that, and aesenclast adds its key for free.
 */
#define ADDEND_BYTE(ff) (0x1b^((ff)*UNMIXED_FF))
#define Q_ENDS_COMPLEMENTED 0
#define SBOX_SHIFTS_ROWS 1

.macro SHIFT_AND_SUB_BYTES bank, scratch
    LOAD \scratch, ADDEND
    .irp i, EACH_ROW
        OP_MEMORY pshufb, ROW(\bank,\i), ROW(\bank,\i), SHUFFLE(\i)
        OP aesenclast, ROW(\bank,\i), ROW(\bank,\i), \scratch
    .endr
.endm

.macro ROUND from, to, kind
    ADD_ROUND_CONSTANT \from, \kind
    SHIFT_AND_SUB_BYTES \from, \to
    MIX_BYTES \from, \to
.endm

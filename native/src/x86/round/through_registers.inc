/* ROUND_IN_MEMORY of layout/rows_in_turn.inc, for a round that works only on banks. */

/*
 * A round on the eight frame slots from `slot` on. Overwrites both banks, and whatever ROUND does.
 */
.macro ROUND_IN_MEMORY slot, kind
    .irp i, BY_THREES
        LOAD STATE(\i), FRAME+SLOT*(\slot+\i)
    .endr
    ROUND STATE_BANK, SPARE_BANK, \kind
    .irp i, BY_THREES
        STORE FRAME+SLOT*(\slot+\i), SPARE(\i)
    .endr
.endm

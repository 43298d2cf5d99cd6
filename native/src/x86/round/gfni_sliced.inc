/*
 * What layout/sliced.inc needs from the round, for GFNI.
 *
 * Needs gfni_in_turn.inc on 512 bits, and gfni.inc on 256 bits.
 */
.macro SLICED_STEPS kind
#if SLOT == 64
    RUN_STEPS STEPS_IN_BANKS, STATE_BANK, SPARE_BANK, \kind
    .irp i, EACH_ROW
        STEP_PUT (8+\i), \i
    .endr
#else
    RUN_STEPS STEPS_IN_MEMORY, STATE_BANK, SPARE_BANK, \kind
#endif
.endm

.macro BEFORE_SLICED_STEPS
#if SLOT == 64
    BEFORE_TURNS
#endif
.endm

/* GFNI leaves every byte in its place. */
.macro RESTORE_SET_ORDER x
.endm

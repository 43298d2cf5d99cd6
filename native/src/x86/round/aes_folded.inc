/*
 * The round of layout/folded.inc with aesenclast, by circuits/folded.def. Four aesenclast
 * instructions cover the whole state.
 *
 * Needs aes.inc, and from ordered/ STEPS_FOLDED and, for a folded wide P, STEPS_FOLDED_WIDE.
 */
#define CIRCUIT "circuits/folded.def"
#include "aes_keys.inc"

#define FOLDED_KEY_RULE AES_KEY_BYTE
#define FOLDED_SHUFFLES 0, 1, 2, 3

.macro FOLDED_ROUND steps=STEPS_FOLDED
    .set .Ltable_slot, SLOT
    RUN_STEPS \steps, STATE_BANK, SPARE_BANK, P_AND_Q
.endm

.macro FOLDED_WIDE_ROUND
    FOLDED_ROUND STEPS_FOLDED_WIDE
.endm

/* Exchanges rows i and i + 4 of a value. */
.macro STEP_SWAP d, a
    OTHER_ROW \d, \a
.endm

/* Exchanges the two halves of a register, for layout/folded_wide_p.inc. */
.macro STEP_EXCHANGE d, a
    OP perm2i128, \d, \a, \a, 1
.endm

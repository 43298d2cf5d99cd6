/*
 * What layout/sliced.inc needs from the round, for aesenclast. A vector has one byte of a state, so
 * one key serves a row in every column and round, and the layout adds the round constant itself.
 *
 * Needs aes.inc, whose STEP_SUB_BYTES it replaces.
 */
.purgem STEP_SUB_BYTES
.macro STEP_SUB_BYTES d, a, row
    OP_MEMORY aesenclast, REGISTER(\d), REGISTER(\a), rip+aes_sliced_keys+SHARED_SLOT*(8*.Lstep_kind+\row)
.endm

.macro SLICED_STEPS kind
    RUN_STEPS STEPS_IN_MEMORY, STATE_BANK, SPARE_BANK, \kind
.endm

.macro BEFORE_SLICED_STEPS
.endm

/*
 * The ShiftRows in aesenclast only moves the messages within the set, and four of them cancel. So
 * 10 or 14 rounds move the messages as two do, and this shuffle is two more.
 */
TABLE two_shift_rows
    VECTOR_OF .byte, ((.Lat+8*(.Lat&1))&15)

.macro RESTORE_SET_ORDER x
    OP_MEMORY pshufb, \x, \x, rip+two_shift_rows
.endm

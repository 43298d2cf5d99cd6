/*
 * The round for batches on 512 bits, by circuits/ternary.def. It has fewer instructions than the
 * round of gfni_ternary.inc, but a longer chain of them. So it serves only where rounds of P and Q
 * take turns, and each hides the other's latency.
 *
 * Needs gfni_ternary.inc, and STEPS_IN_BANKS from ordered/.
 */
#include "gfni_steps.inc"

#define ALL_TWOS 24

TABLE all_twos
    .fill 8, 1, 2

/* Loads the two constants of the round, into registers 24 and 25. */
.macro BEFORE_TURNS
    RESOLVE EMIT_LOAD, pbroadcastq, ALL_TWOS, 0, 0, rip+all_twos
    LOAD_MATRICES 1
.endm

.macro STEP_TIMES_2 d, a
    OP gf2p8mulb, REGISTER(\d), REGISTER(\a), ALL_TWOS
.endm

.macro STEP_XOR3 d, a, b, c
    .if \d != \a
        COPY REGISTER(\d), REGISTER(\a)
    .endif
    VXOR3 REGISTER(\d), REGISTER(\b), REGISTER(\c)
.endm

/* A round from the bank `from` to the bank `to`. Overwrites `from`, and registers 28 and 29. */
.macro ROUND_IN_TURN from, to, kind
    RUN_STEPS STEPS_IN_BANKS, \from, \to, \kind
.endm

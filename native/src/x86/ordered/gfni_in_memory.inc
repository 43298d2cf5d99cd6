/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round gfni_in_memory`. round/steps.inc explains the steps.
 *
 * The order was not timed. It puts the longest chains first, and needs few copies.
 */
.macro STEPS_IN_MEMORY
    STEP_FETCH 3, row=0
    STEP_FETCH 0, row=2
    STEP_FETCH 2, row=6
    STEP_FETCH 1, row=4
    STEP_SUB_BYTES 4, 3, row=0
    STEP_SUB_BYTES 11, 2, row=6
    STEP_SUB_BYTES 0, 0, row=2
    STEP_SUB_BYTES 2, 1, row=4
    STEP_FETCH 1, row=5
    STEP_FETCH 5, row=1
    STEP_FETCH 3, row=3
    STEP_SUB_BYTES 1, 1, row=5
    STEP_SUB_BYTES 12, 5, row=1
    STEP_SUB_BYTES 9, 3, row=3
    STEP_FETCH 3, row=7
    STEP_SUB_BYTES 3, 3, row=7
    STEP_XOR 8, 0, 4
    STEP_XOR 0, 11, 2
    STEP_XOR 2, 2, 4
    STEP_XOR 5, 12, 1
    STEP_XOR 1, 9, 1
    STEP_XOR 7, 8, 0
    STEP_TIMES_2 6, 5
    STEP_TIMES_2 4, 7
    STEP_XOR 13, 5, 8
    STEP_TIMES_2 0, 0
    STEP_XOR 10, 2, 1
    STEP_XOR 8, 12, 3
    STEP_XOR 3, 8, 1
    STEP_TIMES_2 5, 10
    STEP_TIMES_2 1, 2
    STEP_XOR 2, 2, 8
    STEP_XOR 8, 13, 8
    STEP_TIMES_2 3, 3
    STEP_XOR 11, 11, 2
    STEP_XOR 0, 0, 12
    STEP_XOR 10, 4, 10
    STEP_XOR 8, 6, 8
    STEP_XOR 5, 5, 11
    STEP_TIMES_2 11, 6
    STEP_TIMES_2 6, 4
    STEP_XOR 4, 10, 8
    STEP_XOR 1, 1, 8
    STEP_TIMES_2 12, 0
    STEP_XOR 8, 4, 3
    STEP_TIMES_2 3, 5
    STEP_TIMES_2 1, 1
    STEP_XOR 0, 0, 4
    STEP_XOR 0, 0, 11
    STEP_TIMES_2 11, 8
    STEP_XOR 6, 6, 13
    STEP_XOR 5, 5, 12
    STEP_XOR 0, 0, 3
    STEP_XOR 3, 3, 9
    STEP_XOR 9, 6, 7
    STEP_XOR 1, 1, 5
    STEP_XOR 5, 5, 11
    STEP_XOR 4, 1, 4
    STEP_XOR 3, 9, 3
    STEP_XOR 7, 0, 11
    STEP_XOR 2, 2, 11
    STEP_XOR 7, 7, 10
    STEP_XOR 4, 4, 9
    STEP_XOR 6, 6, 5
    STEP_XOR 5, 5, 8
    STEP_XOR 2, 2, 3
    STEP_PUT 7, row=3
    STEP_PUT 6, row=0
    STEP_PUT 5, row=4
    STEP_PUT 4, row=6
    STEP_PUT 3, row=7
    STEP_PUT 2, row=1
    STEP_PUT 1, row=2
    STEP_PUT 0, row=5
.endm

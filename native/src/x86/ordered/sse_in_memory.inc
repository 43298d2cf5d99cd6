/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round sse_in_memory`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_IN_MEMORY
    STEP_FETCH 12, row=6
    STEP_FETCH 13, row=4
    STEP_FETCH 8, row=5
    STEP_SUB_BYTES 13, 13, row=4
    STEP_SUB_BYTES 12, 12, row=6
    STEP_FETCH 0, row=0
    STEP_FETCH 7, row=1
    STEP_SUB_BYTES 7, 7, row=1
    STEP_FETCH 3, row=2
    STEP_SUB_BYTES 8, 8, row=5
    STEP_SUB_BYTES 0, 0, row=0
    STEP_SUB_BYTES 3, 3, row=2
    STEP_XOR 3, 3, 0
    STEP_FETCH 11, row=3
    STEP_XOR 0, 0, 13
    STEP_SUB_BYTES 11, 11, row=3
    STEP_XOR 13, 13, 12
    STEP_FETCH 10, row=7
    STEP_XOR 4, 3, 13
    STEP_SUB_BYTES 10, 10, row=7
    STEP_XOR 5, 8, 7
    STEP_REDUCE 2, 5
    STEP_REDUCE 1, 4
    STEP_REDUCE 6, 13
    STEP_SHIFT_LEFT 13, 13
    STEP_XOR 8, 8, 11
    STEP_XOR 9, 8, 0
    STEP_XOR 13, 13, 7
    STEP_XOR 13, 13, 6
    STEP_SHIFT_LEFT 15, 4
    STEP_XOR 15, 15, 1
    STEP_REDUCE 1, 15
    STEP_XOR 3, 3, 5
    STEP_XOR 1, 1, 3
    STEP_REDUCE 6, 9
    STEP_SHIFT_LEFT 5, 5
    STEP_XOR 10, 10, 7
    STEP_XOR 8, 8, 10
    STEP_XOR 3, 3, 10
    STEP_XOR 12, 12, 6
    STEP_REDUCE 7, 0
    STEP_XOR 5, 5, 2
    STEP_REDUCE 2, 5
    STEP_XOR 10, 10, 0
    STEP_SHIFT_LEFT 6, 9
    STEP_SHIFT_LEFT 0, 0
    STEP_XOR 0, 0, 7
    STEP_XOR 3, 3, 5
    STEP_XOR 0, 0, 3
    STEP_REDUCE 7, 13
    STEP_XOR 6, 6, 12
    STEP_REDUCE 12, 0
    STEP_XOR 6, 6, 10
    STEP_REDUCE 14, 8
    STEP_SHIFT_LEFT 5, 5
    STEP_XOR 2, 2, 13
    STEP_SHIFT_LEFT 0, 0
    STEP_SHIFT_LEFT 13, 13
    STEP_XOR 9, 9, 15
    STEP_SHIFT_LEFT 15, 15
    STEP_XOR 1, 1, 15
    STEP_SHIFT_LEFT 8, 8
    STEP_XOR 8, 8, 14
    STEP_XOR 2, 2, 5
    STEP_XOR 3, 3, 9
    STEP_XOR 8, 8, 3
    STEP_SHIFT_LEFT 5, 8
    STEP_XOR 7, 7, 6
    STEP_XOR 7, 7, 13
    STEP_XOR 0, 0, 7
    STEP_REDUCE 13, 6
    STEP_XOR 0, 0, 12
    STEP_XOR 4, 4, 1
    STEP_REDUCE 12, 8
    STEP_SHIFT_LEFT 6, 6
    STEP_XOR 6, 6, 13
    STEP_XOR 2, 2, 6
    STEP_XOR 5, 5, 12
    STEP_XOR 7, 7, 5
    STEP_XOR 6, 6, 4
    STEP_XOR 6, 6, 11
    STEP_PUT 6, row=7
    STEP_XOR 2, 2, 3
    STEP_XOR 6, 6, 5
    STEP_XOR 6, 6, 10
    STEP_XOR 5, 5, 2
    STEP_XOR 5, 5, 9
    STEP_XOR 8, 8, 7
    STEP_PUT 8, row=4
    STEP_XOR 1, 1, 7
    STEP_XOR 3, 3, 0
    STEP_PUT 6, row=1
    STEP_PUT 5, row=3
    STEP_XOR 3, 3, 4
    STEP_PUT 3, row=6
    STEP_PUT 2, row=5
    STEP_PUT 1, row=0
    STEP_PUT 0, row=2
.endm

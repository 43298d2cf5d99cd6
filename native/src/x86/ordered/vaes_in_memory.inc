/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round vaes_in_memory`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_IN_MEMORY
    STEP_FETCH 1, row=1
    STEP_FETCH 0, row=4
    STEP_FETCH 2, row=5
    STEP_SUB_BYTES 3, 2, row=5
    STEP_SUB_BYTES 13, 1, row=1
    STEP_FETCH 1, row=0
    STEP_FETCH 6, row=2
    STEP_FETCH 2, row=6
    STEP_SUB_BYTES 7, 2, row=6
    STEP_SUB_BYTES 9, 1, row=0
    STEP_SUB_BYTES 0, 0, row=4
    STEP_XOR 1, 0, 9
    STEP_XOR 2, 7, 0
    STEP_SHIFT_LEFT 8, 2
    STEP_FETCH 4, row=3
    STEP_XOR 0, 13, 3
    STEP_SHIFT_LEFT 5, 0
    STEP_SUB_BYTES 6, 6, row=2
    STEP_XOR 9, 6, 9
    STEP_SUB_BYTES 6, 4, row=3
    STEP_XOR 10, 6, 3
    STEP_FETCH 4, row=7
    STEP_XOR 3, 1, 10
    STEP_LOAD_1B 12
    STEP_REDUCE 11, 2, 12
    STEP_SUB_BYTES 4, 4, row=7
    STEP_XOR 4, 13, 4
    STEP_XOR 14, 4, 10
    STEP_REDUCE 10, 3, 12
    STEP_XOR 7, 7, 10
    STEP_REDUCE 15, 0, 12
    STEP_REDUCE 10, 14, 12
    STEP_XOR 15, 5, 15
    STEP_REDUCE 5, 15, 12
    STEP_XOR 8, 8, 13
    STEP_XOR 8, 8, 11
    STEP_REDUCE 13, 1, 12
    STEP_XOR 2, 9, 2
    STEP_REDUCE 11, 2, 12
    STEP_SHIFT_LEFT 14, 14
    STEP_XOR 10, 10, 14
    STEP_XOR 14, 0, 9
    STEP_SHIFT_LEFT 0, 3
    STEP_XOR 9, 4, 15
    STEP_XOR 9, 14, 9
    STEP_XOR 0, 0, 7
    STEP_XOR 4, 1, 4
    STEP_XOR 0, 4, 0
    STEP_SHIFT_LEFT 7, 2
    STEP_XOR 11, 7, 11
    STEP_SHIFT_LEFT 7, 11
    STEP_XOR 3, 11, 3
    STEP_REDUCE 11, 11, 12
    STEP_SHIFT_LEFT 1, 1
    STEP_XOR 1, 1, 13
    STEP_XOR 13, 1, 9
    STEP_REDUCE 1, 13, 12
    STEP_XOR 7, 7, 14
    STEP_XOR 7, 7, 11
    STEP_REDUCE 14, 0, 12
    STEP_XOR 2, 7, 2
    STEP_XOR 11, 3, 9
    STEP_REDUCE 9, 8, 12
    STEP_XOR 5, 8, 5
    STEP_XOR 9, 9, 0
    STEP_XOR 5, 11, 5
    STEP_XOR 6, 6, 2
    STEP_SHIFT_LEFT 15, 15
    STEP_XOR 5, 5, 15
    STEP_XOR 10, 11, 10
    STEP_REDUCE 12, 10, 12
    STEP_SHIFT_LEFT 0, 0
    STEP_XOR 0, 0, 14
    STEP_XOR 5, 5, 0
    STEP_SHIFT_LEFT 8, 8
    STEP_SHIFT_LEFT 13, 13
    STEP_XOR 1, 1, 13
    STEP_XOR 9, 8, 9
    STEP_XOR 1, 1, 9
    STEP_PUT 5, row=5
    STEP_XOR 8, 1, 2
    STEP_SHIFT_LEFT 2, 10
    STEP_XOR 2, 2, 12
    STEP_XOR 8, 8, 11
    STEP_XOR 9, 9, 2
    STEP_XOR 10, 9, 10
    STEP_PUT 10, row=4
    STEP_XOR 7, 7, 9
    STEP_PUT 8, row=6
    STEP_PUT 7, row=0
    STEP_XOR 0, 0, 6
    STEP_PUT 0, row=7
    STEP_XOR 3, 3, 5
    STEP_XOR 0, 0, 4
    STEP_XOR 3, 3, 2
    STEP_PUT 3, row=3
    STEP_XOR 0, 0, 2
    STEP_PUT 1, row=2
    STEP_PUT 0, row=1
.endm

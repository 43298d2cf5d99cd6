/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round avx_in_memory`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_IN_MEMORY
    STEP_FETCH 0, row=6
    STEP_SUB_BYTES 9, 0, row=6
    STEP_FETCH 2, row=4
    STEP_FETCH 3, row=2
    STEP_FETCH 1, row=0
    STEP_LOAD_1B 0
    STEP_SUB_BYTES 7, 2, row=4
    STEP_FETCH 2, row=1
    STEP_SUB_BYTES 6, 1, row=0
    STEP_FETCH 1, row=5
    STEP_SUB_BYTES 1, 1, row=5
    STEP_XOR 13, 7, 6
    STEP_SUB_BYTES 12, 2, row=1
    STEP_XOR 5, 12, 1
    STEP_REDUCE 8, 5, 0
    STEP_FETCH 2, row=3
    STEP_SUB_BYTES 4, 3, row=2
    STEP_SUB_BYTES 2, 2, row=3
    STEP_SHIFT_LEFT 3, 5
    STEP_XOR 3, 3, 8
    STEP_XOR 1, 2, 1
    STEP_XOR 10, 9, 7
    STEP_XOR 7, 4, 6
    STEP_XOR 11, 7, 10
    STEP_SHIFT_LEFT 4, 11
    STEP_FETCH 8, row=7
    STEP_REDUCE 6, 10, 0
    STEP_SUB_BYTES 8, 8, row=7
    STEP_XOR 8, 12, 8
    STEP_XOR 6, 6, 12
    STEP_XOR 15, 8, 1
    STEP_SHIFT_LEFT 12, 10
    STEP_XOR 10, 5, 7
    STEP_XOR 5, 8, 3
    STEP_XOR 5, 10, 5
    STEP_REDUCE 7, 3, 0
    STEP_REDUCE 14, 11, 0
    STEP_XOR 4, 4, 14
    STEP_SHIFT_LEFT 14, 4
    STEP_SHIFT_LEFT 3, 3
    STEP_XOR 12, 6, 12
    STEP_XOR 1, 13, 1
    STEP_XOR 6, 4, 1
    STEP_XOR 8, 13, 8
    STEP_REDUCE 4, 4, 0
    STEP_XOR 4, 4, 14
    STEP_XOR 4, 4, 10
    STEP_XOR 10, 3, 7
    STEP_REDUCE 14, 12, 0
    STEP_REDUCE 7, 15, 0
    STEP_SHIFT_LEFT 3, 13
    STEP_REDUCE 13, 13, 0
    STEP_XOR 3, 3, 13
    STEP_SHIFT_LEFT 13, 1
    STEP_REDUCE 1, 1, 0
    STEP_XOR 1, 1, 8
    STEP_XOR 9, 9, 13
    STEP_XOR 1, 1, 9
    STEP_REDUCE 13, 1, 0
    STEP_SHIFT_LEFT 9, 12
    STEP_XOR 9, 9, 14
    STEP_XOR 14, 3, 5
    STEP_SHIFT_LEFT 3, 14
    STEP_XOR 5, 6, 5
    STEP_XOR 12, 5, 12
    STEP_REDUCE 14, 14, 0
    STEP_SHIFT_LEFT 15, 15
    STEP_XOR 9, 1, 9
    STEP_XOR 7, 7, 15
    STEP_XOR 7, 5, 7
    STEP_REDUCE 15, 7, 0
    STEP_SHIFT_LEFT 0, 7
    STEP_XOR 0, 0, 15
    STEP_XOR 3, 3, 14
    STEP_XOR 3, 3, 9
    STEP_XOR 9, 9, 0
    STEP_XOR 11, 4, 11
    STEP_XOR 2, 11, 2
    STEP_SHIFT_LEFT 1, 1
    STEP_XOR 1, 1, 13
    STEP_XOR 2, 1, 2
    STEP_XOR 7, 9, 7
    STEP_XOR 10, 10, 12
    STEP_XOR 5, 5, 11
    STEP_XOR 1, 1, 10
    STEP_XOR 8, 2, 8
    STEP_XOR 8, 8, 0
    STEP_XOR 4, 4, 9
    STEP_PUT 8, row=1
    STEP_PUT 7, row=4
    STEP_XOR 0, 0, 6
    STEP_XOR 5, 5, 3
    STEP_PUT 5, row=6
    STEP_PUT 4, row=0
    STEP_PUT 3, row=2
    STEP_PUT 2, row=7
    STEP_PUT 1, row=5
    STEP_XOR 0, 0, 1
    STEP_PUT 0, row=3
.endm

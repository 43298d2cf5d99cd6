/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round vaes`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_IN_BANKS
    STEP_SHIFT 8, 6, row=6
    STEP_SHIFT 10, 0, row=0
    STEP_SHIFT 4, 4, row=4
    STEP_SUB_BYTES 6, 4, row=4
    STEP_SHIFT 9, 2, row=2
    STEP_SHIFT 0, 5, row=5
    STEP_SUB_BYTES 8, 8, row=6
    STEP_SUB_BYTES 5, 10, row=0
    STEP_SHIFT 1, 1, row=1
    STEP_SUB_BYTES 4, 1, row=1
    STEP_SHIFT 2, 3, row=3
    STEP_SUB_BYTES 1, 9, row=2
    STEP_SUB_BYTES 9, 0, row=5
    STEP_SHIFT 7, 7, row=7
    STEP_SUB_BYTES 3, 7, row=7
    STEP_SUB_BYTES 13, 2, row=3
    STEP_XOR 0, 13, 9
    STEP_XOR 7, 1, 5
    STEP_XOR 10, 8, 6
    STEP_XOR 11, 7, 10
    STEP_SHIFT_LEFT 2, 11
    STEP_XOR 1, 4, 3
    STEP_XOR 3, 6, 5
    STEP_SHIFT_LEFT 5, 10
    STEP_LOAD_1B 6
    STEP_REDUCE 10, 10, 6
    STEP_XOR 12, 4, 9
    STEP_XOR 5, 5, 4
    STEP_XOR 9, 3, 0
    STEP_REDUCE 4, 11, 6
    STEP_XOR 4, 2, 4
    STEP_XOR 2, 12, 7
    STEP_REDUCE 14, 12, 6
    STEP_XOR 7, 3, 1
    STEP_XOR 15, 1, 0
    STEP_SHIFT_LEFT 0, 9
    STEP_SHIFT_LEFT 12, 12
    STEP_XOR 12, 12, 14
    STEP_REDUCE 14, 3, 6
    STEP_SHIFT_LEFT 3, 3
    STEP_XOR 14, 3, 14
    STEP_XOR 3, 4, 9
    STEP_XOR 10, 5, 10
    STEP_XOR 1, 1, 2
    STEP_SHIFT_LEFT 5, 15
    STEP_XOR 1, 12, 1
    STEP_XOR 14, 14, 1
    STEP_REDUCE 15, 15, 6
    STEP_XOR 5, 5, 15
    STEP_XOR 1, 3, 1
    STEP_REDUCE 15, 4, 6
    STEP_XOR 2, 2, 15
    STEP_XOR 0, 0, 7
    STEP_REDUCE 9, 9, 6
    STEP_XOR 8, 8, 9
    STEP_XOR 9, 0, 8
    STEP_SHIFT_LEFT 8, 4
    STEP_XOR 0, 1, 5
    STEP_SHIFT_LEFT 5, 0
    STEP_REDUCE 15, 0, 6
    STEP_REDUCE 4, 10, 6
    STEP_XOR 4, 4, 9
    STEP_XOR 15, 5, 15
    STEP_SHIFT_LEFT 5, 14
    STEP_XOR 8, 2, 8
    STEP_SHIFT_LEFT 2, 10
    STEP_XOR 7, 7, 15
    STEP_XOR 2, 2, 4
    STEP_XOR 4, 2, 15
    STEP_XOR 3, 3, 15
    STEP_XOR 11, 8, 11
    STEP_REDUCE 14, 14, 6
    STEP_XOR 5, 5, 14
    STEP_REDUCE 14, 9, 6
    STEP_SHIFT_LEFT 9, 9
    STEP_XOR 9, 9, 14
    STEP_REDUCE 6, 12, 6
    STEP_XOR 10, 1, 10
    STEP_XOR 13, 13, 11
    STEP_SHIFT_LEFT 12, 12
    STEP_XOR 8, 8, 4
    STEP_XOR 15, 9, 13
    STEP_XOR 6, 6, 12
    STEP_XOR 1, 1, 11
    STEP_XOR 6, 6, 10
    STEP_XOR 13, 6, 9
    STEP_XOR 12, 4, 0
    STEP_XOR 10, 5, 2
    STEP_XOR 14, 1, 10
    STEP_XOR 11, 3, 13
    STEP_XOR 9, 7, 15
.endm

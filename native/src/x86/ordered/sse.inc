/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round sse`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_IN_BANKS
    STEP_SHIFT 0, 0, row=0
    STEP_SHIFT 4, 4, row=4
    STEP_SUB_BYTES 0, 0, row=0
    STEP_SHIFT 6, 6, row=6
    STEP_SHIFT 5, 5, row=5
    STEP_SUB_BYTES 6, 6, row=6
    STEP_SUB_BYTES 4, 4, row=4
    STEP_SUB_BYTES 5, 5, row=5
    STEP_SHIFT 2, 2, row=2
    STEP_SUB_BYTES 2, 2, row=2
    STEP_XOR 2, 2, 0
    STEP_SHIFT 1, 1, row=1
    STEP_SUB_BYTES 1, 1, row=1
    STEP_SHIFT 7, 7, row=7
    STEP_SUB_BYTES 7, 7, row=7
    STEP_SHIFT 3, 3, row=3
    STEP_XOR 0, 0, 4
    STEP_XOR 4, 4, 6
    STEP_XOR 13, 5, 1
    STEP_REDUCE 8, 4
    STEP_SUB_BYTES 3, 3, row=3
    STEP_XOR 5, 5, 3
    STEP_XOR 7, 7, 1
    STEP_XOR 14, 4, 2
    STEP_SHIFT_LEFT 4, 4
    STEP_XOR 4, 4, 8
    STEP_XOR 9, 7, 0
    STEP_XOR 4, 4, 1
    STEP_SHIFT_LEFT 1, 14
    STEP_REDUCE 8, 14
    STEP_REDUCE 10, 0
    STEP_XOR 1, 1, 8
    STEP_REDUCE 8, 1
    STEP_XOR 11, 5, 0
    STEP_SHIFT_LEFT 15, 11
    STEP_REDUCE 12, 11
    STEP_XOR 15, 15, 12
    STEP_XOR 5, 5, 7
    STEP_XOR 6, 6, 9
    STEP_XOR 2, 2, 13
    STEP_XOR 7, 7, 2
    STEP_XOR 15, 15, 6
    STEP_REDUCE 6, 13
    STEP_REDUCE 12, 5
    STEP_SHIFT_LEFT 5, 5
    STEP_SHIFT_LEFT 0, 0
    STEP_XOR 0, 0, 10
    STEP_SHIFT_LEFT 13, 13
    STEP_XOR 13, 13, 6
    STEP_XOR 11, 11, 1
    STEP_XOR 7, 7, 13
    STEP_XOR 0, 0, 7
    STEP_REDUCE 10, 0
    STEP_SHIFT_LEFT 1, 1
    STEP_SHIFT_LEFT 6, 4
    STEP_XOR 8, 8, 2
    STEP_XOR 8, 8, 1
    STEP_XOR 12, 12, 5
    STEP_XOR 7, 7, 11
    STEP_XOR 12, 12, 7
    STEP_REDUCE 2, 12
    STEP_XOR 14, 14, 8
    STEP_REDUCE 5, 4
    STEP_XOR 6, 6, 15
    STEP_SHIFT_LEFT 1, 12
    STEP_SHIFT_LEFT 0, 0
    STEP_XOR 6, 6, 5
    STEP_REDUCE 5, 13
    STEP_XOR 10, 10, 6
    STEP_XOR 1, 1, 2
    STEP_REDUCE 2, 15
    STEP_XOR 6, 6, 1
    STEP_XOR 8, 8, 6
    STEP_XOR 12, 12, 6
    STEP_SHIFT_LEFT 15, 15
    STEP_XOR 9, 9, 1
    STEP_SHIFT_LEFT 13, 13
    STEP_XOR 4, 4, 7
    STEP_XOR 13, 13, 5
    STEP_XOR 13, 13, 4
    STEP_XOR 15, 15, 2
    STEP_XOR 13, 13, 15
    STEP_XOR 11, 11, 1
    STEP_XOR 10, 10, 0
    STEP_XOR 15, 15, 14
    STEP_XOR 15, 15, 3
    STEP_XOR 11, 11, 13
    STEP_XOR 14, 14, 7
    STEP_XOR 14, 14, 10
    STEP_XOR 9, 9, 15
.endm

/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round avx`. round/steps.inc explains the steps.
 *
 * The order was timed on an AMD Zen 2, which runs this round by default.
 */
.macro STEPS_IN_BANKS
    STEP_SHIFT 12, 0, row=0
    STEP_SHIFT 0, 6, row=6
    STEP_SHIFT 4, 4, row=4
    STEP_SHIFT 6, 1, row=1
    STEP_SUB_BYTES 1, 0, row=6
    STEP_SUB_BYTES 11, 4, row=4
    STEP_SHIFT 0, 5, row=5
    STEP_SHIFT 5, 2, row=2
    STEP_SUB_BYTES 2, 12, row=0
    STEP_SHIFT 4, 3, row=3
    STEP_XOR 12, 11, 1
    STEP_SUB_BYTES 5, 5, row=2
    STEP_SHIFT 3, 7, row=7
    STEP_SUB_BYTES 7, 0, row=5
    STEP_LOAD_1B 8
    STEP_SUB_BYTES 0, 6, row=1
    STEP_XOR 9, 2, 5
    STEP_SHIFT_LEFT 5, 12
    STEP_XOR 6, 12, 9
    STEP_SUB_BYTES 13, 4, row=3
    STEP_SUB_BYTES 4, 3, row=7
    STEP_XOR 14, 2, 11
    STEP_XOR 3, 7, 13
    STEP_XOR 2, 4, 0
    STEP_XOR 7, 7, 0
    STEP_REDUCE 11, 7, 8
    STEP_XOR 10, 3, 2
    STEP_SHIFT_LEFT 15, 6
    STEP_REDUCE 4, 14, 8
    STEP_REDUCE 12, 12, 8
    STEP_XOR 5, 5, 12
    STEP_SHIFT_LEFT 12, 7
    STEP_XOR 11, 12, 11
    STEP_XOR 12, 5, 0
    STEP_XOR 3, 3, 14
    STEP_REDUCE 5, 6, 8
    STEP_SHIFT_LEFT 0, 14
    STEP_XOR 5, 15, 5
    STEP_XOR 7, 9, 7
    STEP_REDUCE 9, 3, 8
    STEP_XOR 0, 0, 4
    STEP_REDUCE 15, 5, 8
    STEP_SHIFT_LEFT 4, 3
    STEP_XOR 3, 3, 5
    STEP_XOR 14, 2, 14
    STEP_XOR 1, 14, 1
    STEP_XOR 9, 4, 9
    STEP_XOR 2, 7, 2
    STEP_SHIFT_LEFT 4, 10
    STEP_XOR 1, 1, 9
    STEP_XOR 2, 2, 11
    STEP_XOR 9, 2, 0
    STEP_XOR 2, 2, 3
    STEP_SHIFT_LEFT 5, 5
    STEP_XOR 0, 5, 15
    STEP_REDUCE 10, 10, 8
    STEP_REDUCE 15, 12, 8
    STEP_REDUCE 5, 11, 8
    STEP_XOR 7, 7, 0
    STEP_SHIFT_LEFT 0, 12
    STEP_SHIFT_LEFT 11, 11
    STEP_XOR 10, 4, 10
    STEP_XOR 4, 10, 2
    STEP_XOR 5, 11, 5
    STEP_XOR 15, 0, 15
    STEP_SHIFT_LEFT 10, 1
    STEP_XOR 15, 15, 1
    STEP_XOR 11, 2, 12
    STEP_XOR 12, 5, 11
    STEP_REDUCE 0, 1, 8
    STEP_XOR 1, 10, 0
    STEP_SHIFT_LEFT 10, 9
    STEP_REDUCE 9, 9, 8
    STEP_SHIFT_LEFT 0, 4
    STEP_XOR 5, 10, 9
    STEP_REDUCE 10, 4, 8
    STEP_XOR 11, 0, 10
    STEP_XOR 10, 5, 15
    STEP_XOR 0, 10, 2
    STEP_XOR 5, 6, 7
    STEP_XOR 2, 13, 1
    STEP_XOR 13, 12, 1
    STEP_XOR 1, 11, 15
    STEP_XOR 8, 1, 7
    STEP_XOR 7, 11, 13
    STEP_XOR 15, 2, 5
    STEP_XOR 9, 11, 14
    STEP_XOR 9, 15, 9
    STEP_XOR 14, 0, 5
    STEP_XOR 11, 7, 3
    STEP_XOR 12, 1, 4
.endm

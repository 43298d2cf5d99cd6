/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round halves`. round/steps.inc explains the steps.
 *
 * The order was timed on an AMD Zen 2, which runs this round by default.
 */
.macro STEPS_IN_BANKS
    STEP_SHIFT 11, 2, row=2
    STEP_SHIFT 10, 5, row=5
    STEP_SHIFT 5, 0, row=0
    STEP_SHIFT 15, 7, row=7
    STEP_SHIFT 7, 4, row=4
    STEP_SHIFT 6, 6, row=6
    STEP_SHIFT 4, 1, row=1
    STEP_SUB_LOWER 9, 6, row=6
    STEP_UPPER 13, 11
    STEP_UPPER 6, 6
    STEP_UPPER 2, 7
    STEP_UPPER 1, 5
    STEP_SUB_UPPER 12, 2, row=4
    STEP_UPPER 8, 10
    STEP_SUB_LOWER 7, 7, row=4
    STEP_SUB_LOWER 2, 4, row=1
    STEP_SUB_LOWER 0, 11, row=2
    STEP_JOIN 12, 7, 12
    STEP_SUB_UPPER 6, 6, row=6
    STEP_UPPER 11, 4
    STEP_SHIFT 4, 3, row=3
    STEP_SUB_UPPER 14, 11, row=1
    STEP_SUB_UPPER 7, 1, row=0
    STEP_UPPER 11, 15
    STEP_SUB_LOWER 1, 5, row=0
    STEP_UPPER 3, 4
    STEP_SUB_UPPER 5, 8, row=5
    STEP_LOAD_1B 8
    STEP_SUB_UPPER 13, 13, row=2
    STEP_SUB_LOWER 10, 10, row=5
    STEP_JOIN 9, 9, 6
    STEP_JOIN 1, 1, 7
    STEP_SUB_UPPER 7, 3, row=3
    STEP_SUB_LOWER 3, 15, row=7
    STEP_SUB_UPPER 6, 11, row=7
    STEP_JOIN 11, 10, 5
    STEP_JOIN 5, 2, 14
    STEP_JOIN 10, 0, 13
    STEP_XOR 13, 11, 5
    STEP_XOR 14, 12, 9
    STEP_XOR 0, 1, 10
    STEP_SUB_LOWER 15, 4, row=3
    STEP_XOR 2, 14, 0
    STEP_XOR 4, 1, 12
    STEP_JOIN 1, 15, 7
    STEP_SHIFT_LEFT 10, 2
    STEP_JOIN 7, 3, 6
    STEP_REDUCE 3, 2, 8
    STEP_XOR 3, 10, 3
    STEP_SHIFT_LEFT 6, 14
    STEP_SHIFT_LEFT 15, 13
    STEP_XOR 12, 11, 1
    STEP_XOR 7, 7, 5
    STEP_REDUCE 10, 13, 8
    STEP_XOR 15, 15, 10
    STEP_REDUCE 10, 14, 8
    STEP_XOR 10, 6, 10
    STEP_XOR 5, 10, 5
    STEP_XOR 10, 12, 4
    STEP_SHIFT_LEFT 14, 4
    STEP_REDUCE 11, 10, 8
    STEP_XOR 0, 0, 13
    STEP_XOR 13, 7, 4
    STEP_XOR 6, 0, 7
    STEP_REDUCE 4, 4, 8
    STEP_XOR 7, 12, 7
    STEP_XOR 14, 14, 4
    STEP_REDUCE 12, 7, 8
    STEP_XOR 6, 6, 15
    STEP_SHIFT_LEFT 4, 10
    STEP_XOR 4, 4, 11
    STEP_XOR 9, 13, 9
    STEP_XOR 11, 9, 4
    STEP_SHIFT_LEFT 4, 7
    STEP_XOR 9, 10, 3
    STEP_XOR 4, 4, 12
    STEP_REDUCE 12, 5, 8
    STEP_REDUCE 10, 3, 8
    STEP_XOR 7, 6, 9
    STEP_XOR 4, 4, 7
    STEP_XOR 14, 6, 14
    STEP_REDUCE 6, 15, 8
    STEP_SHIFT_LEFT 15, 15
    STEP_XOR 15, 15, 6
    STEP_SHIFT_LEFT 6, 5
    STEP_XOR 6, 6, 12
    STEP_SHIFT_LEFT 12, 3
    STEP_XOR 12, 12, 10
    STEP_REDUCE 3, 14, 8
    STEP_SHIFT_LEFT 10, 11
    STEP_XOR 5, 7, 5
    STEP_XOR 5, 15, 5
    STEP_SHIFT_LEFT 14, 14
    STEP_REDUCE 15, 11, 8
    STEP_XOR 15, 10, 15
    STEP_XOR 11, 6, 11
    STEP_XOR 6, 14, 3
    STEP_XOR 10, 6, 11
    STEP_SHIFT_LEFT 6, 4
    STEP_XOR 3, 0, 12
    STEP_REDUCE 0, 4, 8
    STEP_XOR 0, 6, 0
    STEP_XOR 14, 2, 3
    STEP_XOR 8, 0, 13
    STEP_XOR 6, 1, 15
    STEP_XOR 13, 5, 15
    STEP_XOR 5, 10, 7
    STEP_XOR 1, 0, 13
    STEP_XOR 15, 6, 14
    STEP_XOR 0, 0, 11
    STEP_XOR 11, 1, 9
    STEP_XOR 14, 5, 14
    STEP_XOR 12, 0, 4
    STEP_XOR 9, 15, 8
    STEP_XOR 8, 0, 3
.endm

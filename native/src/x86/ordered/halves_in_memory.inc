/*
 * A program has ordered these steps, which compute circuits/rows.def. Do not edit them:
 * run `scripts/order-round halves_in_memory`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_IN_MEMORY
    STEP_FETCH 0, row=4
    STEP_FETCH 1, row=0
    STEP_FETCH 8, row=6
    STEP_FETCH 3, row=1
    STEP_UPPER 9, 8
    STEP_UPPER 12, 0
    STEP_UPPER 10, 1
    STEP_FETCH 4, row=2
    STEP_UPPER 6, 4
    STEP_SUB_LOWER 7, 1, row=0
    STEP_UPPER 2, 3
    STEP_FETCH 1, row=5
    STEP_UPPER 5, 1
    STEP_SUB_LOWER 8, 8, row=6
    STEP_SUB_UPPER 9, 9, row=6
    STEP_LOAD_1B 11
    STEP_SUB_UPPER 10, 10, row=0
    STEP_SUB_UPPER 12, 12, row=4
    STEP_SUB_LOWER 0, 0, row=4
    STEP_JOIN 0, 0, 12
    STEP_SUB_LOWER 4, 4, row=2
    STEP_SUB_LOWER 1, 1, row=5
    STEP_JOIN 7, 7, 10
    STEP_JOIN 9, 8, 9
    STEP_SUB_UPPER 6, 6, row=2
    STEP_SUB_UPPER 5, 5, row=5
    STEP_JOIN 6, 4, 6
    STEP_SUB_UPPER 4, 2, row=1
    STEP_XOR 2, 9, 0
    STEP_XOR 6, 6, 7
    STEP_SUB_LOWER 3, 3, row=1
    STEP_JOIN 4, 3, 4
    STEP_FETCH 3, row=7
    STEP_SHIFT_LEFT 12, 2
    STEP_JOIN 1, 1, 5
    STEP_UPPER 5, 3
    STEP_SUB_LOWER 3, 3, row=7
    STEP_XOR 0, 0, 7
    STEP_SUB_UPPER 7, 5, row=7
    STEP_XOR 5, 4, 1
    STEP_FETCH 10, row=3
    STEP_SUB_LOWER 8, 10, row=3
    STEP_UPPER 10, 10
    STEP_SUB_UPPER 10, 10, row=3
    STEP_JOIN 8, 8, 10
    STEP_XOR 1, 8, 1
    STEP_XOR 15, 0, 1
    STEP_REDUCE 13, 15, 11
    STEP_JOIN 3, 3, 7
    STEP_XOR 3, 4, 3
    STEP_XOR 7, 0, 3
    STEP_REDUCE 10, 2, 11
    STEP_XOR 9, 9, 7
    STEP_XOR 4, 4, 12
    STEP_SHIFT_LEFT 12, 15
    STEP_XOR 9, 9, 13
    STEP_XOR 2, 6, 2
    STEP_XOR 9, 9, 12
    STEP_XOR 12, 4, 10
    STEP_REDUCE 13, 5, 11
    STEP_REDUCE 14, 2, 11
    STEP_XOR 10, 3, 1
    STEP_SHIFT_LEFT 4, 5
    STEP_SHIFT_LEFT 1, 2
    STEP_XOR 1, 1, 14
    STEP_XOR 14, 4, 13
    STEP_SHIFT_LEFT 4, 1
    STEP_XOR 5, 5, 6
    STEP_XOR 4, 5, 4
    STEP_REDUCE 6, 1, 11
    STEP_XOR 4, 4, 6
    STEP_REDUCE 6, 14, 11
    STEP_XOR 2, 4, 2
    STEP_XOR 8, 8, 2
    STEP_REDUCE 13, 10, 11
    STEP_XOR 6, 12, 6
    STEP_XOR 1, 1, 15
    STEP_XOR 5, 14, 5
    STEP_SHIFT_LEFT 10, 10
    STEP_XOR 10, 10, 13
    STEP_REDUCE 15, 0, 11
    STEP_XOR 5, 3, 5
    STEP_REDUCE 13, 12, 11
    STEP_SHIFT_LEFT 3, 9
    STEP_SHIFT_LEFT 0, 0
    STEP_XOR 0, 0, 15
    STEP_REDUCE 15, 9, 11
    STEP_XOR 3, 3, 15
    STEP_XOR 0, 0, 5
    STEP_SHIFT_LEFT 14, 14
    STEP_XOR 6, 6, 14
    STEP_SHIFT_LEFT 12, 12
    STEP_XOR 12, 12, 13
    STEP_XOR 9, 9, 12
    STEP_XOR 5, 1, 5
    STEP_XOR 6, 6, 3
    STEP_XOR 2, 2, 5
    STEP_XOR 6, 6, 5
    STEP_PUT 6, row=5
    STEP_XOR 5, 5, 10
    STEP_REDUCE 10, 5, 11
    STEP_XOR 3, 3, 8
    STEP_PUT 3, row=7
    STEP_SHIFT_LEFT 8, 0
    STEP_REDUCE 0, 0, 11
    STEP_XOR 0, 9, 0
    STEP_XOR 0, 0, 8
    STEP_SHIFT_LEFT 8, 5
    STEP_XOR 8, 8, 10
    STEP_XOR 1, 1, 8
    STEP_XOR 9, 9, 8
    STEP_XOR 5, 9, 5
    STEP_XOR 4, 4, 9
    STEP_XOR 3, 3, 8
    STEP_XOR 3, 3, 7
    STEP_XOR 1, 1, 6
    STEP_PUT 5, row=4
    STEP_PUT 4, row=0
    STEP_PUT 3, row=1
    STEP_XOR 2, 2, 0
    STEP_PUT 2, row=6
    STEP_PUT 1, row=3
    STEP_PUT 0, row=2
.endm

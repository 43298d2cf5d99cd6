/*
 * A program has ordered these steps, which compute circuits/folded.def. Do not edit them:
 * run `scripts/order-round vaes_folded_wide`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_FOLDED_WIDE
    STEP_EXCHANGE 1, 1
    STEP_SHIFT 1, 1, row=1
    STEP_SUB_BYTES 11, 1, row=1
    STEP_SWAP 1, 11
    STEP_EXCHANGE 3, 3
    STEP_SHIFT 3, 3, row=3
    STEP_SUB_BYTES 6, 3, row=3
    STEP_SWAP 9, 6
    STEP_SHIFT 0, 0, row=0
    STEP_SUB_BYTES 4, 0, row=0
    STEP_SHIFT 2, 2, row=2
    STEP_LOAD_1B 5
    STEP_SUB_BYTES 0, 2, row=2
    STEP_XOR 8, 1, 0
    STEP_SWAP 2, 4
    STEP_XOR 1, 0, 2
    STEP_SHIFT_LEFT 12, 6
    STEP_SWAP 0, 0
    STEP_XOR 3, 0, 9
    STEP_REDUCE 13, 11, 5
    STEP_SHIFT_LEFT 0, 1
    STEP_XOR 10, 2, 3
    STEP_SHIFT_LEFT 7, 10
    STEP_SHIFT_LEFT 2, 11
    STEP_XOR 2, 2, 13
    STEP_XOR 4, 8, 4
    STEP_REDUCE 1, 1, 5
    STEP_XOR 0, 0, 1
    STEP_XOR 0, 4, 0
    STEP_XOR 2, 2, 3
    STEP_XOR 3, 0, 2
    STEP_SWAP 0, 3
    STEP_XOR 2, 0, 2
    STEP_SWAP 1, 2
    STEP_XOR 9, 9, 12
    STEP_XOR 4, 4, 11
    STEP_REDUCE 11, 10, 5
    STEP_XOR 11, 7, 11
    STEP_XOR 7, 4, 11
    STEP_XOR 0, 0, 7
    STEP_SHIFT_LEFT 12, 0
    STEP_XOR 1, 1, 12
    STEP_REDUCE 0, 0, 5
    STEP_XOR 3, 3, 11
    STEP_XOR 8, 8, 10
    STEP_REDUCE 6, 6, 5
    STEP_XOR 6, 6, 9
    STEP_XOR 6, 6, 7
    STEP_XOR 1, 0, 1
    STEP_SHIFT_LEFT 0, 3
    STEP_XOR 7, 0, 6
    STEP_SHIFT_LEFT 0, 6
    STEP_REDUCE 3, 3, 5
    STEP_XOR 3, 3, 7
    STEP_REDUCE 7, 6, 5
    STEP_SHIFT_LEFT 6, 2
    STEP_XOR 0, 0, 8
    STEP_XOR 4, 4, 8
    STEP_XOR 0, 0, 7
    STEP_XOR 4, 4, 6
    STEP_REDUCE 2, 2, 5
    STEP_XOR 2, 2, 4
.endm

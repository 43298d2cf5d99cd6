/*
 * A program has ordered these steps, which compute circuits/folded.def. Do not edit them:
 * run `scripts/order-round vaes_folded`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_FOLDED
    STEP_SHIFT 0, 0, row=0
    STEP_SUB_BYTES 5, 0, row=0
    STEP_SWAP 6, 5
    STEP_SHIFT 1, 1, row=1
    STEP_SUB_BYTES 9, 1, row=1
    STEP_SWAP 0, 9
    STEP_SHIFT 2, 2, row=2
    STEP_SUB_BYTES 1, 2, row=2
    STEP_SWAP 2, 1
    STEP_LOAD_1B 7
    STEP_SHIFT 3, 3, row=3
    STEP_SUB_BYTES 4, 3, row=3
    STEP_SWAP 11, 4
    STEP_XOR 0, 0, 1
    STEP_XOR 3, 1, 6
    STEP_XOR 8, 0, 5
    STEP_XOR 5, 2, 11
    STEP_SHIFT_LEFT 1, 3
    STEP_REDUCE 10, 9, 7
    STEP_SHIFT_LEFT 2, 9
    STEP_XOR 2, 2, 10
    STEP_XOR 10, 6, 5
    STEP_XOR 1, 8, 1
    STEP_REDUCE 3, 3, 7
    STEP_XOR 2, 2, 5
    STEP_XOR 3, 3, 1
    STEP_XOR 3, 3, 2
    STEP_SWAP 1, 3
    STEP_XOR 2, 1, 2
    STEP_SHIFT_LEFT 5, 10
    STEP_REDUCE 6, 10, 7
    STEP_XOR 6, 5, 6
    STEP_XOR 3, 3, 6
    STEP_REDUCE 5, 3, 7
    STEP_XOR 8, 8, 9
    STEP_XOR 9, 8, 6
    STEP_XOR 1, 1, 9
    STEP_SHIFT_LEFT 6, 1
    STEP_SHIFT_LEFT 12, 4
    STEP_REDUCE 4, 4, 7
    STEP_XOR 11, 11, 12
    STEP_XOR 4, 4, 11
    STEP_XOR 4, 4, 9
    STEP_SWAP 11, 2
    STEP_SHIFT_LEFT 9, 2
    STEP_XOR 6, 6, 11
    STEP_XOR 5, 5, 4
    STEP_REDUCE 1, 1, 7
    STEP_XOR 1, 1, 6
    STEP_SHIFT_LEFT 6, 4
    STEP_XOR 0, 0, 10
    STEP_XOR 8, 8, 0
    STEP_XOR 8, 8, 9
    STEP_REDUCE 2, 2, 7
    STEP_XOR 2, 2, 8
    STEP_SHIFT_LEFT 3, 3
    STEP_REDUCE 4, 4, 7
    STEP_XOR 0, 0, 6
    STEP_XOR 3, 3, 5
    STEP_XOR 0, 0, 4
.endm

/*
 * A program has ordered these steps, which compute circuits/folded.def. Do not edit them:
 * run `scripts/order-round avx_folded`. round/steps.inc explains the steps.
 *
 * The order was timed on AMD EPYC (family 25, model 1).
 */
.macro STEPS_FOLDED
    STEP_LOAD_1B 6
    STEP_SHIFT 1, 1, row=1
    STEP_SUB_BYTES 8, 1, row=1
    STEP_REDUCE 1, 8, 6
    STEP_SHIFT 0, 0, row=0
    STEP_SUB_BYTES 9, 0, row=0
    STEP_SHIFT 0, 3, row=3
    STEP_SHIFT_LEFT 3, 8
    STEP_SUB_BYTES 4, 0, row=3
    STEP_SWAP 11, 4
    STEP_XOR 3, 3, 1
    STEP_SHIFT 2, 2, row=2
    STEP_SUB_BYTES 1, 2, row=2
    STEP_SWAP 2, 1
    STEP_SWAP 0, 8
    STEP_XOR 0, 0, 1
    STEP_SWAP 10, 9
    STEP_XOR 7, 1, 10
    STEP_XOR 1, 2, 11
    STEP_SHIFT_LEFT 5, 7
    STEP_XOR 2, 0, 9
    STEP_SHIFT_LEFT 9, 4
    STEP_XOR 10, 10, 1
    STEP_XOR 1, 3, 1
    STEP_XOR 3, 2, 1
    STEP_XOR 9, 9, 11
    STEP_REDUCE 7, 7, 6
    STEP_XOR 2, 2, 8
    STEP_XOR 5, 5, 7
    STEP_XOR 5, 3, 5
    STEP_SHIFT_LEFT 3, 10
    STEP_REDUCE 7, 10, 6
    STEP_XOR 7, 3, 7
    STEP_XOR 3, 5, 7
    STEP_SWAP 5, 5
    STEP_XOR 1, 5, 1
    STEP_XOR 7, 2, 7
    STEP_XOR 5, 5, 7
    STEP_REDUCE 8, 5, 6
    STEP_XOR 0, 0, 10
    STEP_XOR 2, 2, 0
    STEP_REDUCE 4, 4, 6
    STEP_XOR 4, 4, 9
    STEP_XOR 4, 4, 7
    STEP_SHIFT_LEFT 7, 3
    STEP_XOR 7, 7, 4
    STEP_SHIFT_LEFT 5, 5
    STEP_XOR 5, 5, 8
    STEP_REDUCE 3, 3, 6
    STEP_REDUCE 8, 4, 6
    STEP_XOR 0, 0, 8
    STEP_REDUCE 6, 1, 6
    STEP_SHIFT_LEFT 4, 4
    STEP_XOR 3, 3, 7
    STEP_XOR 0, 0, 4
    STEP_SHIFT_LEFT 4, 1
    STEP_XOR 4, 4, 6
    STEP_SWAP 1, 1
    STEP_XOR 1, 1, 5
    STEP_XOR 2, 2, 4
.endm

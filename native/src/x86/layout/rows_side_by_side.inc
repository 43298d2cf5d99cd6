/*
 * One message, with P and Q in the two halves of the registers of rows.inc (guide 6.2):
 *
 *                  low half                 high half
 *   narrow: xmm i  P row i, 8 columns       Q row i, 8 columns
 *   wide:   ymm i  P row i, 16 columns      Q row i, 16 columns
 *
 * Needs rows_permutation.inc.
 */

/*
 * Clears Q's half of STATE(i), and stores the register in CHAINING(i). Because Q's half of the
 * chaining value is zero, adding it to a block changes P's input and leaves Q's input alone.
 */
.macro KEEP_CHAINING i
    HALF lower, STATE(\i), STATE(\i)
    STORE CHAINING(\i), STATE(\i)
.endm

/*
 * Adds the results of P and Q, the two halves of STATE(i), to the chaining value, and leaves the
 * sum in both STATE(i) and CHAINING(i). Overwrites SPARE(i).
 */
.macro ADD_P_AND_Q i
    HALF upper, SPARE(\i), STATE(\i)
    VXOR_MEMORY STATE(\i), STATE(\i), CHAINING(\i)
    VXOR STATE(\i), STATE(\i), SPARE(\i)
    KEEP_CHAINING \i
.endm

/*
 * If a block of padding is waiting, jumps to `absorb`, the loop over blocks, to absorb it like any
 * other block. Q runs in the same instructions as P here, so skipping Q would save nothing.
 * BLOCK_COUNT must be 0. Overwrites BLOCKS, BLOCK_COUNT and the PADDING on the stack.
 */
.macro ABSORB_PADDING absorb
    TAKE_PADDING
    inc BLOCK_COUNT
    test BLOCKS, BLOCKS
    jnz \absorb
.endm

.macro ADD_CHAINING_TO_STATE
    .irp i, EACH_ROW
        VXOR_MEMORY STATE(\i), STATE(\i), CHAINING(\i)
    .endr
.endm

/*
 * Absorbs any padding by the loop over blocks of the function `name`, and then applies the output
 * transformation to the low halves of STATE, with `subroutine` as P. Overwrites whatever
 * ABSORB_PADDING and `subroutine` do.
 */
.macro FINISH_WITH name, subroutine
    ABSORB_PADDING LOCAL(next_block_\name)
    call \subroutine
    ADD_CHAINING_TO_STATE
.endm

/*
 * As FINISH_WITH for a narrow state, but absorbs the padding without Q, as ending.inc explains.
 * Overwrites SPARE, CHAINING, rax, BLOCKS, BLOCK_COUNT, the PADDING on the stack, and whatever the
 * subroutine `p_alone` does.
 */
.macro FINISH_WITHOUT_Q name, p_alone
    TAKE_PADDING
    EACH_ADDEND_OF \name, BLOCKS
        LOAD_ROWS BLOCKS, 0, 0
        ADD_TO_CHAINING
    AND_THEN \name
        call \p_alone
        ADD_TO_CHAINING
    NEXT_ADDEND \name, BLOCKS, 64
.endm

/*
 * Defines a subroutine that applies the wide P to the low halves of STATE, with 128-bit
 * instructions. It overwrites the high halves of STATE, and whatever PERMUTATION's subroutine does.
 */
.macro HALF_WIDTH_P name
    VECTORS 16
    PERMUTATION \name, P, 16
    VECTORS SLOT
.endm

/*
 * Defines a groestl_compress of one lane. A row of the state must fill half a register. The output
 * transformation needs only P, so `p_alone` may name a subroutine for P alone, such as one that
 * HALF_WIDTH_P has defined. Without one, P and Q both run, and Q's result is discarded.
 *
 * The function may overwrite every caller-saved register.
 */
.macro COMPRESS_SIDE_BY_SIDE name, columns, p_alone
    PERMUTATION \name\()_pq, P_AND_Q, \columns
    FUNCTION \name
    OPEN_FRAME
    LOAD_ROWS STATES, (8*\columns-64), 0
    .irp i, EACH_ROW
        KEEP_CHAINING \i
    .endr
LOCAL(next_block_\name):
    LOAD_ROWS BLOCKS, (8*\columns-64), 0
LOCAL(second_hash_\name):
    ADD_CHAINING_TO_STATE
    call \name\()_pq
    .irp i, EACH_ROW
        ADD_P_AND_Q \i
    .endr
    add BLOCKS, 8*\columns
    dec BLOCK_COUNT
    jnz LOCAL(next_block_\name)
    cmp ENDING, GO_ON
    je LOCAL(store_\name)
    .ifb \p_alone
        FINISH_WITH \name, \name\()_pq
    .elseif \columns == 16
        FINISH_WITH \name, \p_alone
    .else
        FINISH_WITHOUT_Q \name, \p_alone
    .endif
    .if \columns == 16
        UNLESS_TWICE LOCAL(store_\name)
        START_SECOND_HASH P_AND_Q
        jmp LOCAL(second_hash_\name)
    .endif
LOCAL(store_\name):
    STORE_ROWS STATES, 1, (\columns/8)
    CLOSE_FRAME
    END_FUNCTION \name
.endm

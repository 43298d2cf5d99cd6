/*
 * One long narrow message. Each block's P must wait for the result of the block before, but Q needs
 * only the message. So Q runs ahead of P by a group of blocks. It takes the whole group at once in
 * the layout of rows_in_turn.inc, as if each block were a message of a batch, and so needs a third
 * as many shuffles. Q's rounds are spread between P's, and use the execution units that P leaves
 * idle. A group has four blocks on 256 bits, and eight on 512 bits:
 *
 *   P:  block 0   block 1   ...   block 7  |  block 8   ...
 *   Q:  ten rounds on blocks 8 to 15       |  ten rounds on blocks 16 to 23
 *
 * Wide messages are not hashed this way, because they would gain only 2%.
 *
 * Needs rows_in_turn.inc, ROUND_IN_MEMORY, and the macros below from the layout that runs P.
 * Those macros keep the chaining value as the xor of two parts, P's latest result and the rest, so
 * that one xor fewer lies between one block's P and the next. Both parts must be in registers 16 to
 * 23, which Q's rounds do not overwrite.
 *
 *   CHAIN_START, CHAIN_END   load and store the state
 *   CHAIN_PREPARE            loads the constants that P's rounds keep in registers
 *   CHAIN_BLOCK block, q_of_block, counter, between
 *                            absorbs `block`, whose Q is at `q_of_block`, counting rounds in the
 *                            register `counter`. It calls the macro `between` between rounds, 40
 *                            times in a group. It must not itself overwrite r8 or r10.
 */

/*
 * Q_OF_GROUP holds Q of each block of the group that P is absorbing, in frame slots that are
 * otherwise unused here. IN_GROUP is the offset of P's block in that group. CHANCES counts the
 * calls of SOMETIMES_Q, each of which is a chance to run a round of Q.
 */
#define GROUP_BLOCKS (SLOT/8)
#define Q_OF_GROUP P_ROWS(0)
#define GROUP_AT r9
#define P_COUNTER ebx
#define CHANCES r12d
#define IN_GROUP r13

NEED_TABLE Q, 8

/*
 * Loads the group of blocks at `pointer` into Q_ROWS, ready for Q's first round, and sets SHUFFLES
 * and ROUND_OFFSET for that round. Overwrites both banks and rax.
 */
.macro START_Q pointer
    LOAD_ROWS \pointer, 64, 128
    POINT_TO_TABLE Q, 8
    BEFORE_ROUNDS STATE_BANK, Q
    .irp i, EACH_ROW
        STORE Q_ROWS(\i), STATE(\i)
    .endr
    mov ROUND_OFFSET, CONSTANTS_OFFSET(0)
.endm

/*
 * Writes Q of each block from Q_ROWS to Q_OF_GROUP, in message order. SHUFFLES must still point to
 * Q's table. Overwrites both banks, rax and r9.
 */
.macro FINISH_Q
    .irp i, EACH_ROW
        LOAD STATE(\i), Q_ROWS(\i)
    .endr
    BEFORE_ROUNDS STATE_BANK, Q /* This removes the 0xff that the last round has added. */
    lea GROUP_AT, [Q_OF_GROUP]
    STORE_ROWS GROUP_AT, (SLOT/16), 2
.endm

/*
 * Applies Q's next round to Q_ROWS, and advances ROUND_OFFSET. Overwrites both banks, registers 24,
 * 25, 28 and 29, rax and r10.
 */
LEAF_FUNCTION round_of_q_ahead
    POINT_TO_ROUND Q, 8
    ROUND_IN_MEMORY Q_SLOT, Q
    add ROUND_OFFSET, ROUND_BYTES
    ret
END_FUNCTION round_of_q_ahead

/*
 * Runs one round of Q every fourth time that P's loop passes here. P passes here 40 times in a
 * group, so Q gets its ten rounds. A round of Q overwrites registers in which P keeps its
 * constants, so CHAIN_PREPARE then loads those again. Advances CHANCES, and overwrites whatever
 * round_of_q_ahead does.
 */
.macro SOMETIMES_Q unused
    inc CHANCES
    test CHANCES, 3
    jnz LOCAL(no_q_\@)
    call round_of_q_ahead
    CHAIN_PREPARE
LOCAL(no_q_\@):
.endm

/*
 * Defines a groestl_compress that absorbs whole groups, and then jumps to the groestl_compress
 * `short` for the ending and the remaining blocks, of which there is at least one. The function may
 * overwrite every caller-saved register. It also uses rbx, r12 and r13, which it saves.
 */
.macro COMPRESS_Q_AHEAD name, short
    LEAF_FUNCTION \name
    /* The first group's Q runs with no P beside it, so a message of a few groups would not gain. */
    cmp BLOCK_COUNT, 3*GROUP_BLOCKS
    jbe \short
    jmp \name\()_long
    END_FUNCTION \name

    FUNCTION \name\()_long
    SAVE rbx
    SAVE r12
    SAVE r13
    END_PROLOGUE
    call \name\()_groups
    RESTORE r13
    RESTORE r12
    RESTORE rbx
    jmp \short
    END_FUNCTION \name\()_long

    FUNCTION \name\()_groups
    OPEN_FRAME
    LOAD_MATRICES 2, 3, 7
    CHAIN_START
    xor CHANCES, CHANCES
    START_Q BLOCKS
LOCAL(round_\@):
    call round_of_q_ahead
    cmp ROUND_OFFSET, CONSTANTS_OFFSET(ROUNDS(8))
    jne LOCAL(round_\@)

LOCAL(next_group_\name):
    FINISH_Q
    sub BLOCK_COUNT, GROUP_BLOCKS
    lea GROUP_AT, [BLOCKS+64*GROUP_BLOCKS]
    cmp BLOCK_COUNT, GROUP_BLOCKS
    /* If no whole group follows, Q takes the current group again, and its result is not used. */
    cmovb GROUP_AT, BLOCKS
    START_Q GROUP_AT
    CHAIN_PREPARE
    xor IN_GROUP, IN_GROUP
LOCAL(next_block_\name):
    CHAIN_BLOCK BLOCKS, Q_OF_GROUP+IN_GROUP, P_COUNTER, SOMETIMES_Q
    add BLOCKS, 64
    add IN_GROUP, 64
    cmp IN_GROUP, 64*GROUP_BLOCKS
    jne LOCAL(next_block_\name)
    cmp BLOCK_COUNT, GROUP_BLOCKS
    ja LOCAL(next_group_\name)

    CHAIN_END
    pop PADDING
    LEAVE_FRAME
    END_FUNCTION \name\()_groups
.endm

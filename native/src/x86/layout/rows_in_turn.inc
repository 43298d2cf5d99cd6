/*
 * As many messages as fit in the registers of rows.inc. Rounds of P and of Q take turns, so that
 * each hides the other's latency. On 256 bits:
 *
 *                  low 128 bits             high 128 bits
 *   wide:   ymm i  row i of message 0       row i of message 1
 *   narrow: ymm i  row i of messages 0, 1   row i of messages 2, 3
 *
 * Needs rows_permutation.inc, and from the round:
 *   ROUND_IN_MEMORY slot, kind     below 512 bits: as ROUND, but on the eight frame slots from
 *                          `slot` on. It may overwrite both banks.
 *   ROUND_IN_TURN from, to, kind   on 512 bits: as ROUND, for P or Q alone
 *   BEFORE_TURNS           on 512 bits: loads what ROUND_IN_TURN keeps in registers 24 to 31
 *   Q_ENDS_COMPLEMENTED    1 if a round of Q ignores ADDEND and always complements its result, so
 *                          that the complement must be undone after the last round
 */

/* The offset of the current round's constants, which is the same in P's table and in Q's. */
#define ROUND_OFFSET r8d
#define ROUND_OFFSET_64 r8
/* The distance from one lane's run of blocks to the next lane's, and twice that distance. */
#define RUN_BYTES r9
#define TWO_RUNS_BYTES r8

/* Sets SHUFFLES and CONSTANTS for the round of P or Q whose constants are at ROUND_OFFSET. */
.macro POINT_TO_ROUND kind, columns
    POINT_TO_TABLE \kind, \columns
    lea CONSTANTS, [SHUFFLES+ROUND_OFFSET_64]
.endm

/*
 * With 32 registers, P and Q share three banks, and .Lp_bank and .Lq_bank say which two they are
 * in. Each round moves its state to the free bank, so after three rounds of each permutation, both
 * states are back where they began.
 */
#define FREE_BANK (0+8+16-.Lp_bank-.Lq_bank)

/*
 * Runs `rounds` rounds of both P and Q, and advances ROUND_OFFSET. Overwrites registers 0 to 23,
 * rax, r10, and whatever ROUND_IN_TURN does.
 */
.macro ROUNDS_IN_REGISTERS columns, rounds
    .rept \rounds
        POINT_TO_ROUND P, \columns
        ROUND_IN_TURN .Lp_bank, FREE_BANK, P
        .set .Lp_bank, FREE_BANK
        POINT_TO_ROUND Q, \columns
        ROUND_IN_TURN .Lq_bank, FREE_BANK, Q
        .set .Lq_bank, FREE_BANK
        add ROUND_OFFSET, ROUND_BYTES
    .endr
.endm

/*
 * STATE = Q(STATE) ^ P(SPARE). Overwrites SPARE, rax, r8, r10, and whatever the rounds do. On 512
 * bits it also overwrites registers 16 to 23, and otherwise P_ROWS and Q_ROWS.
 */
.macro P_XOR_Q columns
    POINT_TO_TABLE P, \columns
    BEFORE_ROUNDS SPARE_BANK, P
    POINT_TO_TABLE Q, \columns
    BEFORE_ROUNDS STATE_BANK, Q
    mov ROUND_OFFSET, CONSTANTS_OFFSET(0)
#if SLOT == 64
    BEFORE_TURNS
    .set .Lp_bank, SPARE_BANK
    .set .Lq_bank, STATE_BANK
    .p2align 4
LOCAL(round_\@):
    ROUNDS_IN_REGISTERS \columns, 3
    cmp ROUND_OFFSET, CONSTANTS_OFFSET(ROUNDS(\columns)-2)
    jb LOCAL(round_\@)
    ROUNDS_IN_REGISTERS \columns, (\columns/8) /* 10 = 3 * 3 + 1, and 14 = 4 * 3 + 2 */
    .irp i, EACH_ROW
        VXOR STATE(\i), (.Lp_bank+\i), (.Lq_bank+\i)
    .endr
#else
    .irp i, EACH_ROW
        STORE P_ROWS(\i), SPARE(\i)
        STORE Q_ROWS(\i), STATE(\i)
    .endr
    .p2align 4
LOCAL(round_\@):
    POINT_TO_ROUND P, \columns
    ROUND_IN_MEMORY P_SLOT, P
    POINT_TO_ROUND Q, \columns
    ROUND_IN_MEMORY Q_SLOT, Q
    add ROUND_OFFSET, ROUND_BYTES
    cmp ROUND_OFFSET, CONSTANTS_OFFSET(ROUNDS(\columns))
    jne LOCAL(round_\@)
    .irp i, EACH_ROW
        LOAD STATE(\i), P_ROWS(\i)
        VXOR_MEMORY STATE(\i), STATE(\i), Q_ROWS(\i)
    .endr
#endif
    .if Q_ENDS_COMPLEMENTED
        BEFORE_ROUNDS STATE_BANK, Q /* This adds Q's 0xff once more, and so removes it. */
    .endif
.endm

/*
 * Defines a groestl_compress of as many lanes as a bank has room for states. The function may
 * overwrite every caller-saved register.
 */
.macro COMPRESS_IN_TURN name, columns
    PERMUTATION \name\()_p, P, \columns
    NEED_TABLE Q, \columns
    FUNCTION \name
    OPEN_FRAME
    mov RUN_BYTES, BLOCK_COUNT
    shl RUN_BYTES, 6+(\columns/16)
    LOAD_ROWS STATES, 64, 128
    .irp i, EACH_ROW
        STORE CHAINING(\i), STATE(\i)
    .endr
LOCAL(next_block_\name):
    .if \columns == 8
        lea TWO_RUNS_BYTES, [RUN_BYTES+RUN_BYTES]
        LOAD_ROWS BLOCKS, RUN_BYTES, TWO_RUNS_BYTES
    .else
        LOAD_ROWS BLOCKS, 64, RUN_BYTES
    .endif
LOCAL(second_hash_\name):
    .irp i, EACH_ROW
        VXOR_MEMORY SPARE(\i), STATE(\i), CHAINING(\i)
    .endr
    P_XOR_Q \columns
    ADD_TO_CHAINING
    add BLOCKS, 8*\columns
    dec BLOCK_COUNT
    jnz LOCAL(next_block_\name)
    cmp ENDING, GO_ON
    je LOCAL(store_\name)
    TAKE_PADDING
    EACH_ADDEND_OF \name, BLOCKS
        LOAD_ROWS BLOCKS, (8*\columns-64), 0
        ADD_TO_CHAINING
    AND_THEN \name
        call \name\()_p
        ADD_TO_CHAINING
    NEXT_ADDEND \name, BLOCKS, 8*\columns
    .if \columns == 16
        UNLESS_TWICE LOCAL(store_\name)
        START_SECOND_HASH P
        jmp LOCAL(second_hash_\name)
    .endif
LOCAL(store_\name):
    STORE_ROWS STATES, (VECTOR_BYTES/16), 2
    CLOSE_FRAME
    END_FUNCTION \name
.endm

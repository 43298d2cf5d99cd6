/*
 * One long narrow message. Each block's P must wait for the block before, but Q needs only the
 * message. So Q runs a group of blocks ahead, as a batch in rows, where it takes a third as many
 * shuffles. Its rounds are spread between P's, and use the units that P leaves idle:
 *
 *   P:  block 0   block 1   ...   block 7  |  block 8   ...
 *   Q:  ten rounds on blocks 8 to 15       |  ten rounds on blocks 16 to 23
 *
 * Between blocks the chaining value is NARROW_H xor NARROW_P, which keeps one xor off P's chain.
 * Q's rounds leave those two registers alone. (A wide message gains only 2% from all this.)
 *
 * Needs whole_state.inc, and avx512_narrow_lanes_rows from rows_in_turn.inc.
 */
#define GROUP 8
#define Q_OF_GROUP P_ROWS(0)
#define GROUP_AT r9
#define DOUBLE_ROUNDS_DONE r12d
#define IN_GROUP r13

/* Puts the group at `pointer` in the frame, ready for Q's first round. */
.macro START_Q pointer
    LOAD_ROWS \pointer, 64, 128
    lea SHUFFLES, [rip+avx512_narrow_lanes_rows_q_tables]
    COMPLEMENT_Q
    .irp i, EACH_ROW
        STORE Q_ROWS(\i), STATE(\i)
    .endr
    mov ROUND_OFFSET, CONSTANTS_OFFSET(0)
.endm

/* Writes Q of each block to Q_OF_GROUP, in message order. */
.macro FINISH_Q
    .irp i, EACH_ROW
        LOAD STATE(\i), Q_ROWS(\i)
    .endr
    COMPLEMENT_Q
    lea GROUP_AT, [Q_OF_GROUP]
    STORE_ROWS GROUP_AT, 4, 2
.endm

FUNCTION avx512_q_round
    ROUND_IN_MEMORY avx512_narrow_lanes_rows, Q, Q_ROWS(0)
    add ROUND_OFFSET, SLOT*3
    ret

/* A round of Q after every eighth of P. */
.macro SOMETIMES_Q
    inc DOUBLE_ROUNDS_DONE
    test DOUBLE_ROUNDS_DONE, 3
    jnz 4f
    call avx512_q_round
    NARROW_PREPARE_P
4:
.endm

/* Absorbs whole groups, and leaves the last one to eight blocks to avx512_narrow. */
FUNCTION avx512_narrow_long
    cmp COUNT, 3*GROUP /* the first group's Q has no shadow to run in */
    jbe avx512_narrow
    push rbx
    push r12
    push r13
    OPEN_FRAME
    LOAD_MATRICES 2, 3, 7
    NARROW_LOAD_H
    VXOR NARROW_P, 0, 0
    xor DOUBLE_ROUNDS_DONE, DOUBLE_ROUNDS_DONE
    START_Q BLOCKS
1:  call avx512_q_round
    cmp ROUND_OFFSET, CONSTANTS_OFFSET(ROUNDS(8))
    jne 1b

1:  FINISH_Q
    sub COUNT, GROUP
    lea GROUP_AT, [BLOCKS+64*GROUP]
    cmp COUNT, GROUP
    cmovb GROUP_AT, BLOCKS /* no group follows, and any will do */
    START_Q GROUP_AT
    NARROW_PREPARE_P
    xor IN_GROUP, IN_GROUP
3:  LOAD_AS message_to_p, TERM(0), BLOCKS
    LOAD_AS message_to_p, TERM(1), Q_OF_GROUP+IN_GROUP
    OP_MEMORY pternlogd, TERM(0), NARROW_H, rip+narrow_p_keys, XOR3
    VXOR3 NARROW_H, NARROW_P, TERM(1)
    VXOR NARROW_P, NARROW_P, TERM(0)
    NARROW_ROUNDS 0, ebx, SOMETIMES_Q
    add BLOCKS, 64
    add IN_GROUP, 64
    cmp IN_GROUP, 64*GROUP
    jne 3b
    cmp COUNT, GROUP
    ja 1b

    VXOR NARROW_H, NARROW_H, NARROW_P
    NARROW_STORE_H
    leave
    pop r13
    pop r12
    pop rbx
    jmp avx512_narrow

/*
 * One long narrow message. Only P is on the chain from block to block, and Q's shuffles delay it.
 * So Q runs a group of eight blocks ahead, byte-sliced, where it takes a third as many. One of its
 * rounds follows every eighth of P, and runs in P's shadow. (A wide message gains only 2% so.)
 *
 * Between blocks the chaining value is NARROW_H xor NARROW_P, which keeps one xor off the chain.
 * The byte-sliced rounds leave those two registers alone.
 */
#define GROUP 8
#define Q_OF_GROUP P_ROWS(0)
#define STEPS r12d
#define IN_GROUP r13

.macro START_Q pointer
    LOAD_ROWS \pointer, 64, 128
    lea SHUFFLES, [rip+avx512_narrow_lanes_rows_q_tables]
    COMPLEMENT_Q
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        STORE Q_ROWS(\i), \i
    .endr
    mov r8d, CONSTANTS_OFFSET(0)
.endm

.macro FINISH_Q
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        LOAD \i, Q_ROWS(\i)
    .endr
    COMPLEMENT_Q
    lea r9, [Q_OF_GROUP]
    STORE_ROWS r9, 4, 2
.endm

FUNCTION avx512_q_round
    ROUND_IN_MEMORY avx512_narrow_lanes_rows, Q, Q_ROWS(0)
    add r8d, SLOT*3
    ret

.macro SOMETIMES_Q
    inc STEPS
    test STEPS, 3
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
    xor STEPS, STEPS
    START_Q BLOCKS
1:  call avx512_q_round
    cmp r8d, CONSTANTS_OFFSET(ROUNDS(8))
    jne 1b

1:  FINISH_Q
    sub COUNT, GROUP
    lea r9, [BLOCKS+64*GROUP]
    cmp COUNT, GROUP
    cmovb r9, BLOCKS /* no group follows, and any will do */
    START_Q r9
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

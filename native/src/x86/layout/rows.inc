/*
 * The compression functions of a byte-sliced kernel, around the permutations of
 * rows_permutation.inc. The chaining value stays in rows, on the stack, from block to block.
 *
 * The includer defines SLOT, the size of its largest vector, and the macros TO_BASIS and
 * FROM_BASIS, which convert registers 0 to 7 and may overwrite 8 to 15.
 */
#include "../layout/rows_permutation.inc"

#define FRAME r11
#define CHAINING(i) FRAME+SLOT*(i)
#define P_ROWS(i) FRAME+SLOT*(8+(i))
#define Q_ROWS(i) FRAME+SLOT*(16+(i))
#define ROUND_SCRATCH(i) FRAME+SLOT*(24+(i))
#define FRAME_SLOTS 33

.macro OPEN_FRAME
    push rbp
    mov rbp, rsp
    sub rsp, SLOT*FRAME_SLOTS
    and rsp, -64
    mov FRAME, rsp
.endm

.macro CLOSE_FRAME
    leave
    RETURN
.endm

/*
 * Number the 128 bytes in one lane of eight registers with seven bits. A pass of unpacking rotates
 * those bits by one, so four passes turn columns into rows (guide 6.1) and three turn them back.
 */
.macro INTERLEAVE from, to
    .irp i, 0, 1, 2, 3
        OP punpcklbw, (\to+2*\i), (\from+\i), (\from+\i+4)
        OP punpckhbw, (\to+2*\i+1), (\from+\i), (\from+\i+4)
    .endr
.endm

/* Calls `move` on the 16-byte parts of `lanes` lanes of two 64-byte halves. Overwrites rax. */
.macro FOR_EACH_PART move, pointer, lanes, halves, half_step, lane_step
    mov rax, \pointer
    .irp lane, 0, 1, 2, 3
        .if \lane < \lanes
            .if \lane > 0
                add rax, \lane_step
            .endif
            .irp i, 0, 1, 2, 3
                \move \i, \lane, rax+16*\i
                .if \halves == 2
                    \move (\i+4), \lane, rax+\half_step+16*\i
                .endif
            .endr
        .endif
    .endr
.endm

.macro LOAD_ROWS pointer, half_step, lane_step
    FOR_EACH_PART LOAD_LANE, \pointer, (VECTOR_BYTES/16), 2, \half_step, \lane_step
    TO_BASIS
    .rept 2
        INTERLEAVE 0, 8
        INTERLEAVE 8, 0
    .endr
.endm

.macro STORE_PART i, lane, address
    STORE_LANE \address, (\i+8), \lane
.endm

.macro STORE_ROWS pointer, lanes, halves
    FROM_BASIS
    INTERLEAVE 0, 8
    INTERLEAVE 8, 0
    INTERLEAVE 0, 8
    FOR_EACH_PART STORE_PART, \pointer, \lanes, \halves, 64, 128
.endm

/* With the chaining value both in registers 0 to 7 and on the stack. */
.macro OUTPUT_TRANSFORMATION permutation
    test FINISH, FINISH
    jz 3f
    call \permutation
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VXOR_MEMORY \i, \i, CHAINING(\i)
    .endr
3:
.endm

/* A round of `kind` with the constants at offset r8. */
.macro ROUND_OF name, kind, from, to
    .if \kind == P
        lea SHUFFLES, [rip+\name\()_p_tables]
    .else
        lea SHUFFLES, [rip+\name\()_q_tables]
    .endif
    lea CONSTANTS, [SHUFFLES+r8]
    ROUND \from, \to, \kind
.endm

/* With 32 registers. Each round moves its state to the third bank, so three bring both back. */
.macro ROUNDS_IN_REGISTERS name, count
    .rept \count
        ROUND_OF \name, P, .Lp_bank, (24-.Lp_bank-.Lq_bank)
        .set .Lp_bank, 24-.Lp_bank-.Lq_bank
        ROUND_OF \name, Q, .Lq_bank, (24-.Lp_bank-.Lq_bank)
        .set .Lq_bank, 24-.Lp_bank-.Lq_bank
        add r8d, SLOT*3
    .endr
.endm

/* It leaves a copy in registers 8 to 15. */
.macro ROUND_IN_MEMORY name, kind, state
    .irp i, BY_THREES
        LOAD \i, \state+SLOT*\i
    .endr
    ROUND_OF \name, \kind, 0, 8
    .irp i, BY_THREES
        STORE \state+SLOT*\i, (\i+8)
    .endr
.endm

/* Registers 0 to 7 become Q of themselves, xor P of 8 to 15. Each hides the other's latency. */
.macro P_XOR_Q name, columns
    lea SHUFFLES, [rip+\name\()_q_tables]
    COMPLEMENT_Q
    mov r8d, CONSTANTS_OFFSET(0)
#if SLOT == 64
    .set .Lp_bank, 8
    .set .Lq_bank, 0
    .p2align 4
2:  ROUNDS_IN_REGISTERS \name, 3
    cmp r8d, CONSTANTS_OFFSET(ROUNDS(\columns)-2)
    jb 2b
    ROUNDS_IN_REGISTERS \name, (\columns/8) /* 10 = 3 * 3 + 1, and 14 = 4 * 3 + 2 */
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VXOR \i, (.Lp_bank+\i), (.Lq_bank+\i)
    .endr
#else
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        STORE P_ROWS(\i), (\i+8)
        STORE Q_ROWS(\i), \i
    .endr
    .p2align 4
2:  ROUND_IN_MEMORY \name, P, P_ROWS(0)
    ROUND_IN_MEMORY \name, Q, Q_ROWS(0)
    add r8d, SLOT*3
    cmp r8d, CONSTANTS_OFFSET(ROUNDS(\columns))
    jne 2b
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VXOR_MEMORY \i, (\i+8), P_ROWS(\i)
    .endr
#endif
    .if Q_ENDS_COMPLEMENTED
        COMPLEMENT_Q
    .endif
.endm

/* As many messages as fill the vectors, so rounds of P and of Q take turns. */
.macro COMPRESS_IN_TURN name, columns
    PERMUTATION \name\()_p, P, \columns
    PERMUTATION_TABLES \name\()_q_tables, Q, \columns
    FUNCTION \name
    OPEN_FRAME
    mov r9, COUNT
    shl r9, 6+(\columns/16) /* from one message to the next */
    LOAD_ROWS STATES, 64, 128
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        STORE CHAINING(\i), \i
    .endr
1:
    .if \columns == 8
        lea r8, [r9+r9]
        LOAD_ROWS BLOCKS, r9, r8
    .else
        LOAD_ROWS BLOCKS, 64, r9
    .endif
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VXOR_MEMORY (\i+8), \i, CHAINING(\i)
    .endr
    P_XOR_Q \name, \columns
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VXOR_MEMORY \i, \i, CHAINING(\i)
        STORE CHAINING(\i), \i
    .endr
    add BLOCKS, 8*\columns
    dec COUNT
    jnz 1b
    OUTPUT_TRANSFORMATION \name\()_p
    STORE_ROWS STATES, (VECTOR_BYTES/16), 2
    CLOSE_FRAME
.endm

/* Moves the `upper` or `lower` half of a to the lower half of d. `lower` clears the rest. */
.macro EMIT_HALF which, bank, d, a, unused, none
    .ifc \which\bank, upperymm
        vextracti128 xmm\d, ymm\a, 1
    .endif
    .ifc \which\bank, lowerymm
        vmovdqa xmm\d, xmm\a
    .endif
    .ifc \which\bank, upperxmm
#if THREE_OPERAND
        vpshufd xmm\d, xmm\a, 0xee
#else
        pshufd xmm\d, xmm\a, 0xee
#endif
    .endif
    .ifc \which\bank, lowerxmm
#if THREE_OPERAND
        vmovq xmm\d, xmm\a
#else
        movq xmm\d, xmm\a
#endif
    .endif
.endm

/* Keeps row i as the chaining value. Q's half of it is zero, so that Q sees the block alone. */
.macro KEEP_CHAINING i
    RESOLVE EMIT_HALF, lower, \i, \i, 0
    STORE CHAINING(\i), \i
.endm

.macro ADD_P_AND_Q i
    RESOLVE EMIT_HALF, upper, (\i+8), \i, 0
    VXOR_MEMORY \i, \i, CHAINING(\i)
    VXOR \i, \i, (\i+8)
    KEEP_CHAINING \i
.endm

/* One message, with P in the lower half of each vector and Q in the upper half (guide 6.2). */
.macro COMPRESS_SIDE_BY_SIDE name, columns
    PERMUTATION \name\()_pq, P_AND_Q, \columns
    FUNCTION \name
    OPEN_FRAME
    LOAD_ROWS STATES, (8*\columns-64), 0
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        KEEP_CHAINING \i
    .endr
1:  LOAD_ROWS BLOCKS, (8*\columns-64), 0
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VXOR_MEMORY \i, \i, CHAINING(\i)
    .endr
    call \name\()_pq
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        ADD_P_AND_Q \i
    .endr
    add BLOCKS, 8*\columns
    dec COUNT
    jnz 1b
    OUTPUT_TRANSFORMATION \name\()_pq
    STORE_ROWS STATES, 1, (\columns/8)
    CLOSE_FRAME
.endm

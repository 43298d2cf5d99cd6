/*
 * One wide message, with a state in two 512-bit registers. ShiftBytes is already applied:
 *
 *        lane 0    lane 1    lane 2    lane 3
 *   E    row 0     row 2     row 4     row 6
 *   O    row 1     row 3     row 5     row 7
 *
 * Needs round/gfni_pairs.inc, which names the registers.
 */

#define WIDE_ROW(odd) ((2*(.Lat>>4))+(odd))
/* The column whose byte lies at .Lat. */
#define WIDE_COLUMN(q, odd) ((.Lat+SHIFT(q,16,WIDE_ROW(odd)))&15)

/* Where the byte at .Lat gets its share of pair j, with the next ShiftBytes applied. */
.macro PAIR_BYTE q, odd, j
    .byte (((.Lat+(16*\j))&48))|WIDE_COLUMN(\q,\odd)
.endm

/* Only E of P and O of Q get a round constant; the other register gets the same byte all over. */
.macro WIDE_KEY_BYTE q, round
    KEY_BYTE \q, 16, \round, WIDE_ROW(\q), WIDE_COLUMN(\q,\q)
.endm

.macro WIDE_PLAIN_KEY_BYTE q, round
    KEY_BYTE \q, 16, \round, 1, 0
.endm

.macro Q_TO_P_BYTE odd
    .byte (WIDE_COLUMN(P,\odd)-SHIFT(Q,16,WIDE_ROW(\odd)))&15
.endm

.macro WIDE_TO_MESSAGE_BYTE half
    .set .Lrow, .Lat&7
    .byte ((.Lrow&1)<<6)|((.Lrow&6)<<3)|(((8*\half)+(.Lat>>3)-SHIFT(P,16,.Lrow))&15)
.endm

TABLE wide_pairs
    .irp q, P, Q
        .irp odd, 0, 1
            .irp j, 0, 1, 2, 3
                VECTOR_OF PAIR_BYTE, \q, \odd, \j
            .endr
        .endr
    .endr
TABLE message_to_wide
    .irp q, P, Q
        .irp odd, 0, 1
            VECTOR_OF CONSTANT_BYTE, (WIDE_ROW(\odd)+(8*WIDE_COLUMN(\q,\odd)))
        .endr
    .endr
TABLE wide_q_to_p
    VECTOR_OF Q_TO_P_BYTE, 0
    VECTOR_OF Q_TO_P_BYTE, 1
TABLE wide_to_message
    VECTOR_OF WIDE_TO_MESSAGE_BYTE, 0
    VECTOR_OF WIDE_TO_MESSAGE_BYTE, 1

KEYS wide_keys, 16, WIDE_KEY_BYTE, P
KEYS wide_p_odd_keys, 16, WIDE_PLAIN_KEY_BYTE, P
KEYS wide_q_even_keys, 16, WIDE_PLAIN_KEY_BYTE, Q
KEYS wide_q_odd_keys, 16, WIDE_KEY_BYTE, Q

/* All rounds of P, and of Q if `with_q`. */
.macro WIDE_ROUNDS with_q
    lea r8, [rip+wide_keys+64]
    mov eax, ROUNDS(16)
    .p2align 4
2:  WIDE_ROUND P, r8
    .if \with_q
        WIDE_ROUND Q, r8
    .endif
    add r8, 64
    dec eax
    jnz 2b
.endm

/* d = E or O of the 128 bytes at `source`, whose first half is in SUM1 */
.macro LOAD_WIDE d, q, odd, source
    LOAD \d, rip+message_to_wide+64*WIDE(\q,\odd)
    OP_MEMORY permi2b, \d, SUM1, \source+64
.endm

/* A groestl_compress of one lane. */
FUNCTION avx512_wide
    LOAD_MATRICES 2, 3, 5, 7
    LOAD SUM1, STATES
    .irp odd, 0, 1
        LOAD_WIDE WIDE_H(\odd), P, \odd, STATES
        .irp j, 1, 2, 3
            LOAD PAIR_INDEX(P,\odd,\j), PAIR(P,\odd,\j)
            LOAD PAIR_INDEX(Q,\odd,\j), PAIR(Q,\odd,\j)
        .endr
    .endr
1:  LOAD SUM1, BLOCKS
    .irp odd, 0, 1
        LOAD_WIDE WIDE(Q,\odd), Q, \odd, BLOCKS
        LOAD_WIDE WIDE(P,\odd), P, \odd, BLOCKS
        VXOR_MEMORY WIDE(Q,\odd), WIDE(Q,\odd), rip+wide_keys+WIDE_KEY(Q,\odd)
        OP_MEMORY pternlogd, WIDE(P,\odd), WIDE_H(\odd), rip+wide_keys+WIDE_KEY(P,\odd), XOR3
    .endr
    WIDE_ROUNDS 1
    .irp odd, 0, 1
        OP_MEMORY pshufb, WIDE(Q,\odd), WIDE(Q,\odd), rip+wide_q_to_p+64*\odd
        VXOR3 WIDE_H(\odd), WIDE(P,\odd), WIDE(Q,\odd)
    .endr
    add BLOCKS, 128
    dec COUNT
    jnz 1b
    test FINISH, FINISH
    jz 3f
    .irp odd, 0, 1
        VXOR_MEMORY WIDE(P,\odd), WIDE_H(\odd), rip+wide_keys+WIDE_KEY(P,\odd)
    .endr
    WIDE_ROUNDS 0
    .irp odd, 0, 1
        VXOR WIDE_H(\odd), WIDE_H(\odd), WIDE(P,\odd)
    .endr
3:
    .irp half, 0, 1
        LOAD SUM1, rip+wide_to_message+64*\half
        OP permi2b, SUM1, WIDE_H(0), WIDE_H(1)
        STORE STATES+64*\half, SUM1
    .endr
    RETURN

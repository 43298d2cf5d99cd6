/*
 * One wide message, with a state in two registers: E holds the even rows and O the odd ones, a row
 * to a 128-bit lane, with ShiftBytes already applied.
 *
 * Rows 2j and 2j + 1 then line up, so the eight terms of MixBytes are added in pairs before they
 * move: four pairs make the next E and four the next O. With the multiples 2, 3 and 7 of E and 3,
 * 5 and 7 of O, every pair is one three-way xor. One shuffle then takes a pair to its lane and
 * applies the next ShiftBytes.
 */

#define WIDE_ROW(odd) ((2*(.Lat>>4))+(odd))
/* The column whose byte lies at .Lat. */
#define WIDE_COLUMN(q, odd) ((.Lat+SHIFT(q,16,WIDE_ROW(odd)))&15)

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

#define PAIR(q, odd, j) rip+wide_pairs+64*(8*(q)+4*(odd)+(j))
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

#define WIDE_KEY(q, odd) 64*15*(2*(q)+(odd))
KEYS wide_keys, 16, WIDE_KEY_BYTE, P
KEYS wide_p_odd_keys, 16, WIDE_PLAIN_KEY_BYTE, P
KEYS wide_q_even_keys, 16, WIDE_PLAIN_KEY_BYTE, Q
KEYS wide_q_odd_keys, 16, WIDE_KEY_BYTE, Q

#define WIDE(q, odd) (2*(q)+(odd))
#define WIDE_H(odd) (24+(odd))
#define E2 4
#define E3 5
#define E7 6
#define O3 7
#define O5 8
#define O7 9
#define SUM1 10
#define SUM2 11
/* Indices for vpermb. Pair 0 stays in its lane. */
#define PAIR_INDEX(q, odd, j) (11+6*(q)+3*(odd)+(j))

/* d = pair j of the next E or O, from a ^ b ^ c. Moving `a` to d costs no time. */
.macro PAIR_SUM q, odd, j, d, a, b, c
    .ifb \c
        VXOR \d, \a, \b
    .else
        .if \d != \a
            COPY \d, \a
        .endif
        VXOR3 \d, \b, \c
    .endif
    .if \j == 0
        OP_MEMORY pshufb, \d, \d, PAIR(\q,\odd,0)
    .else
        OP permb, \d, PAIR_INDEX(\q,\odd,\j), \d
    .endif
.endm

/* E' = (2E + 2O) + (3E + 4O) + (5E + 3O) + (5E + 7O), of lanes 0, 1, 2 and 3 further down;
 * O' = (7E + 2O) + (2E + 3O) + (4E + 5O) + (3E + 5O). */
.macro WIDE_ROUND q, keys
    SUB_BYTES_TIMES 3, E3, WIDE(\q,0)
    SUB_BYTES_TIMES 7, E7, WIDE(\q,0)
    SUB_BYTES_TIMES 2, E2, WIDE(\q,0)
    SUB_BYTES_TIMES 5, O5, WIDE(\q,1)
    SUB_BYTES_TIMES 3, O3, WIDE(\q,1)
    SUB_BYTES_TIMES 7, O7, WIDE(\q,1)
    PAIR_SUM \q, 1, 3, WIDE(\q,1), E3, O5
    PAIR_SUM \q, 1, 2, SUM1, E3, E7, O5
    PAIR_SUM \q, 1, 1, SUM2, E2, O3
    PAIR_SUM \q, 0, 1, E3, E3, O3, O7
    PAIR_SUM \q, 0, 2, O3, O3, E2, E7
    PAIR_SUM \q, 0, 3, WIDE(\q,0), E2, E7, O7
    PAIR_SUM \q, 1, 0, E7, E7, O5, O7
    PAIR_SUM \q, 0, 0, E2, E2, O5, O7
    OP_MEMORY pternlogd, WIDE(\q,1), E7, \keys+WIDE_KEY(\q,1), XOR3
    OP_MEMORY pternlogd, E2, E3, \keys+WIDE_KEY(\q,0), XOR3
    VXOR3 WIDE(\q,1), SUM1, SUM2
    VXOR3 WIDE(\q,0), E2, O3
.endm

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

/*
 * One narrow message, with a whole state in one register.
 *
 * Each byte of a round's result is a sum of eight terms: term k is a multiple (2, 2, 3, 4, 5, 3,
 * 5, 7) of the S-box of a byte k rows further down. So a round is five multiples, and a shuffle
 * for each term that does ShiftBytes too. A shuffle takes 2 cycles inside 128-bit lanes and 5
 * across them, and latency is all that counts, so the layouts keep terms inside their lanes:
 *
 * P: a lane holds the bytes of one row parity and one column parity, and after an even round row r
 *    is left r columns to the right of its place. Terms 2, 4 and 6 then stay in their lanes, as
 *    does term 0, which in even rounds does not move at all.
 * Q: a lane holds rows r and r + 4, which keeps terms 0 and 4 in it.
 */

#define P_AT(row, column) \
    ((((row)&1)<<5)|(((column)&1)<<4)|(((row)&6)<<1)|(((column)&6)>>1))
#define P_ROW ((.Lat>>5)|((.Lat>>1)&6))
#define P_COLUMN (((.Lat>>4)&1)|((.Lat&3)<<1))
#define Q_AT(row, column) ((((row)&3)<<4)|(((row)&4)<<1)|((column)&7))
#define Q_ROW ((.Lat>>4)|((.Lat>>1)&4))
#define Q_COLUMN (.Lat&7)

.macro P_TERM_BYTE odd_round, k
    .set .Lrow, P_ROW+\k
    .set .Lcolumn, P_COLUMN+\k+(\odd_round*(P_ROW+.Lrow))
    .byte P_AT(.Lrow, .Lcolumn)
.endm

.macro Q_TERM_BYTE k
    .set .Lrow, Q_ROW+\k
    .byte Q_AT(.Lrow, Q_COLUMN+SHIFT(Q, 8, .Lrow))
.endm

.macro NARROW_KEY_BYTE q, round
    .if \q
        KEY_BYTE Q, 8, \round, Q_ROW, Q_COLUMN
    .else
        KEY_BYTE P, 8, \round, P_ROW, P_COLUMN
    .endif
.endm

TABLE even_p_terms
    .irp k, 0, 1, 2, 3, 4, 5, 6, 7
        VECTOR_OF P_TERM_BYTE, 0, \k
    .endr
TABLE odd_p_terms
    .irp k, 0, 1, 2, 3, 4, 5, 6, 7
        VECTOR_OF P_TERM_BYTE, 1, \k
    .endr
TABLE q_terms
    .irp k, 0, 1, 2, 3, 4, 5, 6, 7
        VECTOR_OF Q_TERM_BYTE, \k
    .endr
TABLE message_to_p
    VECTOR_OF CONSTANT_BYTE, (P_ROW+(8*P_COLUMN))
TABLE message_to_q
    VECTOR_OF CONSTANT_BYTE, (Q_ROW+(8*Q_COLUMN))
TABLE q_to_p
    VECTOR_OF CONSTANT_BYTE, Q_AT(P_ROW,P_COLUMN)
TABLE p_to_message
    VECTOR_OF CONSTANT_BYTE, P_AT(.Lat&7,.Lat>>3)
#define NARROW_Q_KEYS 64*11
KEYS narrow_p_keys, 8, NARROW_KEY_BYTE, P
KEYS narrow_q_keys, 8, NARROW_KEY_BYTE, Q

#define NARROW_P 22
#define NARROW_H 23
#define NARROW_Q 24
#define TERM(k) (k)
/* Indices for vpermb, which cannot take them from memory. */
#define P_INDEX(odd_round, k) (8+4*(odd_round)+(k)/2)
#define Q_INDEX(k) (15+(k)-(k)/4)

.macro NARROW_P_ROUND odd_round, terms, key
    SUB_BYTES_TIMES 2, TERM(0), NARROW_P
    SUB_BYTES_TIMES 3, TERM(2), NARROW_P
    SUB_BYTES_TIMES 4, TERM(3), NARROW_P
    SUB_BYTES_TIMES 7, TERM(7), NARROW_P
    SUB_BYTES_TIMES 5, TERM(6), NARROW_P
    OP permb, TERM(1), P_INDEX(\odd_round,1), TERM(0)
    OP permb, TERM(5), P_INDEX(\odd_round,5), TERM(2)
    OP permb, TERM(3), P_INDEX(\odd_round,3), TERM(3)
    OP permb, TERM(7), P_INDEX(\odd_round,7), TERM(7)
    .if \odd_round
        OP_MEMORY pshufb, TERM(0), TERM(0), rip+\terms
    .endif
    OP_MEMORY pshufb, TERM(2), TERM(2), rip+\terms+64*2
    OP_MEMORY pshufb, NARROW_P, TERM(6), rip+\terms+64*4
    OP_MEMORY pshufb, TERM(6), TERM(6), rip+\terms+64*6
    OP_MEMORY pternlogd, TERM(0), TERM(2), \key, XOR3
    VXOR3 TERM(0), TERM(1), TERM(5)
    VXOR3 NARROW_P, TERM(6), TERM(3)
    VXOR3 NARROW_P, TERM(0), TERM(7)
.endm

.macro NARROW_Q_ROUND key
    SUB_BYTES_TIMES 3, TERM(2), NARROW_Q
    SUB_BYTES_TIMES 2, TERM(0), NARROW_Q
    SUB_BYTES_TIMES 5, TERM(4), NARROW_Q
    SUB_BYTES_TIMES 4, TERM(3), NARROW_Q
    SUB_BYTES_TIMES 7, TERM(7), NARROW_Q
    OP permb, TERM(5), Q_INDEX(5), TERM(2)
    OP permb, TERM(2), Q_INDEX(2), TERM(2)
    OP permb, TERM(1), Q_INDEX(1), TERM(0)
    OP permb, TERM(6), Q_INDEX(6), TERM(4)
    OP permb, TERM(3), Q_INDEX(3), TERM(3)
    OP permb, NARROW_Q, Q_INDEX(7), TERM(7)
    OP_MEMORY pshufb, TERM(0), TERM(0), rip+q_terms
    OP_MEMORY pshufb, TERM(4), TERM(4), rip+q_terms+64*4
    VXOR3 TERM(1), TERM(2), TERM(5)
    OP_MEMORY pternlogd, TERM(0), TERM(4), \key, XOR3
    VXOR3 NARROW_Q, TERM(3), TERM(6)
    VXOR3 NARROW_Q, TERM(0), TERM(1)
.endm

/* d = [source], rearranged by the table `layout` */
.macro LOAD_AS layout, d, source
    LOAD \d, rip+\layout
    OP_MEMORY permb, \d, \d, \source
.endm

/* All rounds of P, and of Q if `with_q`. The macro `between` follows every second one. */
.macro NARROW_ROUNDS with_q, counter=eax, between
    lea r9, [rip+narrow_p_keys+64]
    mov \counter, ROUNDS(8)/2
    .p2align 4
2:  NARROW_P_ROUND 0, even_p_terms, r9
    .if \with_q
        NARROW_Q_ROUND r9+NARROW_Q_KEYS
    .endif
    NARROW_P_ROUND 1, odd_p_terms, r9+64
    .if \with_q
        NARROW_Q_ROUND r9+NARROW_Q_KEYS+64
    .endif
    \between
    add r9, 128
    dec \counter
    jnz 2b
.endm

.macro NARROW_PREPARE_P
    LOAD_MATRICES 2, 3, 4, 5, 7
    .irp k, 1, 3, 5, 7
        LOAD P_INDEX(0,\k), rip+even_p_terms+64*\k
        LOAD P_INDEX(1,\k), rip+odd_p_terms+64*\k
    .endr
.endm

.macro NARROW_LOAD_H
    LOAD_AS message_to_p, NARROW_H, STATES
.endm

.macro NARROW_STORE_H
    LOAD TERM(0), rip+p_to_message
    OP permb, NARROW_H, TERM(0), NARROW_H
    STORE STATES, NARROW_H
.endm

FUNCTION avx512_narrow
    NARROW_PREPARE_P
    .irp k, 1, 2, 3, 5, 6, 7
        LOAD Q_INDEX(\k), rip+q_terms+64*\k
    .endr
    NARROW_LOAD_H
1:  LOAD_AS message_to_q, NARROW_Q, BLOCKS
    LOAD_AS message_to_p, NARROW_P, BLOCKS
    VXOR_MEMORY NARROW_Q, NARROW_Q, rip+narrow_q_keys
    OP_MEMORY pternlogd, NARROW_P, NARROW_H, rip+narrow_p_keys, XOR3
    NARROW_ROUNDS 1
    LOAD TERM(0), rip+q_to_p
    OP permb, NARROW_Q, TERM(0), NARROW_Q
    VXOR3 NARROW_H, NARROW_P, NARROW_Q
    add BLOCKS, 64
    dec COUNT
    jnz 1b
    test FINISH, FINISH
    jz 3f
    VXOR_MEMORY NARROW_P, NARROW_H, rip+narrow_p_keys
    NARROW_ROUNDS 0
    VXOR NARROW_H, NARROW_H, NARROW_P
3:  NARROW_STORE_H
    RETURN

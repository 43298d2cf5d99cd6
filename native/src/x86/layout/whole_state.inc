/*
 * One narrow message, with a whole state in one 512-bit register.
 *
 * Each byte of a round's result is a sum of eight terms, and term k comes from k rows further down.
 * A shuffle takes 2 cycles within chunks and 5 cycles across them, and only latency counts here, so
 * the layouts of P and Q keep as many terms within their chunks as they can:
 *
 *        chunk 0          chunk 1          chunk 2          chunk 3
 *   P    even rows,       even rows,       odd rows,        odd rows,
 *        even columns     odd columns      even columns     odd columns
 *   Q    rows 0 and 4     rows 1 and 5     rows 2 and 6     rows 3 and 7
 *
 * In P, terms 0, 2, 4 and 6 stay in their chunks. An even-numbered round of P leaves row r rotated
 * r columns to the right of its proper place, so that term 0 needs no shuffle at all. The shuffles
 * of the next round undo that rotation. In Q, terms 0 and 4 stay in their chunks.
 *
 * Needs round/gfni_terms.inc, which names the registers.
 */

/*
 * P_AT gives a byte's position in P's register. P_ROW and P_COLUMN say which byte lies at position
 * .Lat. The Q_ macros do the same for Q's register.
 */
#define P_AT(row, column) \
    ((((row)&1)<<5)|(((column)&1)<<4)|(((row)&6)<<1)|(((column)&6)>>1))
#define P_ROW ((.Lat>>5)|((.Lat>>1)&6))
#define P_COLUMN (((.Lat>>4)&1)|((.Lat&3)<<1))
#define Q_AT(row, column) ((((row)&3)<<4)|(((row)&4)<<1)|((column)&7))
#define Q_ROW ((.Lat>>4)|((.Lat>>1)&4))
#define Q_COLUMN (.Lat&7)

/* Emits the position from which the byte at .Lat takes its term k. */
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
/* The distance from a key of P to the key of Q for the same round. */
#define NARROW_Q_KEYS 64*11
TABLE narrow_p_keys
    KEYS 8, NARROW_KEY_BYTE, P
TABLE narrow_q_keys
    KEYS 8, NARROW_KEY_BYTE, Q

/* d = [source], rearranged by the table `layout` */
.macro LOAD_AS layout, d, source
    LOAD \d, rip+\layout
    OP_MEMORY permb, \d, \d, \source
.endm

#define NEXT_KEY r9

/*
 * All rounds on NARROW_P, and on NARROW_Q if `with_q` is 1. The caller has added the first key. The
 * macro `between` runs after every second round. Overwrites registers 0 to 7, r9, the register
 * `counter`, and whatever `between` does.
 */
.macro NARROW_ROUNDS with_q, counter=eax, between
    lea NEXT_KEY, [rip+narrow_p_keys+64]
    mov \counter, ROUNDS(8)/2
    .p2align 4
LOCAL(round_\@):
    NARROW_P_ROUND 0, even_p_terms, NEXT_KEY
    .if \with_q
        NARROW_Q_ROUND NEXT_KEY+NARROW_Q_KEYS
    .endif
    NARROW_P_ROUND 1, odd_p_terms, NEXT_KEY+64
    .if \with_q
        NARROW_Q_ROUND NEXT_KEY+NARROW_Q_KEYS+64
    .endif
    \between
    add NEXT_KEY, 128
    dec \counter
    jnz LOCAL(round_\@)
.endm

/*
 * Loads the constants of P's rounds: the shuffles into registers 8 to 15, and the matrices into
 * registers 26 to 29 and 31.
 */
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

/* Stores the chaining value at STATES, in message order. Overwrites NARROW_H and register 0. */
.macro NARROW_STORE_H
    LOAD TERM(0), rip+p_to_message
    OP permb, NARROW_H, TERM(0), NARROW_H
    STORE STATES, NARROW_H
.endm

/* Defines a groestl_compress of one lane. It may overwrite every caller-saved register. */
.macro COMPRESS_WHOLE_STATE name
    LEAF_FUNCTION \name
    NARROW_PREPARE_P
    .irp k, 1, 2, 3, 5, 6, 7
        LOAD Q_INDEX(\k), rip+q_terms+64*\k
    .endr
    NARROW_LOAD_H
LOCAL(next_block_\name):
    LOAD_AS message_to_q, NARROW_Q, BLOCKS
    LOAD_AS message_to_p, NARROW_P, BLOCKS
    VXOR_MEMORY NARROW_Q, NARROW_Q, rip+narrow_q_keys
    OP_MEMORY pternlogd, NARROW_P, NARROW_H, rip+narrow_p_keys, XOR3
    NARROW_ROUNDS 1
    LOAD TERM(0), rip+q_to_p
    OP permb, NARROW_Q, TERM(0), NARROW_Q
    VXOR3 NARROW_H, NARROW_P, NARROW_Q
    add BLOCKS, 64
    dec BLOCK_COUNT
    jnz LOCAL(next_block_\name)
    cmp ENDING, GO_ON
    je LOCAL(store_\name)
    EACH_ADDEND_OF \name, PADDING
        LOAD_AS message_to_p, TERM(0), PADDING
        VXOR NARROW_H, NARROW_H, TERM(0)
    AND_THEN \name
        VXOR_MEMORY NARROW_P, NARROW_H, rip+narrow_p_keys
        NARROW_ROUNDS 0
        VXOR NARROW_H, NARROW_H, NARROW_P
    NEXT_ADDEND \name, PADDING, 64
LOCAL(store_\name):
    NARROW_STORE_H
    CLEAR_UPPER_HALVES
    ret
    END_FUNCTION \name
.endm

/* The macros that q_ahead.inc needs. In them, the chaining value is NARROW_H ^ NARROW_P. */

/* Loads the state into NARROW_H, and clears NARROW_P. */
.macro CHAIN_START
    NARROW_LOAD_H
    VXOR NARROW_P, 0, 0
.endm

/* Loads the shuffles and matrices of P's rounds. Overwrites registers 8 to 15, 26 to 29 and 31. */
.macro CHAIN_PREPARE
    NARROW_PREPARE_P
.endm

/*
 * Absorbs `block`, whose Q is at `q_of_block`. NARROW_H becomes the old chaining value xor that Q,
 * and NARROW_P becomes P of the old chaining value xor the block. So the xor of the two registers
 * is the new chaining value. Overwrites registers 0 to 3 and 5 to 7, r9, the register `counter`,
 * and whatever `between` does.
 */
.macro CHAIN_BLOCK block, q_of_block, counter, between
    LOAD_AS message_to_p, TERM(0), \block
    LOAD_AS message_to_p, TERM(1), \q_of_block
    OP_MEMORY pternlogd, TERM(0), NARROW_H, rip+narrow_p_keys, XOR3
    VXOR3 NARROW_H, NARROW_P, TERM(1)
    VXOR NARROW_P, NARROW_P, TERM(0)
    NARROW_ROUNDS 0, \counter, \between
.endm

/* Stores the state. Overwrites NARROW_H and register 0. */
.macro CHAIN_END
    VXOR NARROW_H, NARROW_H, NARROW_P
    NARROW_STORE_H
.endm

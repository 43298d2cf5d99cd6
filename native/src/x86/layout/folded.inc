/*
 * One narrow message in four 256-bit registers, which halves the instructions of a round. Each
 * register holds two rows, in alternate bytes:
 *
 *            low 128 bits                           high 128 bits
 *   ymm0     P: row 0, row 4, row 0, row 4, ...     Q: the same
 *   ...
 *   ymm3     P: row 3, row 7, row 3, row 7, ...     Q: the same
 *
 * Call ymm i "row i". Exchanging its neighbouring bytes gives "row i + 4", so MixBytes' formulas
 * hold as they are, and are needed for rows 0 to 3 only.
 *
 * Needs rows_side_by_side.inc, and from the round:
 *   FOLDED_ROUND           a round on registers 0 to 3, which may overwrite registers 4 to 15. It
 *                          finds each row's shuffle at SHUFFLES, and four keys at CONSTANTS.
 *   FOLDED_WIDE_ROUND      the same for folded_wide_p.inc, if the kernel uses that
 *   FOLDED_KEY_RULE        a macro with the arguments of keys.inc's KEY_BYTE. Key 0 is added before
 *                          the first round, and round r gets key r + 1.
 *   FOLDED_SHUFFLES        the rows whose shuffles the round needs
 *   SBOX_SHIFTS_ROWS       as for rows_shuffles.inc
 */

#define ROUNDS_LEFT r8d

/* As SHUFFLE_BYTE of rows_shuffles.inc. For i from 4 on, it also exchanges the two rows. */
.macro FOLDED_SHUFFLE_BYTE i
    .set .Lfinal, (.Lat*(1+(12*SBOX_SHIFTS_ROWS)))&15
    .set .Lrow, (\i+(4*.Lfinal))&7
    .byte ((2*((.Lfinal>>1)+SHIFT(.Lat>>4, 8, .Lrow)))&15)|(.Lrow>>2)
.endm

.macro FOLDED_KEY_BYTE round, i
    FOLDED_KEY_RULE (.Lat>>4), 8, \round, (\i+(4*(.Lat&1))), ((.Lat>>1)&7)
.endm

TABLE folded_shuffles
    .irp i, FOLDED_SHUFFLES
        VECTOR_OF FOLDED_SHUFFLE_BYTE, \i
    .endr
TABLE other_rows
    VECTOR_OF CONSTANT_BYTE, ((.Lat&15)^1)
TABLE even_bytes_then_odd
    VECTOR_OF CONSTANT_BYTE, (((2*.Lat)&14)|((.Lat>>3)&1))
/* Within each pair of columns, this gathers the four bytes of register i into 32-bit word i. */
TABLE columns_to_words
    VECTOR_OF CONSTANT_BYTE, (((.Lat>>2)&3)+(4*(.Lat&3)))

/* Emits the four vectors of key 0, and then four for each round. */
.macro FOLDED_KEYS columns, byte_macro
    .set .Lround, 0
    .rept ROUNDS(\columns)+1
        .irp i, 0, 1, 2, 3
            VECTOR_OF \byte_macro, .Lround, \i
        .endr
        .set .Lround, .Lround+1
    .endr
.endm

TABLE folded_keys
    FOLDED_KEYS 8, FOLDED_KEY_BYTE

/* If a is row i, d becomes row i + 4. */
.macro OTHER_ROW d, a
    OP_MEMORY pshufb, \d, \a, rip+other_rows
.endm

/* Turns registers 0 to 3 back into message order. Overwrites registers 4 to 7. */
.macro INTERLEAVE_TWICE
    .irp from, 0, 4
        .irp i, 0, 1
            OP punpcklbw, (4-\from+2*\i), (\from+\i), (\from+\i+2)
            OP punpckhbw, (5-\from+2*\i), (\from+\i), (\from+\i+2)
        .endr
    .endr
.endm

/* Puts a block into both halves of registers 8 to 11. Overwrites registers 12 to 15. */
.macro LOAD_FOLDED pointer
    .irp i, 8, 9, 10, 11
        vbroadcasti128 ymm\i, [\pointer+16*(\i-8)]
        OP_MEMORY pshufb, \i, \i, rip+columns_to_words
    .endr
    .irp i, 0, 2
        OP punpckldq, (12+\i), (8+\i), (9+\i)
        OP punpckhdq, (13+\i), (8+\i), (9+\i)
    .endr
    .irp i, 0, 1
        OP punpcklqdq, (8+2*\i), (12+\i), (14+\i)
        OP punpckhqdq, (9+2*\i), (12+\i), (14+\i)
    .endr
.endm

/*
 * All rounds on registers 0 to 3, to which the caller has added the first of the `keys`. `round` is
 * the macro of one round. Overwrites registers 4 to 15, rax, r8 and r10.
 */
.macro FOLDED_ROUNDS columns, shuffles, keys, round
    lea SHUFFLES, [rip+\shuffles]
    lea CONSTANTS, [rip+\keys]
    mov ROUNDS_LEFT, ROUNDS(\columns)
    .p2align 4
LOCAL(round_\@):
    sub CONSTANTS, -4*SLOT /* An immediate byte can hold -128, but not 128. */
    \round
    dec ROUNDS_LEFT
    jnz LOCAL(round_\@)
.endm

/*
 * Defines a groestl_compress of one lane. Between blocks the chaining value is in the low halves of
 * registers 0 to 3, whose high halves are zero. The next block's rounds wait for those registers
 * only, and not for the copy that goes to the frame.
 *
 * The function may overwrite every caller-saved register.
 */
.macro COMPRESS_FOLDED name
    FUNCTION \name
    OPEN_FRAME
    LOAD_FOLDED STATES
    .irp i, 0, 1, 2, 3
        HALF lower, STATE(\i), SPARE(\i)
        STORE_CHUNK CHAINING(\i), STATE(\i), 0
    .endr
LOCAL(next_block_\name):
    LOAD_FOLDED BLOCKS
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY SPARE(\i), SPARE(\i), rip+folded_keys+32*\i
        VXOR STATE(\i), STATE(\i), SPARE(\i)
    .endr
    FOLDED_ROUNDS 8, folded_shuffles, folded_keys, FOLDED_ROUND
    .irp i, 0, 1, 2, 3
        HALF upper, SPARE(\i), STATE(\i)
        VECTORS 16
        VXOR_MEMORY STATE(\i), STATE(\i), CHAINING(\i)
        VXOR STATE(\i), STATE(\i), SPARE(\i)
        STORE CHAINING(\i), STATE(\i)
        VECTORS 32
    .endr
    add BLOCKS, 64
    dec BLOCK_COUNT
    jnz LOCAL(next_block_\name)
    cmp ENDING, GO_ON
    je LOCAL(store_\name)
    ABSORB_PADDING LOCAL(next_block_\name)
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY STATE(\i), STATE(\i), rip+folded_keys+32*\i
    .endr
    FOLDED_ROUNDS 8, folded_shuffles, folded_keys, FOLDED_ROUND
    VECTORS 16
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY STATE(\i), STATE(\i), CHAINING(\i)
    .endr
LOCAL(store_\name):
    INTERLEAVE_TWICE
    .irp i, 0, 1, 2, 3
        STORE STATES+16*\i, STATE(\i)
    .endr
    VECTORS 32
    CLOSE_FRAME
    END_FUNCTION \name
.endm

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
 *   FOLDED_ROUND           a round on registers 0 to 3, which ends by ADD_FOLDED_KEY
 *   SBOX_SHIFTS_ROWS       as for rows_permutation.inc
 *   a call of ROUND_BIAS   for keys.inc
 */

#define ROUNDS_LEFT r8d
#define FOLDED_SHUFFLE(i) rip+folded_shuffles+32*(i)
#define KEYS_AT rax

/* As SHUFFLE_BYTE of rows_permutation.inc. For i from 4 on, it also exchanges the two rows. */
.macro FOLDED_SHUFFLE_BYTE i
    .set .Lfinal, (.Lat*(1+(12*SBOX_SHIFTS_ROWS)))&15
    .set .Lrow, (\i+(4*.Lfinal))&7
    .byte ((2*((.Lfinal>>1)+SHIFT(.Lat>>4, 8, .Lrow)))&15)|(.Lrow>>2)
.endm

.macro FOLDED_KEY_BYTE round, i
    KEY_BYTE (.Lat>>4), 8, \round, (\i+(4*(.Lat&1))), ((.Lat>>1)&7)
.endm

TABLE folded_shuffles
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VECTOR_OF FOLDED_SHUFFLE_BYTE, \i
    .endr
TABLE other_rows
    VECTOR_OF CONSTANT_BYTE, ((.Lat&15)^1)
TABLE folded_keys
    .set .Lround, 0
    .rept ROUNDS(8)+1
        .irp i, 0, 1, 2, 3
            VECTOR_OF FOLDED_KEY_BYTE, .Lround, \i
        .endr
        .set .Lround, .Lround+1
    .endr

/* d = a ^ the next round's constant for register i */
.macro ADD_FOLDED_KEY d, a, i
    VXOR_MEMORY \d, \a, KEYS_AT+32*\i
.endm

/* d = row i, for any of the eight, after ShiftBytes */
.macro FOLDED_SHIFT_ROW d, i
    OP_MEMORY pshufb, \d, (\i&3), FOLDED_SHUFFLE(\i)
.endm

/* If a is row i, d becomes row i + 4. */
.macro OTHER_ROW d, a
    OP_MEMORY pshufb, \d, \a, rip+other_rows
.endm

/* As INTERLEAVE, on four registers: two of these turn columns into rows, and one turns them back. */
.macro INTERLEAVE_TWICE
    .irp from, 0, 4
        .irp i, 0, 1
            OP punpcklbw, (4-\from+2*\i), (\from+\i), (\from+\i+2)
            OP punpckhbw, (5-\from+2*\i), (\from+\i), (\from+\i+2)
        .endr
    .endr
.endm

.macro LOAD_FOLDED pointer
    .irp i, 0, 1, 2, 3
        vbroadcasti128 ymm\i, [\pointer+16*\i]
    .endr
    INTERLEAVE_TWICE
    INTERLEAVE_TWICE
.endm

.macro FOLDED_ROUNDS
    lea KEYS_AT, [rip+folded_keys]
    mov ROUNDS_LEFT, ROUNDS(8)
    .p2align 4
2:  sub KEYS_AT, -4*32 /* a byte holds -128, but not 128 */
    FOLDED_ROUND
    dec ROUNDS_LEFT
    jnz 2b
.endm

/* Defines a groestl_compress of one lane. */
.macro COMPRESS_FOLDED name
    FUNCTION \name
    OPEN_FRAME
    LOAD_FOLDED STATES
    .irp i, 0, 1, 2, 3
        KEEP_CHAINING \i
    .endr
1:  LOAD_FOLDED BLOCKS
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY \i, \i, rip+folded_keys+32*\i
        VXOR_MEMORY \i, \i, CHAINING(\i)
    .endr
    FOLDED_ROUNDS
    .irp i, 0, 1, 2, 3
        ADD_P_AND_Q \i
    .endr
    add BLOCKS, 64
    dec COUNT
    jnz 1b
    cmp ENDING, GO_ON
    je 3f
    ABSORB_PADDING 1b
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY \i, \i, rip+folded_keys+32*\i
    .endr
    FOLDED_ROUNDS
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY \i, \i, CHAINING(\i)
    .endr
3:  INTERLEAVE_TWICE
    .irp i, 0, 1, 2, 3
        STORE_LANE STATES+16*\i, \i, 0
    .endr
    CLOSE_FRAME
    END_FUNCTION \name
.endm

/*
 * One narrow message in four 256-bit registers, which halves the instructions of a round.
 *
 * P is in the lower lane and Q in the upper. Register i holds rows i and i + 4, in alternate bytes,
 * so exchanging those bytes gives the register that "row i + 4" would have. MixBytes' formulas then
 * hold as they are, and are needed for rows 0 to 3 only.
 *
 * The includer has included rows.inc, and supplies ROUND_BIAS for keys.inc and FOLDED_ROUND, on
 * registers 0 to 3, which ends by adding FOLDED_KEY.
 */
#include "../support/keys.inc"

#define FOLDED_SHUFFLE(i) rip+folded_shuffles+32*(i)
#define FOLDED_KEY(i) rax+32*(i)

/* The S-box may move bytes too: see SHUFFLE_BYTE. */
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
    lea rax, [rip+folded_keys]
    mov r8d, ROUNDS(8)
    .p2align 4
2:  sub rax, -4*32
    FOLDED_ROUND
    dec r8d
    jnz 2b
.endm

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
    test FINISH, FINISH
    jz 3f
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
.endm

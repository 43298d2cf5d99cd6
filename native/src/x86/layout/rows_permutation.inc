/*
 * The permutations of a byte-sliced kernel (guide 3.2), and their tables.
 *
 * Registers 0 to 7 hold rows 0 to 7. Each 128-bit lane of them holds one wide state or two narrow
 * ones, and tables alone decide which of those go through P and which through Q.
 *
 * The includer supplies:
 *   ROUND from, to, kind   a round, from the bank of eight registers at `from` to the one at `to`,
 *                          with the shuffles at SHUFFLES and this round's constants at CONSTANTS
 *   ADDEND_BYTE(ff)        a byte of ADDEND; `ff` is 1 where the round is to complement its result
 *   Q_ENDS_COMPLEMENTED    1 if a round of kind Q ignores ADDEND and always complements
 *   SBOX_SHIFTS_ROWS       1 if the S-box instruction also applies AES's ShiftRows
 *   CONSTANT_BYTE value    emits a byte in the basis that the state is kept in
 *
 * Q's ff on every byte is added here before the first round only: later rounds get it from the
 * round before, through ADDEND.
 */

/* Kinds of permutation: P and Q as in constants.inc, or P in the first state and Q in the second. */
#define P_AND_Q 2

#define ROW(bank, i) ((bank)+((i)&7))
#define BY_THREES 0, 3, 6, 1, 4, 7, 2, 5

#define SHUFFLES r10
#define CONSTANTS rax
#define SHUFFLE(i) SHUFFLES+SLOT*((i)&7)
#define COMPLEMENT SHUFFLES+SLOT*8
#define CONSTANTS_OFFSET(round) (SLOT*(9+(3*(round))))
#define ROW_0_CONSTANT CONSTANTS
#define ROW_7_CONSTANT CONSTANTS+SLOT
#define ADDEND CONSTANTS+SLOT*2

/* Emits one slot: `byte_macro arguments` for each byte, with .Lat, .Lq and .Lcolumn set. */
.macro FOR_EACH_BYTE kind, columns, byte_macro, arguments:vararg
    .set .Lat, 0
    .rept SLOT
        .set .Lq, (\kind&1)|((\kind/P_AND_Q)&(.Lat/\columns))
        .set .Lcolumn, .Lat&(\columns-1)
        \byte_macro \arguments
        .set .Lat, .Lat+1
    .endr
.endm

/* ShiftRows takes byte i from byte 5i, so the shuffle before it leaves byte i at 5i = i / 13. */
.macro SHUFFLE_BYTE columns, row
    .set .Lfinal, (.Lat*(1+(12*SBOX_SHIFTS_ROWS)))&15
    .set .Lq, (.Lkind&1)|((.Lkind/P_AND_Q)&(((.Lat&48)+.Lfinal)/\columns))
    .byte (.Lfinal&(16-\columns))+((.Lfinal+SHIFT(.Lq, \columns, \row))&(\columns-1))
.endm

/* An addend is applied after ShiftRows, so it needs no such correction. */
.macro PERMUTATION_TABLES name, kind, columns
    TABLE \name
    .set .Lkind, \kind
    .irp row, 0, 1, 2, 3, 4, 5, 6, 7
        FOR_EACH_BYTE \kind, \columns, SHUFFLE_BYTE, \columns, \row
    .endr
    FOR_EACH_BYTE \kind, \columns, CONSTANT_BYTE, (.Lq*0xff)
    .set .Lround, 0
    .rept ROUNDS(\columns)
        .set .Lmore, 1-((.Lround+1)/ROUNDS(\columns))
        FOR_EACH_BYTE \kind, \columns, CONSTANT_BYTE, ((1-.Lq)*ROUND_CONSTANT(.Lround,.Lcolumn))
        FOR_EACH_BYTE \kind, \columns, CONSTANT_BYTE, (.Lq*ROUND_CONSTANT(.Lround,.Lcolumn))
        FOR_EACH_BYTE \kind, \columns, CONSTANT_BYTE, ADDEND_BYTE(.Lq*.Lmore)
        .set .Lround, .Lround+1
    .endr
.endm

.macro ADD_ROUND_CONSTANT bank, kind
    .if \kind != Q
        VXOR_MEMORY ROW(\bank,0), ROW(\bank,0), ROW_0_CONSTANT
    .endif
    .if \kind != P
        VXOR_MEMORY ROW(\bank,7), ROW(\bank,7), ROW_7_CONSTANT
    .endif
.endm

/* ShiftBytes of one row, for an S-box that moves no byte itself. */
.macro SHIFT_ROW bank, i, kind
    .if \kind == P_AND_Q || SHIFT(\kind&1, 8, \i) != 0
        OP_MEMORY pshufb, ROW(\bank,\i), ROW(\bank,\i), SHUFFLE(\i)
    .endif
.endm

.macro COMPLEMENT_Q
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VXOR_MEMORY \i, \i, COMPLEMENT
    .endr
.endm

/* A subroutine of kind P or P_AND_Q on registers 0 to 7. It overwrites the rest, rax, r8 and r10. */
.macro PERMUTATION name, kind, columns
    PERMUTATION_TABLES \name\()_tables, \kind, \columns
    FUNCTION \name
    lea SHUFFLES, [rip+\name\()_tables]
    lea CONSTANTS, [SHUFFLES+CONSTANTS_OFFSET(0)]
    mov r8d, ROUNDS(\columns)/2
    .if \kind != P
        COMPLEMENT_Q
    .endif
    .p2align 4
2:  ROUND 0, 8, \kind
    add CONSTANTS, SLOT*3
    ROUND 8, 0, \kind
    add CONSTANTS, SLOT*3
    dec r8d
    jnz 2b
    ret
.endm

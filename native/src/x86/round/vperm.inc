/*
 * A round for the layout of rows.inc, which computes the S-box by pshufb look-ups in 16-byte tables
 * (guide 6.3). The state stays in the basis of vperm_tables.h from the first block to the last.
 * That file also has the formulas, and defines the values io and jo.
 *
 * Needs layout/rows.inc.
 */
#include "vperm_tables.h"

/* The tables leave out the S-box's constant, so ADDEND adds what MixBytes would make of it. */
#define ADDEND_BYTE(ff) (MIXED(SBOX_CONSTANT)^((ff)*0xff))
#define Q_ENDS_COMPLEMENTED 0
#define SBOX_SHIFTS_ROWS 0

#include "../layout/rows_tables.inc"
#include "mix_by_multiples.inc"
#include "through_registers.inc"

.macro CONSTANT_BYTE value
    .set .Lplain, \value
    .byte VPERM_CONSTANT(.Lplain)
.endm

.macro LOOKUP_TABLE name, bytes:vararg
    TABLES
    .p2align 4
\name: .byte \bytes
.endm

LOOKUP_TABLE to_basis, VPERM_TO_BASIS_HIGH, VPERM_TO_BASIS_LOW
LOOKUP_TABLE from_basis, VPERM_FROM_BASIS_HIGH, VPERM_FROM_BASIS_LOW
LOOKUP_TABLE inverse, VPERM_INVERSE
LOOKUP_TABLE a_over, VPERM_A_OVER
LOOKUP_TABLE times_1, VPERM_TIMES_1_IO, VPERM_TIMES_1_JO
LOOKUP_TABLE times_2, VPERM_TIMES_2_IO, VPERM_TIMES_2_JO
LOOKUP_TABLE times_4, VPERM_TIMES_4_IO, VPERM_TIMES_4_JO
low_nibbles: .fill 16, 1, 0x0f

/* d = table[index] */
.macro LOOK_UP d, table, index
    LOAD \d, rip+\table
    OP pshufb, \d, \d, \index
.endm

/* d = first[a] ^ second[b], for the two tables that start at `tables`. Overwrites `scratch`. */
.macro LOOK_UP_BOTH d, scratch, tables, a, b
    LOOK_UP \d, \tables, \a
    LOOK_UP \scratch, \tables+16, \b
    VXOR \d, \d, \scratch
.endm

.macro EMIT_HIGH_NIBBLES unused, prefix, d, a, unused2, none
    movaps xmm\d, xmm\a
    psrlw xmm\d, 4
.endm

/* Puts the high nibble of each byte of x in `high`, and overwrites x with the low nibbles. */
.macro SPLIT high, x
    RESOLVE EMIT_HIGH_NIBBLES, none, \high, \x, 0
    OP_MEMORY pand, \x, \x, rip+low_nibbles
    OP_MEMORY pand, \high, \high, rip+low_nibbles
.endm

/* Converts STATE by the two tables that start at `tables`. Overwrites SPARE(1) and SPARE(2). */
.macro CHANGE_BASIS tables
    .irp i, EACH_ROW
        SPLIT SPARE(1), STATE(\i)
        LOOK_UP SPARE(2), \tables+16, STATE(\i)
        LOOK_UP STATE(\i), \tables, SPARE(1)
        VXOR STATE(\i), STATE(\i), SPARE(2)
    .endr
.endm

/* Converts STATE to the vperm basis. Overwrites SPARE(1) and SPARE(2). */
.macro TO_BASIS
    CHANGE_BASIS to_basis
.endm

/* Converts STATE back to ordinary bytes. Overwrites SPARE(1) and SPARE(2). */
.macro FROM_BASIS
    CHANGE_BASIS from_basis
.endm

/*
 * Computes io and jo, from which two look-ups give any multiple of the S-box of x. The register
 * `inverses` must hold the table `inverse`. Overwrites x, i, t and u.
 */
.macro INVERT io, jo, x, i, t, u, inverses
    SPLIT \i, \x
    LOOK_UP \jo, a_over, \x
    VXOR \x, \x, \i
    OP pshufb, \t, \inverses, \i
    OP pshufb, \u, \inverses, \x
    VXOR \t, \t, \jo
    VXOR \u, \u, \jo
    OP pshufb, \io, \inverses, \t
    OP pshufb, \jo, \inverses, \u
    VXOR \io, \io, \x
    VXOR \jo, \jo, \i
.endm

/*
 * The scratch registers, all in the bank `to`. Two rows are in progress at once. They lie three
 * apart, so one is even and one is odd, and each parity has its own registers for io and jo.
 */
#define IO(to, i) ((to)+(2*((i)&1)))
#define JO(to, i) (IO(to,i)+1)
#define TEMPORARY(to, n) ((to)+4+(n))
#define INVERSES(to) ((to)+7)

/*
 * Applies ShiftBytes to row i, and computes the row's IO and JO. Overwrites row i of the bank
 * `from`, and TEMPORARY 0 to 2.
 */
.macro START_ROW from, to, i, kind
    SHIFT_ROW \from, \i, \kind
    INVERT IO(\to,\i), JO(\to,\i), ROW(\from,\i), \
        TEMPORARY(\to,0), TEMPORARY(\to,1), TEMPORARY(\to,2), INVERSES(\to)
.endm

/*
 * A round from the bank `from` to the bank `to`. A row's inversion is a long chain of dependent
 * instructions, so it is started before the multiples of the previous row are looked up. The bank
 * `to` is scratch until all S-boxes are done, so each row's 4S waits in the frame. So does 2S of
 * row 0, which belongs to u[5], the last u to be computed.
 *
 * Overwrites `from`, and ROUND_SCRATCH 0 to 8.
 */
.macro ROUND from, to, kind
    ADD_ROUND_CONSTANT \from, \kind
    LOAD INVERSES(\to), rip+inverse
    START_ROW \from, \to, 0, \kind
    .irp i, BY_THREES
        .if \i != 5
            START_ROW \from, \to, ((\i+3)&7), \kind
        .endif
        LOOK_UP_BOTH TEMPORARY(\to,0), TEMPORARY(\to,1), times_4, IO(\to,\i), JO(\to,\i)
        STORE ROUND_SCRATCH(\i), TEMPORARY(\to,0)
        LOOK_UP_BOTH TEMPORARY(\to,2), TEMPORARY(\to,1), times_2, IO(\to,\i), JO(\to,\i)
        .if \i == 0
            STORE ROUND_SCRATCH(8), TEMPORARY(\to,2)
        .else
            VXOR ROW(\from,\i+5), ROW(\from,\i+5), TEMPORARY(\to,2)
        .endif
        LOOK_UP_BOTH ROW(\from,\i), TEMPORARY(\to,1), times_1, IO(\to,\i), JO(\to,\i)
    .endr
    VXOR_MEMORY ROW(\from,5), ROW(\from,5), ROUND_SCRATCH(8)
    .irp i, BY_THREES
        LOAD ROW(\to,\i+5), ROUND_SCRATCH(\i)
        .if \i != 0
            VXOR ROW(\to,\i+2), ROW(\to,\i+2), ROW(\to,\i+5)
        .endif
    .endr
    VXOR_MEMORY ROW(\to,2), ROW(\to,2), ROUND_SCRATCH(0)
    MIX_MULTIPLES \from, \to, 1
.endm

/*
 * A round on rows, whose S-box is aesenclast (guide 6.2).
 *
 * Needs layout/rows.inc, standard_basis.inc and mix_by_doubling.inc.
 */

/*
 * DOUBLE is off by 1b. MixBytes doubles twice, so a row ends up off by 2 * 1b ^ 1b = 3 * 1b. Adding
 * 1b to every row before MixBytes cancels that, and aesenclast adds its key for free.
 */
#define ADDEND_BYTE(ff) (0x1b^((ff)*UNMIXED_FF))
#define Q_ENDS_COMPLEMENTED 0
#define SBOX_SHIFTS_ROWS 1

/*
 * A kernel defines AES_IN_HALVES if it has 256-bit registers, but no VAES. Each step is taken on all
 * the rows before the next, which is 5% faster on Zen 3 than taking all steps on each row.
 */
#ifndef AES_IN_HALVES
#define AES_IN_HALVES 0
#endif

.macro SHIFT_AND_SUB_BYTES bank, scratch
    .if AES_IN_HALVES && VECTOR_BYTES == 32
        .irp i, EACH_ROW
            OP_MEMORY pshufb, ROW(\bank,\i), ROW(\bank,\i), SHUFFLE(\i)
            HALF upper, ROW(\scratch,\i), ROW(\bank,\i)
        .endr
        VECTORS 16
        .irp i, EACH_ROW
            OP_MEMORY aesenclast, ROW(\bank,\i), ROW(\bank,\i), ADDEND
        .endr
        .irp i, EACH_ROW
            OP_MEMORY aesenclast, ROW(\scratch,\i), ROW(\scratch,\i), ADDEND+16
        .endr
        VECTORS 32
        .irp i, EACH_ROW
            SET_UPPER_HALF ROW(\bank,\i), ROW(\scratch,\i)
        .endr
    .else
        LOAD \scratch, ADDEND
        .irp i, EACH_ROW
            OP_MEMORY pshufb, ROW(\bank,\i), ROW(\bank,\i), SHUFFLE(\i)
            OP aesenclast, ROW(\bank,\i), ROW(\bank,\i), \scratch
        .endr
    .endif
.endm

.macro ROUND from, to, kind
    ADD_ROUND_CONSTANT \from, \kind
    SHIFT_AND_SUB_BYTES \from, \to
    MIX_BYTES \from, \to
.endm

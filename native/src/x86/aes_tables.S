/*
 * The tables of round/aes.inc, which all four AES kernels share. A kernel of 128-bit registers
 * reads only the first half of each vector.
 */
#define THREE_OPERAND 1
#define SLOT 32
#define SBOX_SHIFTS_ROWS 1
#define CIRCUIT "circuits/rows.def"

#include "support/all.inc"
#include "layout/rows.inc"
#include "layout/rows_shuffles.inc"
#include "round/aes_keys.inc"

/* A table has the eight shuffles, and then the eight rows of key 0, of key 1, and so on. */
.macro AES_TABLE kind, columns
    SHARE aes_table_\kind\()_\columns
    TABLE aes_table_\kind\()_\columns
    SHIFT_BYTES_SHUFFLES \kind, \columns
    .set .Lround, 0
    .rept ROUNDS(\columns)+1
        .irp row, EACH_ROW
            FOR_EACH_BYTE \kind, \columns, AES_KEY_BYTE, .Lq, \columns, .Lround, \row, .Lcolumn
        .endr
        .set .Lround, .Lround+1
    .endr
.endm

.irp kind, P, Q, P_AND_Q
    AES_TABLE \kind, 8
    AES_TABLE \kind, 16
.endr

/*
 * The keys of round/aes_sliced.inc: eight for P, and eight for Q. They cancel the error of the
 * doublings, and those of Q also complement the round's result.
 */
SHARE aes_sliced_keys
TABLE aes_sliced_keys
.irp q, P, Q
    .irp row, EACH_ROW
        .fill SLOT, 1, BYTE_OF(.Lcancellers,\row)^(\q*UNMIXED_FF)
    .endr
.endr

/*
 * The rule for the keys of aesenclast, which does AddRoundConstant at no extra cost.
 *
 * aesenclast adds its key just before MixBytes, and MixBytes is linear. So a key has the effect of
 * adding MixBytes of the key to the round's result. Each key is therefore the inverse of MixBytes,
 * applied to all that should be added after the round: the next round's constant, and the error of
 * the doublings, which is thereby cancelled.
 *
 * Needs CIRCUIT, the path of the circuit whose error the keys are to cancel.
 */

/*
 * A doubling in aes.inc gives 2 * x ^ 0x1b. The error that this leaves in each row of the result is
 * what the circuit computes from inputs of zero. Byte i of .Lerrors gets the error of row i.
 */
.set .Lerrors, 0
#define INPUT(x, row) .set .L##x, 0
#define XOR(x, a, b) .set .L##x, .L##a^.L##b
#define DOUBLED(x, a) .set .L##x, TIMES_2(.L##a)^0x1b
#define SWAPPED(x, a) .set .L##x, .L##a; .set .Lis_folded, 1
#define OUTPUT(x, row) .set .Lerrors, .Lerrors|(.L##x<<(8*row))
#include CIRCUIT
/* In a folded circuit, rows i and i + 4 share a register, and so have the same error. */
.ifdef .Lis_folded
    .set .Lerrors, .Lerrors|(.Lerrors<<32)
.endif

#define BYTE_OF(packed, i) (((packed)>>(8*((i)&7)))&0xff)

/* The inverse of MixBytes' matrix has UNMIX(j - i) in row i and column j. */
#define UNMIX(k) BYTE_OF(0x5345df5072545a13,k)

/* Adds a * b, a product in Grøstl's field, to .Lkey. */
.macro ADD_PRODUCT a, b
    .set .Lpower, \a
    .irp bit, 0, 1, 2, 3, 4, 5, 6, 7
        .set .Lkey, .Lkey^(((\b>>\bit)&1)*.Lpower)
        .set .Lpower, TIMES_2(.Lpower)
    .endr
.endm

/* Byte i of .Lcancellers is the part of row i's key that cancels the errors. */
.set .Lcancellers, 0
.irp i, EACH_ROW
    .set .Lkey, 0
    .irp j, EACH_ROW
        ADD_PRODUCT UNMIX(\j-\i), BYTE_OF(.Lerrors,\j)
    .endr
    .set .Lcancellers, .Lcancellers|(.Lkey<<(8*\i))
.endr

/*
 * Emits the byte at `row` and `column` of the key that supplies the constant of `round`. Key 0 is
 * that constant itself, and is added by an xor. Each later key goes to aesenclast in the round
 * before.
 */
.macro AES_KEY_BYTE q, columns, round, row, column
    .if \round == 0
        KEY_BYTE \q, \columns, 0, \row, \column
    .else
        .set .Lkey, BYTE_OF(.Lcancellers,\row)
        .if \round < ROUNDS(\columns)
            .set .Lkey, .Lkey^(\q*UNMIXED_FF)
            .set .Lconstant, ROUND_CONSTANT(\round,\column)
            ADD_PRODUCT UNMIX((7*\q)-\row), .Lconstant
        .endif
        .byte .Lkey
    .endif
.endm

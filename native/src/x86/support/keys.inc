/*
 * Builds tables of round constants, here called keys, for rounds that end by adding the next
 * round's constant. At that point the addition runs in parallel with the round's longest chain of
 * dependent instructions, and so takes no time. round/aes_keys.inc builds on these rules.
 */

/*
 * A round may leave a constant byte, its bias, added to every byte of its result. The round's file
 * declares the bias with this macro, so that the keys can cancel it.
 */
.macro ROUND_BIAS byte
    .set .Lround_bias, \byte
.endm

/* Emits a vector by calling `byte_macro arguments` for each byte, with .Lat set to its position. */
.macro VECTOR_OF byte_macro, arguments:vararg
    .set .Lat, 0
    .rept SLOT
        \byte_macro \arguments
        .set .Lat, .Lat+1
    .endr
.endm

/*
 * Emits the byte of the key that is added at `row` and `column` before `round`. Every key but the
 * first also cancels the bias of the round before. An extra key follows the last round, and only
 * cancels the bias.
 */
.macro KEY_BYTE q, columns, round, row, column
    .set .Lkey, 0
    .if \round < ROUNDS(\columns)
        .set .Lkey, \q*0xff
        .if \row == 7*\q
            .set .Lkey, .Lkey^ROUND_CONSTANT(\round, \column)
        .endif
    .endif
    .if \round > 0
        .set .Lkey, .Lkey^.Lround_bias
    .endif
    .byte .Lkey
.endm

/* Emits a key for each round, and the extra key. `byte_macro q, round` emits each byte. */
.macro KEYS columns, byte_macro, q
    .set .Lround, 0
    .rept ROUNDS(\columns)+1
        VECTOR_OF \byte_macro, \q, .Lround
        .set .Lround, .Lround+1
    .endr
.endm

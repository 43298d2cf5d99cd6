/*
 * Round constants for kernels that add them as a round ends, beside its longest chain.
 * The includer defines ROUND_BIAS, a byte that its round adds to all of its result.
 */

/* Emits a vector: `byte_macro arguments` for each byte, with .Lat set to its position. */
.macro VECTOR_OF byte_macro, arguments:vararg
    .set .Lat, 0
    .rept SLOT
        \byte_macro \arguments
        .set .Lat, .Lat+1
    .endr
.endm

/*
 * The byte added before `round`, at a row and column. All but the first take away ROUND_BIAS, and
 * the one after the last round does that alone.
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
        .set .Lkey, .Lkey^ROUND_BIAS
    .endif
    .byte .Lkey
.endm

/*
 * Tables of round constants, here called keys, for rounds that add the next round's constant as
 * they end. There it runs beside the round's longest chain of instructions, and so takes no time.
 */

/* A round file names the byte by which its round leaves every result off. */
.macro ROUND_BIAS byte
    .set .Lround_bias, \byte
.endm

/* Emits a vector: `byte_macro arguments` for each byte, with .Lat set to its position. */
.macro VECTOR_OF byte_macro, arguments:vararg
    .set .Lat, 0
    .rept SLOT
        \byte_macro \arguments
        .set .Lat, .Lat+1
    .endr
.endm

/*
 * The byte added before `round`, at a row and column. All but the first also cancel the bias of the
 * round before, and the one after the last round does that alone.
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

/* A vector for each round and one more, whose bytes are `byte_macro q, round`. */
.macro KEYS columns, byte_macro, q
    .set .Lround, 0
    .rept ROUNDS(\columns)+1
        VECTOR_OF \byte_macro, \q, .Lround
        .set .Lround, .Lround+1
    .endr
.endm

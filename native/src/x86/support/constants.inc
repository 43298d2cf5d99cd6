/* Grøstl's constants as rules that the assembler evaluates. */

/* Whether a column belongs to P or to Q. */
#define P 0
#define Q 1

/* Lists for .irp. Steps of three visit every row, and MixBytes often sums rows three apart. */
#define EACH_ROW 0, 1, 2, 3, 4, 5, 6, 7
#define BY_THREES 0, 3, 6, 1, 4, 7, 2, 5

/* A narrow state has 8 columns and 10 rounds; a wide one, 16 and 14. */
#define ROUNDS(columns) (6+((columns)/2))

/* ShiftBytes moves `row` this far to the left. One hex digit to a row, row 0 last. */
#define SHIFTS(q, columns) \
    (((1-(q))*(0x76543210+(((columns)/16)<<30)))+((q)*(0x64207531+(((columns)/16)<<14))))
#define SHIFT(q, columns, row) ((SHIFTS(q, columns)>>(4*((row)&7)))&15)

/* P adds this to row 0. Q adds it to row 7, and ff to every row. */
#define ROUND_CONSTANT(round, column) (((column)<<4)^(round))

/* The S-box is a linear map of the inverse, plus 63. MixBytes multiplies a constant column by 3. */
#define SBOX_CONSTANT 0x63
#define TIMES_2(x) (((x)<<1)^(((x)>>7)*0x11b))
#define MIXED(x) (TIMES_2(x)^(x))
#define UNMIXED_FF 0x55 /* MIXED of it is ff */

/* A matrix for vgf2p8affineinvqb that gives factor * (S(x) xor 63). The factor is below 8. */
.macro SBOX_MATRIX factor
    .set .Lout, 7
    .rept 8
        .set .Lmatrix_row, 0
        .set .Lin, 0
        .rept 8
            .set .Lonce, ((0x1f1f<<.Lin)>>8)&0xff
            .set .Ltwice, TIMES_2(.Lonce)
            .set .Limage, ((\factor&1)*.Lonce)^(((\factor>>1)&1)*.Ltwice)
            .set .Limage, .Limage^((\factor>>2)*TIMES_2(.Ltwice))
            .set .Lmatrix_row, .Lmatrix_row|(((.Limage>>.Lout)&1)<<.Lin)
            .set .Lin, .Lin+1
        .endr
        .byte .Lmatrix_row
        .set .Lout, .Lout-1
    .endr
.endm

/*
 * The round of layout/folded.inc with aesenclast, by the formulas of mix_by_doubling.inc.
 *
 * Needs aes.inc.
 */
ROUND_BIAS 0

/* y[i] replaces a[i+6]. t[i], then x[i], then the result b[i], lies in register i. */
#define A(i) SPARE(i)
#define Y(i) A((i)+6)
#define X(i) STATE(i)
#define REDUCTION Y(3) /* which is not needed */

/* The key of aesenclast is DOUBLING_CONSTANT, as ADDEND_BYTE(0) is. */
.macro FOLDED_ROUND
    /* A second S-box of each register is sooner done than a shuffle after the first. */
    .irp i, 3, 4, 6, 7, 5, 0, 1, 2
        FOLDED_SHIFT_ROW A(\i), \i
        OP_MEMORY aesenclast, A(\i), A(\i), DOUBLING_CONSTANT
    .endr
    .irp i, 3, 6, 4, 7, 5, 0, 1, 2
        VXOR X(\i), A(\i), A(\i+1)
    .endr
    .irp i, 7, 0, 1, 2
        VXOR Y(\i), Y(\i), X(\i)
        VXOR Y(\i), Y(\i), X(\i+2)
    .endr
    LOAD REDUCTION, DOUBLING_CONSTANT
    .irp i, 3, 4, 5, 6
        VXOR X(\i), X(\i), X(\i+3)
        DOUBLE X(\i), X(2), REDUCTION
        VXOR X(\i), X(\i), Y(\i+4)
    .endr
    .irp i, 0, 1, 2
        OTHER_ROW Y(\i+4), Y(\i)
    .endr
    .irp i, 0, 1, 2, 3
        ADD_FOLDED_KEY STATE(\i), Y(\i+4), \i
        DOUBLE X(\i+3), X(7), REDUCTION
        VXOR STATE(\i), STATE(\i), X(\i+3)
    .endr
.endm

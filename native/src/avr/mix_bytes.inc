/*
 * MixBytes on COLUMN, stored through TO. For a column a, the guide's formula (3) is:
 *
 *   x[i] = a[i] ^ a[i+1]
 *   y[i] = x[i] ^ x[i+3]
 *   z[i] = x[i] ^ x[i+2] ^ a[i+6]
 *   b[i] = 2 * (2 * y[i+3] ^ z[i+7]) ^ z[i+4]
 *
 * Needs registers.inc and tables.inc.
 */

/* x lies in SUM, and y may take its place. z[i] takes the place of a[i+6]. */
#define SUM_X(i) SUM(i)
#define SUM_Y(i) SUM(i)
#define SUM_Z(i) COLUMN((i)+6)

.macro MAKE_X_AND_Z
    .irp i, 0, 2, 4, 6
        movw SUM_X(\i), COLUMN(\i)
    .endr
    .irp i, EACH_ROW
        eor SUM_X(\i), COLUMN(\i+1)
    .endr
    .irp i, EACH_ROW
        eor SUM_Z(\i), SUM_X(\i)
        eor SUM_Z(\i), SUM_X(\i+2)
    .endr
.endm

#if TABLES_IN_RAM

/* Each b is worked out in INDEX, where a doubling is one load. */
.macro MIX_BYTES
    MAKE_X_AND_Z
    ldi TABLE, hi8(doubles)
    .irp i, EACH_ROW
        mov INDEX, SUM_X(\i+3)
        eor INDEX, SUM_X(\i+6)
        LOOK_UP INDEX
        eor INDEX, SUM_Z(\i+7)
        LOOK_UP INDEX
        eor INDEX, SUM_Z(\i+4)
        st TO+, INDEX
    .endr
    ldi TABLE, hi8(sbox)
.endm

#else

/* The even y add up to zero, and so do the odd. Summing three doubles is cheaper than doubling. */
.macro DOUBLED_Y_FROM_OTHERS i
    mov SUM_Y(\i), SUM_Y(\i+2)
    eor SUM_Y(\i), SUM_Y(\i+4)
    eor SUM_Y(\i), SUM_Y(\i+6)
.endm

.macro MIX_BYTES
    MAKE_X_AND_Z
    /* In steps of three, so that no y overwrites an x that a later one needs. */
    .irp i, 0, 3, 6, 1, 4, 7
        eor SUM_Y(\i), SUM_X(\i+3)
        DOUBLE SUM_Y(\i)
    .endr
    DOUBLED_Y_FROM_OTHERS 2
    DOUBLED_Y_FROM_OTHERS 5
    .irp i, EACH_ROW
        eor SUM_Y(\i+3), SUM_Z(\i+7)
        DOUBLE SUM_Y(\i+3)
        eor SUM_Y(\i+3), SUM_Z(\i+4)
        st TO+, SUM_Y(\i+3)
    .endr
.endm

#endif

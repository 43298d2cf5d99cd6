/*
 * MixBytes by the guide's formula (3), in sixteen registers and with no spill:
 *
 *   t[i] = a[i] ^ a[i+1]    y[i] = a[i+6] ^ t[i] ^ t[i+2]    x[i] = t[i] ^ t[i+3]
 *   b[i] = 2 * (2 * x[i+3] ^ y[i+7]) ^ y[i+4]
 *
 * The four x of even index sum to zero, as do those of odd index. So 2 * x[2] and 2 * x[5] are
 * sums of others, which saves two doublings and frees the registers that the rest need.
 *
 * Needs layout/rows.inc.
 */

#define DOUBLING_CONSTANT rip+reduction
#define NOT_LOADED -1

TABLE reduction
    .fill SLOT, 1, 0x1b

/*
 * x = 2 * x ^ 1b, in three instructions where an exact doubling takes five: pshufb gives 0 where x
 * has its top bit set, and 1b elsewhere. `constant` holds DOUBLING_CONSTANT, or is NOT_LOADED.
 */
.macro DOUBLE x, scratch, constant
    .if \constant == NOT_LOADED
        LOAD \scratch, DOUBLING_CONSTANT
        OP pshufb, \scratch, \scratch, \x
    .else
        OP pshufb, \scratch, \constant, \x
    .endif
    OP paddb, \x, \x, \x
    VXOR \x, \x, \scratch
.endm

/* y[i] replaces a[i+6]; t[i], then x[i], lies where b[i-3] ends up. */
#define MIX_Y(from, i) ROW(from,(i)+6)
#define MIX_X(to, i) ROW(to,(i)+5)

/* x[i] ^= y[i + offset], for each of the rows */
.macro MIX_ADD_Y from, to, offset, rows:vararg
    .irp i, \rows
        VXOR MIX_X(\to,\i), MIX_X(\to,\i), MIX_Y(\from,\i+\offset)
    .endr
.endm

.macro MIX_DOUBLE to, scratch, constant, rows:vararg
    .irp i, \rows
        DOUBLE MIX_X(\to,\i), \scratch, \constant
    .endr
.endm

/* x[i] = the sum of the other three of its parity */
.macro MIX_SUM to, i
    VXOR MIX_X(\to,\i), MIX_X(\to,\i+2), MIX_X(\to,\i+4)
    VXOR MIX_X(\to,\i), MIX_X(\to,\i), MIX_X(\to,\i+6)
.endm

.macro MIX_BYTES from, to
    .irp i, EACH_ROW
        VXOR MIX_X(\to,\i), ROW(\from,\i), ROW(\from,\i+1)
    .endr
    .irp offset, 0, 2
        .irp i, EACH_ROW
            VXOR MIX_Y(\from,\i), MIX_Y(\from,\i), MIX_X(\to,\i+\offset)
        .endr
    .endr
    .irp i, 0, 3, 6, 1, 4, 7
        VXOR MIX_X(\to,\i), MIX_X(\to,\i), MIX_X(\to,\i+3)
    .endr
    /* x[2] and x[5] are not computed, so their registers serve the doublings. */
    LOAD MIX_X(\to,2), DOUBLING_CONSTANT
    MIX_DOUBLE \to, MIX_X(\to,5), MIX_X(\to,2), 0, 3, 6, 1, 4, 7

    /* The even rows are finished first, which frees y[1] and y[3] to serve the odd ones. */
    MIX_SUM \to, 2
    MIX_ADD_Y \from, \to, 4, 0, 6, 4, 2
    MIX_DOUBLE \to, MIX_X(\to,5), NOT_LOADED, 0, 6, 4, 2
    MIX_SUM \to, 5
    MIX_ADD_Y \from, \to, 4, 3, 1, 7, 5
    MIX_ADD_Y \from, \to, 1, 0, 6, 4, 2

    LOAD MIX_Y(\from,1), DOUBLING_CONSTANT
    MIX_DOUBLE \to, MIX_Y(\from,3), MIX_Y(\from,1), 3, 1, 7, 5
    MIX_ADD_Y \from, \to, 1, 3, 1, 7, 5
.endm

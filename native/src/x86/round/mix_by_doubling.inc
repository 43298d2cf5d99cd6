/*
 * MixBytes by the guide's formula (3), in sixteen registers and with no spill:
 *
 *   t[i] = a[i] ^ a[i+1]    y[i] = a[i+6] ^ t[i] ^ t[i+2]    x[i] = t[i] ^ t[i+3]
 *   b[i] = 2 * (2 * x[i+3] ^ y[i+7]) ^ y[i+4]
 *
 * The four x of even index sum to zero, as do those of odd index. So 2 * x[2] and 2 * x[5] are
 * sums of others, which saves two doublings and frees the registers that the rest need.
 *
 * The includer supplies DOUBLE x, scratch, constant, and DOUBLING_CONSTANT, the address of the
 * vector that it needs. `constant` is a register that holds that vector, or -1.
 */

/* y[i] replaces a[i+6]; t[i], then x[i], lies where b[i-3] ends up. */
#define MIX_Y(from, i) ROW(from,(i)+6)
#define MIX_X(to, i) ROW(to,(i)+5)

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

.macro MIX_SUM to, i
    VXOR MIX_X(\to,\i), MIX_X(\to,\i+2), MIX_X(\to,\i+4)
    VXOR MIX_X(\to,\i), MIX_X(\to,\i), MIX_X(\to,\i+6)
.endm

.macro MIX_BYTES from, to
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
        VXOR MIX_X(\to,\i), ROW(\from,\i), ROW(\from,\i+1)
    .endr
    .irp offset, 0, 2
        .irp i, 0, 1, 2, 3, 4, 5, 6, 7
            VXOR MIX_Y(\from,\i), MIX_Y(\from,\i), MIX_X(\to,\i+\offset)
        .endr
    .endr
    .irp i, 0, 3, 6, 1, 4, 7
        VXOR MIX_X(\to,\i), MIX_X(\to,\i), MIX_X(\to,\i+3)
    .endr
    LOAD MIX_X(\to,2), DOUBLING_CONSTANT
    MIX_DOUBLE \to, MIX_X(\to,5), MIX_X(\to,2), 0, 3, 6, 1, 4, 7

    MIX_SUM \to, 2
    MIX_ADD_Y \from, \to, 4, 0, 6, 4, 2
    MIX_DOUBLE \to, MIX_X(\to,5), -1, 0, 6, 4, 2
    MIX_SUM \to, 5
    MIX_ADD_Y \from, \to, 4, 3, 1, 7, 5
    MIX_ADD_Y \from, \to, 1, 0, 6, 4, 2

    LOAD MIX_Y(\from,1), DOUBLING_CONSTANT
    MIX_DOUBLE \to, MIX_Y(\from,3), MIX_Y(\from,1), 3, 1, 7, 5
    MIX_ADD_Y \from, \to, 1, 3, 1, 7, 5
.endm

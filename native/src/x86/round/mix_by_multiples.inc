/*
 * MixBytes with no doubling, for rounds that get the S-box S and its multiples 2S and 4S at the
 * same cost. Row b[i] of the result is:
 *
 *   u[i] = S[i] ^ 2S[i+3]             f[i] = 4S[i+3] ^ 4S[i+6]
 *   g[i] = f[i] ^ u[i+4] ^ u[i+6]     b[i] = g[i] ^ g[i+1] ^ u[i+2]
 *
 * u and f are sums of rows that lie three apart, so the caller computes them as it applies the
 * S-box to the rows BY_THREES.
 *
 * Needs layout/rows.inc and layout/rows_tables.inc.
 */

/*
 * Takes u in the bank `from` and f in the bank `to`, and leaves b in `to`. Overwrites `from`. If
 * `with_addend` is 1, ADDEND is added to each g of even index, and so reaches every b[i] once.
 */
.macro MIX_MULTIPLES from, to, with_addend
    .irp i, 1, 4, 7, 2, 5, 0, 3, 6
        .if \with_addend && (\i&1) == 0
            VXOR_MEMORY ROW(\to,\i), ROW(\to,\i), ADDEND
        .endif
        VXOR ROW(\to,\i), ROW(\to,\i), ROW(\from,\i+6)
        VXOR ROW(\to,\i), ROW(\to,\i), ROW(\from,\i+4)
    .endr
    .irp i, 5, 0, 3, 6, 1, 4, 7, 2
        VXOR ROW(\from,\i+1), ROW(\from,\i+1), ROW(\to,\i)
    .endr
    .irp i, BY_THREES
        VXOR ROW(\to,\i), ROW(\to,\i), ROW(\from,\i+2)
    .endr
.endm

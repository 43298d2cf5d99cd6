/*
 * The round of layout/folded.inc with GFNI, by the formulas of mix_by_multiples.inc.
 *
 * Needs gfni.inc.
 */
ROUND_BIAS MIXED(SBOX_CONSTANT)
#define FOLDED_KEY_RULE KEY_BYTE
#define FOLDED_SHUFFLES EACH_ROW

/*
 * G(i) holds row i + 3, then 4S of that row, then f[i], and then g[i]. U(i) holds u[i], and then
 * the result b[i].
 */
#define G(i) SPARE(i)
#define U(i) STATE(i)
/* Until u[4] to u[7] are computed, their registers hold 2S of one row and the three matrices. */
#define TWICE 4
#define MATRIX(k) (5+(k)/2)

/* A round on registers 0 to 3. Overwrites registers 4 to 15. */
.macro FOLDED_ROUND
    .irp i, 0, 3, 1, 4, 2, 5, 6, 7
        OP_MEMORY pshufb, G(\i+5), (\i&3), SHUFFLES+SLOT*\i
    .endr
    .irp k, 1, 2, 4
        LOAD MATRIX(\k), rip+times_\k
    .endr
    .irp i, 0, 1, 2, 3
        OP gf2p8affineinvqb, U(\i), G(\i+5), MATRIX(1), 0
        OP gf2p8affineinvqb, TWICE, G(\i), MATRIX(2), 0
        VXOR U(\i), U(\i), TWICE
    .endr
    .irp i, BY_THREES
        OP gf2p8affineinvqb, G(\i), G(\i), MATRIX(4), 0
    .endr
    .irp i, 0, 1, 2, 3
        OTHER_ROW U(\i+4), U(\i)
    .endr
    .irp i, 0, 1, 2, 3, 4
        VXOR G(\i), G(\i), G(\i+3)
        VXOR G(\i), G(\i), U(\i+6)
        VXOR G(\i), G(\i), U(\i+4)
    .endr
    .irp i, 0, 1, 2, 3
        VXOR_MEMORY STATE(\i), U(\i+2), CONSTANTS+SLOT*\i
        VXOR STATE(\i), STATE(\i), G(\i)
        VXOR STATE(\i), STATE(\i), G(\i+1)
    .endr
.endm

.macro FOLDED_WIDE_ROUND
    OP perm2i128, 3, 3, 3, 1
    OP perm2i128, 1, 1, 1, 1
    FOLDED_ROUND
.endm

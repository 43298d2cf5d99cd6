/*
 * The wide P alone, for the output transformation, in the four registers of folded.inc. There is no
 * Q to fill the high halves, so the columns are dealt out to both halves:
 *
 *            low 128 bits: columns 0, 2, ... 14     high 128 bits: columns 1, 3, ... 15
 *   ymm0     row 0, row 4, row 0, row 4, ...        the same
 *   ...
 *   ymm3     row 3, row 7, row 3, row 7, ...        the same
 *
 * P shifts rows 0, 4, 2 and 6 by even amounts, so their bytes stay in their halves. It shifts the
 * other rows by odd amounts, so FOLDED_WIDE_ROUND first exchanges the halves of ymm1 and ymm3.
 *
 * Needs folded.inc.
 */

/* As FOLDED_SHUFFLE_BYTE, for this layout. If i is odd, the halves have already changed places. */
.macro WIDE_P_SHUFFLE_BYTE i
    .set .Lfinal, (.Lat*(1+(12*SBOX_SHIFTS_ROWS)))&15
    .set .Lrow, (\i+(4*.Lfinal))&7
    .byte (((.Lfinal&14)+(.Lat>>4)+SHIFT(P, 16, .Lrow))&14)|(.Lrow>>2)
.endm

.macro WIDE_P_KEY_BYTE round, i
    FOLDED_KEY_RULE P, 16, \round, (\i+(4*(.Lat&1))), ((.Lat&14)|(.Lat>>4))
.endm

TABLE wide_p_shuffles
    .irp i, FOLDED_SHUFFLES
        VECTOR_OF WIDE_P_SHUFFLE_BYTE, \i
    .endr
TABLE wide_p_keys
    FOLDED_KEYS 16, WIDE_P_KEY_BYTE

/*
 * Defines a subroutine that applies P to the wide state in the low halves of STATE, as PERMUTATION
 * does. It overwrites the high halves of STATE, all of SPARE, rax, r8 and r10.
 */
.macro FOLDED_WIDE_P name
    LEAF_FUNCTION \name
    .irp i, 3, 1, 0, 2
        VECTORS 16
        OP_MEMORY pshufb, STATE(\i), STATE(\i), rip+even_bytes_then_odd
        OP_MEMORY pshufb, STATE(\i+4), STATE(\i+4), rip+even_bytes_then_odd
        OP punpckhbw, SPARE(\i), STATE(\i), STATE(\i+4)
        OP punpcklbw, STATE(\i), STATE(\i), STATE(\i+4)
        VECTORS 32
        SET_UPPER_HALF STATE(\i), SPARE(\i)
        VXOR_MEMORY STATE(\i), STATE(\i), rip+wide_p_keys+32*\i
    .endr
    FOLDED_ROUNDS 16, wide_p_shuffles, wide_p_keys, FOLDED_WIDE_ROUND
    .irp i, 0, 1, 2, 3
        OP_MEMORY pshufb, STATE(\i), STATE(\i), rip+even_bytes_then_odd
        HALF upper, SPARE(\i), STATE(\i)
        VECTORS 16
        OP punpckhbw, STATE(\i+4), STATE(\i), SPARE(\i)
        OP punpcklbw, STATE(\i), STATE(\i), SPARE(\i)
        VECTORS 32
    .endr
    ret
    END_FUNCTION \name
.endm

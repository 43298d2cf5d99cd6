/*
 * The narrow P without Q, with which a kernel of 128-bit registers finishes a message. The layout
 * is the low half of folded.inc's, so P takes four registers, where P and Q side by side take
 * eight:
 *
 *   xmm0     row 0, row 4, row 0, row 4, ...
 *   ...
 *   xmm3     row 3, row 7, row 3, row 7, ...
 *
 * Needs folded.inc.
 */

/*
 * Defines a subroutine that applies P to the narrow state in the low halves of STATE, as
 * PERMUTATION does. It overwrites the high halves of STATE, all of SPARE, rax, r8 and r10.
 */
.macro FOLDED_NARROW_P name
    LEAF_FUNCTION \name
    .irp i, 3, 0, 2, 1
        OP punpcklbw, STATE(\i), STATE(\i), STATE(\i+4)
        VXOR_MEMORY STATE(\i), STATE(\i), rip+folded_keys+SLOT*\i
    .endr
    FOLDED_ROUNDS 8, folded_shuffles, folded_keys, FOLDED_ROUND
    .irp i, 0, 1, 2, 3
        OP_MEMORY pshufb, STATE(\i), STATE(\i), rip+even_bytes_then_odd
        HALF upper, STATE(\i+4), STATE(\i)
    .endr
    ret
    END_FUNCTION \name
.endm

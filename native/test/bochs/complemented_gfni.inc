/* Included before each kernel where gfni_probe.c finds the bug: ff in the immediate cancels it. */
#ifdef __ASSEMBLER__
#define gf2p8affineinvqb complemented_affine
.macro vcomplemented_affine d, a, matrix, constant
    vgf2p8affineinvqb \d, \a, \matrix, (\constant)^0xff
.endm
#endif

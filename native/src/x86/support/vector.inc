/*
 * Vector instructions, written once for SSE, AVX and AVX-512. A register is given by its number, as
 * any expression that contains no space. `OP pxor, 1, 2, (1+2)` gives one of
 *
 *   movaps xmm1, xmm2; pxor xmm1, xmm3       where THREE_OPERAND is 0
 *   vpxor ymm1, ymm2, ymm3                   where THREE_OPERAND is 1, and SLOT is 32
 *
 * Other files use OP, OP_MEMORY, LOAD, STORE, COPY, VXOR and the like. Each of those passes an
 * EMIT_ macro to RESOLVE, which evaluates the register numbers and then calls that macro. Only the
 * destination is overwritten, except by CLEAR_UPPER_HALVES.
 */

/* Sets the size of the registers in the instructions that follow. */
.macro VECTORS bytes
    .set .Lvector_bytes, \bytes
.endm
#define VECTOR_BYTES .Lvector_bytes
VECTORS SLOT

/*
 * Calls `emit op, prefix, d, a, b, rest`. The prefix is xmm, ymm or zmm, as VECTORS has chosen, and
 * d, a and b are evaluated to plain numbers, so that each can be joined to the prefix.
 */
.macro RESOLVE emit, op, d, a, b, rest:vararg
    .altmacro
    RESOLVED \emit, \op, %(\d), %(\a), %(\b), \rest
.endm

.macro RESOLVED emit_, op_, d_, a_, b_, rest_:vararg
    .noaltmacro
    .if VECTOR_BYTES == 16
        \emit_ \op_, xmm, \d_, \a_, \b_, \rest_
    .elseif VECTOR_BYTES == 32
        \emit_ \op_, ymm, \d_, \a_, \b_, \rest_
    .else
        \emit_ \op_, zmm, \d_, \a_, \b_, \rest_
    .endif
.endm

.macro EMIT_OP op, prefix, d, a, b, immediate
    .ifnb \immediate
        v\op \prefix\d, \prefix\a, \prefix\b, \immediate
    .elseif THREE_OPERAND
        v\op \prefix\d, \prefix\a, \prefix\b
    .else
        .if \d != \a
            .if \d == \b
                .error "two-operand code would overwrite its second source"
            .endif
            movaps xmm\d, xmm\a
        .endif
        \op xmm\d, xmm\b
    .endif
.endm

.macro EMIT_OP_MEMORY op, prefix, d, a, unused, address, immediate
    .ifnb \immediate
        v\op \prefix\d, \prefix\a, [\address], \immediate
    .elseif THREE_OPERAND
        v\op \prefix\d, \prefix\a, [\address]
    .else
        .if \d != \a
            movaps xmm\d, xmm\a
        .endif
        \op xmm\d, [\address]
    .endif
.endm

.macro EMIT_LOAD op, prefix, d, unused1, unused2, address
#if THREE_OPERAND
    v\op \prefix\d, [\address]
#else
    \op xmm\d, [\address]
#endif
.endm

.macro EMIT_STORE op, prefix, a, unused1, unused2, address
#if THREE_OPERAND
    v\op [\address], \prefix\a
#else
    \op [\address], xmm\a
#endif
.endm

/* d = a op b */
.macro OP op, d, a, b, immediate
    RESOLVE EMIT_OP, \op, \d, \a, \b, \immediate
.endm

/* d = a op [address]. The address must be aligned. */
.macro OP_MEMORY op, d, a, address, immediate
    RESOLVE EMIT_OP_MEMORY, \op, \d, \a, 0, \address, \immediate
.endm

.macro LOAD d, address
    RESOLVE EMIT_LOAD, movups, \d, 0, 0, \address
.endm

.macro STORE address, a
    RESOLVE EMIT_STORE, movups, \a, 0, 0, \address
.endm

/* d = a ^ b. Only AVX-512's vpxord can take 512 bits, or registers 16 to 31. */
.macro VXOR d, a, b
    .if VECTOR_BYTES == 64 || ((\d)|(\a)|(\b)) >= 16
        OP pxord, \d, \a, \b
    .else
        OP pxor, \d, \a, \b
    .endif
.endm

.macro VXOR_MEMORY d, a, address
    .if VECTOR_BYTES == 64 || ((\d)|(\a)) >= 16
        OP_MEMORY pxord, \d, \a, \address
    .else
        OP_MEMORY pxor, \d, \a, \address
    .endif
.endm

/* d ^= a ^ b, with AVX-512 */
#define XOR3 0x96
.macro VXOR3 d, a, b
    OP pternlogd, \d, \a, \b, XOR3
.endm

/*
 * LOAD_CHUNK and STORE_CHUNK move one chunk of a register from or to memory. Loading chunk 0 clears
 * the register's other chunks, so it must be loaded first.
 */
.macro EMIT_LOAD_CHUNK unused, prefix, d, chunk, unused2, address
    .if \chunk == 0
        EMIT_LOAD movups, xmm, \d, 0, 0, \address
    .elseif VECTOR_BYTES == 32
        vinserti128 ymm\d, ymm\d, [\address], \chunk
    .else
        vinserti32x4 zmm\d, zmm\d, [\address], \chunk
    .endif
.endm

.macro EMIT_STORE_CHUNK unused, prefix, a, chunk, unused2, address
    .if \chunk == 0
        EMIT_STORE movups, xmm, \a, 0, 0, \address
    .elseif VECTOR_BYTES == 32
        vextracti128 [\address], ymm\a, \chunk
    .else
        vextracti32x4 [\address], zmm\a, \chunk
    .endif
.endm

.macro LOAD_CHUNK d, chunk, address
    RESOLVE EMIT_LOAD_CHUNK, none, \d, \chunk, 0, \address
.endm

.macro STORE_CHUNK address, a, chunk
    RESOLVE EMIT_STORE_CHUNK, none, \a, \chunk, 0, \address
.endm

/*
 * Clears all but the lowest chunk of registers 0 to 15, if the vectors are larger than a chunk.
 * Data left there would slow the caller's SSE code.
 */
.macro CLEAR_UPPER_HALVES
    .if VECTOR_BYTES > 16
        vzeroupper
    .endif
.endm

.macro EMIT_COPY unused, prefix, d, a, unused2, none
#if THREE_OPERAND
    vmovaps \prefix\d, \prefix\a
#else
    movaps xmm\d, xmm\a
#endif
.endm

.macro COPY d, a
    RESOLVE EMIT_COPY, none, \d, \a, 0
.endm

.macro EMIT_HALF which, prefix, d, a, unused, none
    .ifc \which\prefix, upperymm
        vextracti128 xmm\d, ymm\a, 1
    .endif
    .ifc \which\prefix, lowerymm
        vmovdqa xmm\d, xmm\a
    .endif
    .ifc \which\prefix, upperxmm
#if THREE_OPERAND
        vpshufd xmm\d, xmm\a, 0xee
#else
        pshufd xmm\d, xmm\a, 0xee
#endif
    .endif
    .ifc \which\prefix, lowerxmm
#if THREE_OPERAND
        vmovq xmm\d, xmm\a
#else
        movq xmm\d, xmm\a
#endif
    .endif
.endm

/*
 * Copies the `upper` or `lower` half of register a to the lower half of register d. The upper half
 * of d is overwritten too, and with `lower` it becomes zero.
 */
.macro HALF which, d, a
    RESOLVE EMIT_HALF, \which, \d, \a, 0
.endm

.macro EMIT_JOIN_HALVES unused, prefix, d, a, b, none
    vinserti128 ymm\d, ymm\a, xmm\b, 1
.endm

/* Fills register d with the lower 128 bits of register a, followed by those of register b. */
.macro JOIN_HALVES d, a, b
    RESOLVE EMIT_JOIN_HALVES, none, \d, \a, \b
.endm

/* Copies the lower 128 bits of register a to the upper 128 bits of register d. */
.macro SET_UPPER_HALF d, a
    JOIN_HALVES \d, \d, \a
.endm

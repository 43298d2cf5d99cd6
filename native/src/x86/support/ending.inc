/*
 * The steps of the endings that kernel.h defines. A function that has absorbed its blocks, so that
 * BLOCK_COUNT is 0, finishes with this loop:
 *
 *   EACH_ADDEND_OF name, padding
 *       add the block at `padding` to the chaining value
 *   AND_THEN name
 *       apply the output transformation
 *   NEXT_ADDEND name, padding, size
 *
 * If the register `padding` is NULL, the addition is skipped and the output transformation runs
 * once. Otherwise `padding` points to two blocks, the addends m and m xor Q(m), and the loop runs
 * once for each. The first output transformation and the two additions together absorb m without
 * computing Q. The second output transformation finishes the hash.
 *
 * The loop overwrites BLOCK_COUNT, which counts its passes, and `padding`, which advances by `size`
 * bytes in each pass even if it was NULL. `name` is the function's name, for the labels.
 */
.macro EACH_ADDEND_OF name, padding
    test \padding, \padding
    jz LOCAL(transform_\name)
    mov BLOCK_COUNT, 2
LOCAL(add_\name):
.endm

.macro AND_THEN name
LOCAL(transform_\name):
.endm

.macro NEXT_ADDEND name, padding, size
    add \padding, \size
    dec BLOCK_COUNT
    jg LOCAL(add_\name)
.endm

/*
 * Jumps to `done` unless the ending asks for Groestlcoin's second hash. If it does, overwrites
 * BLOCK_COUNT and ENDING to describe the second hash: one block, and then an ordinary finish.
 */
.macro UNLESS_TWICE done
    cmp ENDING, FINISH_TWICE
    jne \done
    mov ENDING, FINISH
    mov BLOCK_COUNT, 1
.endm

/*
 * Byte `at` of Grøstl-512's initial value, and byte `at` of the second hash's only block, with
 * zeros in the place of the 64-byte message.
 */
#define INITIAL_VALUE_BYTE(at) (2*IS(at,126))
#define SECOND_PADDING_BYTE(at) ((0x80*IS(at,64))+IS(at,127))
#define IS(a, b) (((a)==(b))&1)

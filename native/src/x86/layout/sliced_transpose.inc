/*
 * Moves bytes between SLOT messages that lie back to back and the vectors of sliced.inc, 16 bytes of
 * every message at a time. Each chunk of a vector serves 16 of the messages, so the move in either
 * direction is a transposition of 16 by 16 bytes in every chunk.
 *
 * Needs rows.inc.
 */

/* The bytes of each message that are done, and the addresses of the next vector and message. */
#define BYTES_DONE r8
#define NEXT_VECTORS r9
#define NEXT_MESSAGE rax

/* The address of the vector for byte i of the current 16, which lie in two columns. */
#define SLICE_OF(i) NEXT_VECTORS+.Lrow_size*((i)&7)+SLOT*((i)/8)

/*
 * Transposes 16 vectors, which `load register, i, stride` supplies in the order 8 to 15 and then 0
 * to 7, and hands the results in order to `store register, i, stride`. Only eight vectors fit in a
 * bank, so the first eight wait at SLICE_OF(8) to SLICE_OF(15), half transposed. Overwrites those
 * eight places and both banks.
 */
.macro TRANSPOSE_16 load, store, stride
    .irp half, 8, 0
        .irp i, EACH_ROW
            \load STATE(\i), (\half+\i), \stride
        .endr
        INTERLEAVE STATE_BANK, SPARE_BANK
        INTERLEAVE SPARE_BANK, STATE_BANK
        INTERLEAVE STATE_BANK, SPARE_BANK
        .if \half == 8
            .irp i, EACH_ROW
                STORE SLICE_OF(8+\i), SPARE(\i)
            .endr
        .endif
    .endr
    .irp i, EACH_ROW
        LOAD 1, SLICE_OF(8+\i)
        OP punpcklqdq, 0, SPARE(\i), 1
        OP punpckhqdq, 1, SPARE(\i), 1
        \store 0, (2*\i), \stride
        \store 1, (2*\i+1), \stride
    .endr
.endm

/*
 * Loads a chunk of each of the next messages, and advances NEXT_MESSAGE. TRANSPOSE_16 loads the
 * second half of its vectors first, so NEXT_MESSAGE starts in the middle and returns for vector 0.
 */
.macro GATHER register, i, stride
    .if \i == 0
        imul r10, \stride, SLOT
        sub NEXT_MESSAGE, r10
    .endif
    .irp chunk, 0, 2
        .if 16*\chunk < SLOT
            LOAD_CHUNK \register, \chunk, NEXT_MESSAGE
            LOAD_CHUNK \register, (\chunk+1), NEXT_MESSAGE+\stride
            lea NEXT_MESSAGE, [NEXT_MESSAGE+2*\stride]
        .endif
    .endr
.endm

/* Stores a chunk of each of the next messages, and advances NEXT_MESSAGE. */
.macro SCATTER register, i, stride
    .irp chunk, 0, 2
        .if 16*\chunk < SLOT
            STORE_CHUNK NEXT_MESSAGE, \register, \chunk
            STORE_CHUNK NEXT_MESSAGE+\stride, \register, (\chunk+1)
            lea NEXT_MESSAGE, [NEXT_MESSAGE+2*\stride]
        .endif
    .endr
.endm

.macro LOAD_SLICE register, i, stride
    LOAD \register, SLICE_OF(\i)
.endm

.macro STORE_SLICE register, i, stride
    STORE SLICE_OF(\i), \register
.endm

/*
 * Runs TRANSPOSE_16 until `length` bytes of each message are done, which may be up to 15 bytes too
 * many. The message that is moved first has the number `first_message`.
 */
.macro TRANSPOSE_ALL load, store, vectors, messages, length, row_size, first_message
    .set .Lrow_size, \row_size
    lea NEXT_VECTORS, [\vectors]
    xor BYTES_DONE, BYTES_DONE
LOCAL(transpose_\@):
    imul NEXT_MESSAGE, \length, \first_message
    add NEXT_MESSAGE, BYTES_DONE
    lea NEXT_MESSAGE, [NEXT_MESSAGE+\messages]
    TRANSPOSE_16 \load, \store, \length
    add NEXT_VECTORS, 2*SLOT
    add BYTES_DONE, 16
    cmp BYTES_DONE, \length
    jb LOCAL(transpose_\@)
.endm

/*
 * SLICE turns messages of `length` bytes into vectors whose rows lie `row_size` bytes apart, and
 * UNSLICE does the reverse and spoils the vectors. Both overwrite both banks, rax and r8 to r10.
 */
.macro SLICE vectors, messages, length, row_size
    TRANSPOSE_ALL GATHER, STORE_SLICE, \vectors, \messages, \length, \row_size, (SLOT/2)
.endm

.macro UNSLICE vectors, messages, length, row_size
    TRANSPOSE_ALL LOAD_SLICE, SCATTER, \vectors, \messages, \length, \row_size, 0
.endm

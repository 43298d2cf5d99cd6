/*
 * Byte slicing (guide 3.2): each register holds one row. Each chunk of a register has room for the
 * 16 columns of a wide state, or for the 8 columns of two narrow states:
 *
 *                  one chunk, wide          one chunk, narrow
 *   register 0     row 0, columns 0-15      row 0 of one state | row 0 of another
 *   ...
 *   register 7     row 7, columns 0-15      row 7 of one state | row 7 of another
 *
 * Eight registers are a bank. A round reads one bank and writes another. "Both banks" means STATE,
 * registers 0 to 7, and SPARE, registers 8 to 15. This file names the registers, the stack frame
 * and the tables, and moves bytes between message order and rows.
 *
 * Needs from the round: TO_BASIS and FROM_BASIS, which convert STATE to and from the representation
 * of bytes that the round works in, and may overwrite SPARE.
 */

#define STATE_BANK 0
#define SPARE_BANK 8
#define ROW(bank, i) ((bank)+((i)&7))
#define STATE(i) ROW(STATE_BANK,i)
#define SPARE(i) ROW(SPARE_BANK,i)

/* A `kind` is P, Q or P_AND_Q, which has P in each register's lower half and Q in its upper. */
#define P_AND_Q 2

/*
 * SHUFFLES points to a permutation's table, which starts with a shuffle for each row's ShiftBytes.
 * CONSTANTS points into the same table, at the current round's constants.
 */
#define SHUFFLES r10
#define CONSTANTS rax

/*
 * The stack frame, in slots of SLOT bytes. CHAINING keeps the rows of the chaining value from block
 * to block. P_ROWS and Q_ROWS hold the states of P and Q while they are not in registers.
 * ROUND_SCRATCH is nine slots that a round may overwrite.
 */
#define FRAME r11
#define CHAINING(i) FRAME+SLOT*(i)
#define P_SLOT 8
#define Q_SLOT 16
#define P_ROWS(i) FRAME+SLOT*(P_SLOT+(i))
#define Q_ROWS(i) FRAME+SLOT*(Q_SLOT+(i))
#define ROUND_SCRATCH(i) FRAME+SLOT*(24+(i))
#define FRAME_SLOTS 33

/*
 * Allocates the frame. Overwrites r11 (FRAME) and rsp, and also rbp after saving it. The rounds use
 * r8, which is PADDING's register, so PADDING is pushed and waits on the stack.
 */
.macro OPEN_FRAME
    ENTER_FRAME
    sub rsp, SLOT*FRAME_SLOTS
    and rsp, -64
    mov FRAME, rsp
    push PADDING
.endm

/*
 * Overwrites BLOCKS with the PADDING that waits on the stack, and leaves NULL in its place, so that
 * the padding is absorbed only once.
 */
.macro TAKE_PADDING
    pop BLOCKS
    push 0
.endm

/* Returns from the function, after CLEAR_UPPER_HALVES and after restoring rsp and rbp. */
.macro CLOSE_FRAME
    CLEAR_UPPER_HALVES
    LEAVE_FRAME
.endm

/* Adds STATE to the chaining value, and overwrites both STATE and CHAINING with the sum. */
.macro ADD_TO_CHAINING
    .irp i, EACH_ROW
        VXOR_MEMORY STATE(\i), STATE(\i), CHAINING(\i)
        STORE CHAINING(\i), STATE(\i)
    .endr
.endm

/*
 * One pass of the transposition between message order and rows (guide 6.1). It reads the bank
 * `from` and overwrites the bank `to`.
 *
 * Take the same chunk of all eight registers, and number its 128 bytes with seven bits: the top
 * three for the register, and the low four for the position in the chunk. A pass moves each byte so
 * that its number is rotated left by one bit. In message order the row is in the lowest three bits.
 * So four passes bring the row to the top, where it selects the register, and three more passes
 * take it back.
 */
.macro INTERLEAVE from, to
    .irp i, 0, 1, 2, 3
        OP punpcklbw, (\to+2*\i), (\from+\i), (\from+\i+4)
        OP punpckhbw, (\to+2*\i+1), (\from+\i), (\from+\i+4)
    .endr
.endm

#define CHUNK_START rax

/*
 * Calls `move i, chunk, address` for each chunk of a bank that is to be loaded or stored: the first
 * `chunks` chunks of each register i. A register's chunk is 16 bytes, so four registers' chunks fill
 * 64 bytes of memory. The address is
 *
 *   pointer + chunk * chunk_step + 16 * i                    for registers 0 to 3,
 *   pointer + chunk * chunk_step + half_step + 16 * (i - 4)  for registers 4 to 7.
 *
 * If `halves` is 1, registers 4 to 7 are left out.
 *
 * Overwrites rax, and whatever `move` does.
 */
.macro FOR_EACH_PART move, pointer, chunks, halves, half_step, chunk_step
    mov CHUNK_START, \pointer
    .irp chunk, 0, 1, 2, 3
        .if \chunk < \chunks
            .if \chunk > 0
                add CHUNK_START, \chunk_step
            .endif
            .irp i, 0, 1, 2, 3
                \move \i, \chunk, CHUNK_START+16*\i
                .if \halves == 2
                    \move (\i+4), \chunk, CHUNK_START+\half_step+16*\i
                .endif
            .endr
        .endif
    .endr
.endm

/*
 * Loads bytes in message order from `pointer`, and turns them into rows in STATE. The steps are
 * those of FOR_EACH_PART, and a step of 0 loads the same bytes again. Overwrites SPARE and rax.
 */
.macro LOAD_ROWS pointer, half_step, chunk_step
    FOR_EACH_PART LOAD_CHUNK, \pointer, (VECTOR_BYTES/16), 2, \half_step, \chunk_step
    TO_BASIS
    .rept 2
        INTERLEAVE STATE_BANK, SPARE_BANK
        INTERLEAVE SPARE_BANK, STATE_BANK
    .endr
.endm

.macro STORE_PART i, chunk, address
    STORE_CHUNK \address, SPARE(\i), \chunk
.endm

/*
 * Writes the states in the first `chunks` chunks of STATE to `pointer`, back to back and in message
 * order. If `halves` is 1, only a chunk's first narrow state is written. Overwrites both banks and
 * rax.
 */
.macro STORE_ROWS pointer, chunks, halves
    FROM_BASIS
    INTERLEAVE STATE_BANK, SPARE_BANK
    INTERLEAVE SPARE_BANK, STATE_BANK
    INTERLEAVE STATE_BANK, SPARE_BANK
    FOR_EACH_PART STORE_PART, \pointer, \chunks, \halves, 64, 128
.endm

/*
 * The sliced layout, for a set of SLOT short messages. Each vector holds the same byte of every
 * message's state. So a state is 64 or 128 vectors in memory, which lie row by row:
 *
 *              column 0       column 1            last column
 *            +--------------+--------------+     +--------------+
 *   row 0    | byte 0       | byte 8       | ... |              |     each box is one vector:
 *   row 1    | byte 1       | byte 9       | ... |              |     +-----------+-----------+--
 *   ...      |              |              |     |              |     | message 0 | message 1 | ...
 *   row 7    | byte 7       | byte 15      | ... |              |     +-----------+-----------+--
 *            +--------------+--------------+     +--------------+
 *
 * ShiftBytes needs no shuffle here: it only decides which eight vectors a column loads. The column's
 * result goes back to the same eight places, so a permutation needs no second copy of its state.
 * The price is that each round turns every row in memory by that row's distance in ShiftBytes. A
 * state that is "turned n times" has column c of row i at the place (c + n * SHIFT(i)) mod columns.
 *
 * The caller's work buffer holds two states, which are used in this order:
 *
 *   CHAIN_STATE   the messages, unsliced; then Q's state; then the chaining value
 *   P_STATE       the messages, sliced; then P's state; then the results, unsliced
 *
 * This file replaces the steps with which a listing reads and writes its rows, so a kernel must
 * include it after it has defined all its other functions.
 *
 * Needs rows.inc, and from the round:
 *   SLICED_STEPS kind      the steps of one column. They may overwrite registers 0 to 15, 28 and 29.
 *                          Those of Q must complement their result, for the next round.
 *   BEFORE_SLICED_STEPS    loads what those steps keep in registers 24 to 27
 *   RESTORE_SET_ORDER x    undoes what a whole permutation does to the order of the messages in
 *                          register x. Applying it before the permutation must work as well.
 */
#include "sliced_transpose.inc"

/* The arguments of a groestl_hash_set. The fifth arrives in r8, which the rounds need. */
#define WORK rdi
#define SET_PADDING rsi
#define LENGTH rdx
#define FIRST_BLOCK rbx

/* The round's number. LENGTH is no longer needed when the rounds begin. */
#define ROUND_NUMBER edx
#define ROUND_NUMBER_64 rdx

/* The ending while Groestlcoin's second hash is under way. */
#define IN_SECOND_HASH GO_ON

#define ROW_SIZE (SLOT*.Lcolumns)
#define CHAIN_STATE 0
#define P_STATE (8*ROW_SIZE)

/*
 * Register r(8 + i) is the cursor of row i: the place of the current column within that row. A
 * cursor counts in 256ths of a row, so that adding to its low byte wraps around at the row's end.
 * One row of each permutation is never turned, and its cursor doubles as the column's number.
 */
#define EACH_CURSOR 8, 9, 10, 11, 12, 13, 14, 15
#define CURSOR_STEP (256/.Lcolumns)
#define P_CURSOR r8
#define Q_CURSOR r12
#define AT(state, row, cursor) WORK+cursor*.Lcursor_scale+(state)+ROW_SIZE*(row)

/*
 * Points the cursors to a column of a state that is turned ROUND_NUMBER + `more_turns` times. The
 * caller has set P_CURSOR or Q_CURSOR, which it also passes as `column`.
 */
.macro SET_CURSORS kind, column, more_turns
    .irp n, EACH_CURSOR
        SET_CURSOR r\n, (CURSOR_STEP*SHIFT(\kind,.Lcolumns,\n)), \column, \more_turns
    .endr
.endm

.macro SET_CURSOR cursor, distance, column, more_turns
    .if \distance != 0
        imul \cursor\()d, ROUND_NUMBER, \distance
        lea \cursor\()d, [\cursor+\column+\more_turns*\distance]
        movzx \cursor\()d, \cursor\()b
    .endif
.endm

/* Advances the cursors, and jumps to `label` unless `column` has passed the last column. */
.macro NEXT_COLUMN column, label
    .irp n, EACH_CURSOR
        .ifnc r\n, \column
            ADVANCE_CURSOR r\n
        .endif
    .endr
    ADVANCE_CURSOR \column
    jnz \label
.endm

.macro ADVANCE_CURSOR cursor
    add \cursor\()b, CURSOR_STEP
.endm

/* Fills register d with copies of the byte (`size` b) or of the four bytes (d) at `address`. */
.macro BROADCAST size, d, address
    RESOLVE EMIT_LOAD, pbroadcast\size, \d, 0, 0, \address
.endm

.purgem STEP_SHIFT
.purgem STEP_FETCH
.purgem STEP_PUT

/* Loads a row of the current column. The row that has a round constant gets that constant too. */
.macro STEP_FETCH d, row
    .irp n, EACH_CURSOR
        .if \n == 8+\row && \row == 7*.Lstep_kind
            .if .Lstep_kind == P
                BROADCAST d, REGISTER(\d), CONSTANTS+P_CURSOR*.Lconstant_scale
            .else
                BROADCAST d, REGISTER(\d), CONSTANTS+Q_CURSOR*.Lconstant_scale
            .endif
            VXOR_MEMORY REGISTER(\d), REGISTER(\d), AT(.Lsource,\row,r\n)
        .elseif \n == 8+\row
            LOAD REGISTER(\d), AT(.Lsource,\row,r\n)
        .endif
    .endr
.endm

.macro STEP_SHIFT d, unused, row
    STEP_FETCH \d, \row
.endm

.macro STEP_PUT a, row
    .irp n, EACH_CURSOR
        .if \n == 8+\row
            STORE AT(.Ldestination,\row,r\n), REGISTER(\a)
        .endif
    .endr
.endm

/*
 * Emits the constants of a permutation, with room for 16 rounds in each column. Each constant is
 * repeated four times, since a broadcast of four bytes is a plain load, and one of a byte is not.
 */
.macro SLICED_CONSTANTS name, kind
    TABLE \name
    .set .Lat, 0
    .rept 16*.Lcolumns
        .set .Lcolumn, ((.Lat/16)+SHIFT(\kind,.Lcolumns,7*\kind))%.Lcolumns
        .fill 4, 1, ROUND_CONSTANT(.Lat&15,.Lcolumn)
        .set .Lat, .Lat+1
    .endr
.endm

/*
 * Defines a subroutine that runs round ROUND_NUMBER from the state `source` to the state
 * `destination`, on the columns from `column` to the last. Round 0 takes a state that is turned
 * `first_turns` times. Leaves `column` at 0. Overwrites rax, the cursors, and whatever SLICED_STEPS does.
 */
.macro SLICED_ROUND name, kind, column, constants, source, destination, first_turns
    .set .Lsource, \source
    .set .Ldestination, \destination
    LEAF_FUNCTION \name
    lea CONSTANTS, [rip+\constants]
    lea CONSTANTS, [CONSTANTS+4*ROUND_NUMBER_64]
    SET_CURSORS \kind, \column, (\first_turns+1)
    .p2align 4
LOCAL(column_\name):
    SLICED_STEPS \kind
    NEXT_COLUMN \column, LOCAL(column_\name)
    ret
    END_FUNCTION \name
.endm

/* Sets every bit of register 15. */
#define ONES 15
.macro SET_ONES
    BROADCAST d, ONES, rip+all_ones
.endm

/*
 * Overwrites the bytes of P_STATE from LENGTH on with those of FIRST_BLOCK. Also overwrites register
 * 0, LENGTH, r8 and r9.
 */
.macro PAD_SET unused
    jmp LOCAL(test_\@)
LOCAL(pad_\@):
    mov r8, LENGTH
    and r8d, 7
    imul r8d, r8d, ROW_SIZE
    mov r9, LENGTH
    and r9d, -8
    imul r9d, r9d, SLOT/8
    add r8, r9
    BROADCAST b, 0, FIRST_BLOCK+LENGTH
    STORE WORK+r8+P_STATE, 0
    inc LENGTH
LOCAL(test_\@):
    cmp LENGTH, 8*.Lcolumns
    jb LOCAL(pad_\@)
.endm

/*
 * Makes Q's first state, the complement of P_STATE, in CHAIN_STATE. That state is turned backwards
 * once for each round, so that Q's result is not turned at all. Overwrites registers 0 and 15,
 * ROUND_NUMBER and the cursors.
 */
.macro START_SLICED_Q unused
    SET_ONES
    xor Q_CURSOR, Q_CURSOR
    mov ROUND_NUMBER, -ROUNDS(.Lcolumns)
    SET_CURSORS Q, Q_CURSOR, 0
LOCAL(column_\@):
    .irp n, EACH_CURSOR
        VXOR_MEMORY 0, ONES, AT(P_STATE,\n-8,Q_CURSOR)
        RESTORE_SET_ORDER 0
        STORE AT(CHAIN_STATE,\n-8,r\n), 0
    .endr
    NEXT_COLUMN Q_CURSOR, LOCAL(column_\@)
.endm

/* Adds the initial value, which is zero but for two bytes, to a state. Overwrites register 0. */
.macro ADD_INITIAL_VALUE state
    .irp row, 6, 7
        BROADCAST b, 0, FIRST_BLOCK+16*.Lcolumns-8+\row
        VXOR_MEMORY 0, 0, WORK+\state+ROW_SIZE*(\row+1)-SLOT
        STORE WORK+\state+ROW_SIZE*(\row+1)-SLOT, 0
    .endr
.endm

/*
 * Adds P's result to CHAIN_STATE, in the columns from `first` to the last. Also adds the block at
 * `addend`, if that register is given, and 0xff if `complement` is 1. Overwrites registers 0, 1 and
 * 15, `addend`, ROUND_NUMBER and the cursors.
 */
.macro ADD_P_TO_CHAIN first, complement, addend
    SET_ONES
    mov P_CURSOR, CURSOR_STEP*\first
    mov ROUND_NUMBER, ROUNDS(.Lcolumns)
    SET_CURSORS P, P_CURSOR, 0
LOCAL(column_\@):
    .irp n, EACH_CURSOR
        LOAD 0, AT(P_STATE,\n-8,r\n)
        RESTORE_SET_ORDER 0
        .if \complement
            VXOR 0, 0, ONES
        .endif
        .ifnb \addend
            BROADCAST b, 1, \addend+\n-8
            VXOR 0, 0, 1
        .endif
        VXOR_MEMORY 0, 0, AT(CHAIN_STATE,\n-8,P_CURSOR)
        STORE AT(CHAIN_STATE,\n-8,P_CURSOR), 0
    .endr
    .ifnb \addend
        add \addend, 8
    .endif
    NEXT_COLUMN P_CURSOR, LOCAL(column_\@)
.endm

/*
 * P_STATE = P(CHAIN_STATE), of which only the columns from `first` to the last are computed in the
 * last round. Overwrites ROUND_NUMBER, and whatever a round does.
 */
.macro SLICED_P_OF_CHAIN name, first
    xor ROUND_NUMBER, ROUND_NUMBER
    xor P_CURSOR, P_CURSOR
    call \name\()_first_p
    inc ROUND_NUMBER
LOCAL(round_\@):
    call \name\()_p
    inc ROUND_NUMBER
    cmp ROUND_NUMBER, ROUNDS(.Lcolumns)-1
    jb LOCAL(round_\@)
    mov P_CURSOR, CURSOR_STEP*\first
    call \name\()_p
.endm

/*
 * Sets the arguments for Groestlcoin's second hash, and copies that hash's message, the second half
 * of CHAIN_STATE, to the first half of P_STATE. Overwrites register 0 and P_CURSOR.
 */
.macro START_SLICED_SECOND_HASH unused
    xor P_CURSOR, P_CURSOR
LOCAL(column_\@):
    .irp row, EACH_ROW
        LOAD 0, AT(CHAIN_STATE+ROW_SIZE/2,\row,P_CURSOR)
        STORE AT(P_STATE,\row,P_CURSOR), 0
    .endr
    add P_CURSOR, CURSOR_STEP
    cmp P_CURSOR, CURSOR_STEP*8
    jb LOCAL(column_\@)
    mov LENGTH, 64
    lea FIRST_BLOCK, [rip+second_first_block]
    xor SET_PADDING, SET_PADDING
    mov ENDING, IN_SECOND_HASH
.endm

TABLE all_ones
    .fill 4, 1, 0xff
TABLE zero_block
    .fill 128, 1, 0
TABLE second_first_block
    .set .Lat, 0
    .rept 256
        .byte SECOND_PADDING_BYTE(.Lat)+INITIAL_VALUE_BYTE(.Lat-128)
        .set .Lat, .Lat+1
    .endr

/* Defines a groestl_hash_set. The function may overwrite every caller-saved register. */
.macro HASH_SET name, columns
    .set .Lcolumns, \columns
    /* These factors turn a cursor into an offset in a row, and into one in the table of constants. */
    .set .Lcursor_scale, SLOT/CURSOR_STEP
    .set .Lconstant_scale, 4*16/CURSOR_STEP
    SLICED_CONSTANTS \name\()_p_constants, P
    SLICED_CONSTANTS \name\()_q_constants, Q
    SLICED_ROUND \name\()_p, P, P_CURSOR, \name\()_p_constants, P_STATE, P_STATE, 0
    SLICED_ROUND \name\()_first_p, P, P_CURSOR, \name\()_p_constants, CHAIN_STATE, P_STATE, 0
    SLICED_ROUND \name\()_q, Q, Q_CURSOR, \name\()_q_constants, CHAIN_STATE, CHAIN_STATE, (-ROUNDS(\columns))
    FUNCTION \name
    .irp register, rbx, r12, r13, r14, r15
        SAVE \register
    .endr
    END_PROLOGUE
    mov FIRST_BLOCK, r8
    BEFORE_SLICED_STEPS
    SLICE WORK+P_STATE, WORK+CHAIN_STATE, LENGTH, ROW_SIZE
LOCAL(first_block_\name):
    PAD_SET
    START_SLICED_Q
    ADD_INITIAL_VALUE P_STATE

    /*
     * The rounds of P and Q take turns, so that neither waits for its own last column. Each
     * overwrites the register in which the other counts its columns.
     */
    xor ROUND_NUMBER, ROUND_NUMBER
LOCAL(round_\name):
    xor P_CURSOR, P_CURSOR
    call \name\()_p
    xor Q_CURSOR, Q_CURSOR
    call \name\()_q
    inc ROUND_NUMBER
    cmp ROUND_NUMBER, ROUNDS(\columns)
    jb LOCAL(round_\name)

    /* The padding block m is absorbed as support/ending.inc explains, by two additions. */
    lea rax, [rip+zero_block]
    test SET_PADDING, SET_PADDING
    cmovnz rax, SET_PADDING
    ADD_P_TO_CHAIN 0, 1, rax
    ADD_INITIAL_VALUE CHAIN_STATE
    test SET_PADDING, SET_PADDING
    jz LOCAL(finish_\name)
    SLICED_P_OF_CHAIN \name, 0
    add SET_PADDING, 8*\columns
    ADD_P_TO_CHAIN 0, 0, SET_PADDING

LOCAL(finish_\name):
    SLICED_P_OF_CHAIN \name, (\columns/2)
    ADD_P_TO_CHAIN (\columns/2), 0
    mov LENGTH, 32
    .if \columns == 16
        cmp ENDING, IN_SECOND_HASH
        je LOCAL(results_\name)
        mov LENGTH, 64
        cmp ENDING, FINISH
        je LOCAL(results_\name)
        START_SLICED_SECOND_HASH
        jmp LOCAL(first_block_\name)
    .endif
LOCAL(results_\name):
    UNSLICE WORK+CHAIN_STATE+ROW_SIZE/2, WORK+P_STATE, LENGTH, ROW_SIZE
    CLEAR_UPPER_HALVES
    .irp register, r15, r14, r13, r12, rbx
        RESTORE \register
    .endr
    ret
    END_FUNCTION \name
.endm

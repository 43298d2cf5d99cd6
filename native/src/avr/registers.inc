/* The registers' names, which README.md draws, and a function's entry and exit. */

/* Sixteen in a row. MixBytes takes them as a column and its sums; rows are numbered modulo 8. */
#define BYTE(i) (2+(i))
#define COLUMN(row) BYTE((row)&7)
#define SUM(row) BYTE(8+((row)&7))

#define SCRATCH r0
#define CONSTANT r18   /* what AddRoundConstant adds to this column */
#define COUNTER r19
#define POLYNOMIAL r20 /* 1b, which reduces a doubling */
#define ROUND r21
#define BLOCK r22      /* and r23: the second argument */
#define STATE r24      /* and r25: the first */

/* The pointers. A table is aligned to 256 bytes, so Z's two halves pick the table and the entry. */
#define TO X
#define TO_LOW XL
#define TO_HIGH XH
#define FROM Y
#define FROM_LOW YL
#define FROM_HIGH YH
#define INDEX ZL
#define TABLE ZH

#define EACH_ROW 0, 1, 2, 3, 4, 5, 6, 7

/* Adds a constant to the register pair that starts at `low`. */
.macro ADD_TO_PAIR low, high, addend
    subi \low, lo8(-(\addend))
    sbci \high, hi8(-(\addend))
.endm

.macro STACK_POINTER_PLUS low, high, addend
    in \low, _SFR_IO_ADDR(SPL)
    in \high, _SFR_IO_ADDR(SPH)
    ADD_TO_PAIR \low, \high, \addend
.endm

/* Interrupts must wait: one between the two writes would push to the wrong place. */
.macro MOVE_STACK_POINTER bytes
    STACK_POINTER_PLUS ZL, ZH, \bytes
    in SCRATCH, _SFR_IO_ADDR(SREG)
    cli
    out _SFR_IO_ADDR(SPL), ZL
    out _SFR_IO_ADDR(SPH), ZH
    out _SFR_IO_ADDR(SREG), SCRATCH
.endm

/* Saves what the ABI preserves, and makes room from SP + 1 upwards. r1 stays zero throughout. */
.macro ENTER frame_bytes
    .irp saved, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 28, 29
        push \saved
    .endr
    MOVE_STACK_POINTER -(\frame_bytes)
.endm

.macro LEAVE frame_bytes
    MOVE_STACK_POINTER \frame_bytes
    .irp saved, 29, 28, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2
        pop \saved
    .endr
    ret
.endm

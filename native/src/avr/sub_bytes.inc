/*
 * AddRoundConstant and SubBytes, which a byte goes through as it is loaded, and the distances by
 * which ShiftBytes picks that byte. `which` is P or Q.
 *
 * Needs registers.inc and tables.inc.
 */
#define P 0
#define Q 1
#define ROUNDS(columns) (6+(columns)/2)

/* The assembler has no "?:", but a true comparison gives it all ones. */
#define EITHER(test, yes, no) (((yes)&((test)!=0))|((no)&((test)==0)))

/* How far a row turns: Q takes the odd distances of P, and then the even ones. */
#define P_SHIFT(row, columns) EITHER(((row)==7)&&((columns)==16),11,row)
#define SHIFT(which, row, columns) P_SHIFT(EITHER((which)==P,row,(2*(row)+1-(row)/4)%8),columns)

/* Where the byte lies that ShiftBytes brings to a row and column. */
#define SOURCE_COLUMN(which, row, column, columns) (((column)+SHIFT(which,row,columns))%(columns))
#define SOURCE(which, row, column, columns) (8*SOURCE_COLUMN(which,row,column,columns)+(row))

/*
 * One row has a constant that varies: the round, and above it the byte's column before ShiftBytes.
 * Q also adds ff to every byte. This is that row's constant in round 0.
 */
#define CONSTANT_ROW(which) (7*(which))
#define CONSTANT_OF(which, column, columns) \
    ((16*SOURCE_COLUMN(which,CONSTANT_ROW(which),column,columns))^(0xff*(which)))

.macro FIRST_CONSTANT which, columns
    ldi CONSTANT, CONSTANT_OF(\which,0,\columns)
    eor CONSTANT, ROUND
.endm

/* Steps on from `column`. The round, in the low four bits, stays. */
.macro NEXT_CONSTANT which, column, columns
    subi CONSTANT, lo8(CONSTANT_OF(\which,\column,\columns)-CONSTANT_OF(\which,\column+1,\columns))
.endm

/* Takes the byte in INDEX to its row of COLUMN. TABLE must be the S-box. */
.macro SUB_BYTE which, row
    .if \row == CONSTANT_ROW(\which)
        eor INDEX, CONSTANT
    .elseif \which == Q
        com INDEX
    .endif
    LOOK_UP COLUMN(\row)
.endm

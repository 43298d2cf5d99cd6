/*
 * A round of Grøstl as a list of x86 instructions, whose order and registers this program chooses.
 * scripts/order-round builds and runs the program, and main.c has the search.
 */
#ifndef GROESTL_ORDER_ROUND_H
#define GROESTL_ORDER_ROUND_H

#include <stdbool.h>
#include <stdio.h>

/* Where a round finds its rows, and where it leaves them. */
enum place {
  BANKS,       /* from registers 0 to 7, to registers 8 to 15 */
  MEMORY,      /* in eight slots of the stack frame */
  FOLDED,      /* in registers 0 to 3 */
  FOLDED_WIDE, /* the same, but the halves of registers 1 and 3 change places first */
};

enum instruction_set {
  SSE,           /* aesenclast, with two operands */
  AVX,           /* aesenclast, on 128 bits */
  AES_IN_HALVES, /* 256 bits, with aesenclast on each half */
  VAES,          /* aesenclast, on 256 bits */
  GFNI,          /* a doubling is one instruction */
  GFNI_TERNARY,  /* the same, with AVX-512's three-way xor and more registers */
};

/* One of the files in native/src/x86/ordered. */
struct loop {
  const char *name, *circuit;
  enum place place;
  enum instruction_set instructions;
};

/* The kinds of step. Each is a macro STEP_... in native/src/x86/round. */
enum kind {
  ROW_IN, /* no instruction: a row that is in its register as the round starts */
  FETCH,
  EXCHANGE,
  SHIFT,
  SUB_BYTES,
  UPPER,
  SUB_LOWER,
  SUB_UPPER,
  JOIN,
  LOAD_1B,
  REDUCE,
  SHIFT_LEFT,
  TIMES_2,
  XOR,
  XOR3,
  SWAP,
  PUT,
};

enum { MOST_STEPS = 160, MOST_OPERANDS = 3, NONE = -1 };

struct step {
  enum kind kind;
  int operand_count;
  int operands[MOST_OPERANDS]; /* indices of other steps */
  int row;                     /* the row whose table or slot the step uses, or NONE */
  int required_register;       /* for a row that enters or leaves in a register, or else NONE */
  int result_register;         /* set by assign_registers */
};

struct round {
  const struct loop *loop;
  int size;
  struct step steps[MOST_STEPS];
  int order[MOST_STEPS]; /* indices of steps; the ROW_IN steps come first */
  int copies;            /* the copies between registers that the assignment needs */
};

/* steps.c: reads a circuit, and returns the round's steps in the circuit's own order. */
struct round read_round(const struct loop *loop, FILE *circuit);

/*
 * registers.c: gives each step a register, and may reorder the operands of an xor. Returns false if
 * the values do not fit in the registers in this order.
 */
bool assign_registers(struct round *round);

/* stopwatch.c: returns whether this CPU can run the loop, and the program can encode it. */
bool can_time(const struct loop *loop);

/*
 * stopwatch.c: runs two rounds in turn, and returns the first one's time divided by the second's.
 */
double time_ratio(const struct round *first, const struct round *second, int repetitions);

/* stopwatch.c: returns the cycles that one round takes. */
double cycles_of(const struct round *round);

/* listing.c: prints the round as an assembler macro. `method` says how the order was chosen. */
void print_round(const struct round *round, const char *method);

#endif

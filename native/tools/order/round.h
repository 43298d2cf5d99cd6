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
  AES_IN_HALVES, /* 256 bits, with aesenclast on each half */
  VAES,          /* aesenclast, on 256 bits */
  GFNI,          /* a doubling is one instruction */
  GFNI_TERNARY,  /* the same, with AVX-512's three-way xor and more registers */
};

/*
 * Describes one kind of loop over rounds, for which this program can write a listing. The listing
 * is the file `name`.inc in native/src/x86/ordered, and computes the circuit `circuit`.def.
 */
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

enum { MOST_STEPS = 160, MOST_OPERANDS = 3, MOST_REGISTERS = 18, NAME_BYTES = 12, NONE = -1 };

struct step {
  enum kind kind;
  int operand_count;
  int operands[MOST_OPERANDS]; /* indices of other steps */
  int row;                     /* the row whose table or slot the step uses, or NONE */
  int required_register;       /* for a row that enters or leaves in a register, or else NONE */
  int result_register;         /* set by assign_registers */
  char name[NAME_BYTES]; /* in a plain round, the circuit's value that the step makes, or "" */
};

struct round {
  const struct loop *loop;
  int size;
  struct step steps[MOST_STEPS];
  int order[MOST_STEPS]; /* indices of steps; the ROW_IN steps come first */
  int copies;            /* the copies between registers that the assignment needs */
};

/* loops.c: returns the loop whose file has that name, less .inc. Exits if there is none. */
const struct loop *loop_named(const char *name);

/* loops.c: these say how a loop uses the registers. */
int row_count(const struct loop *loop);
int register_count(const struct loop *loop);
int output_register(const struct loop *loop, int row);

/* steps.c: reads a circuit, and returns the plain round, whose steps are in the circuit's order. */
struct round read_round(const struct loop *loop, FILE *circuit);

/* orders.c: returns the plain round in a random order, with its registers assigned. */
struct round random_order(const struct round *plain);

/* orders.c: changes the order a little. Returns false if it no longer fits in the registers. */
bool change_order(struct round *round);

/* registers.c: returns whether the step's result must be in the register of its first operand. */
bool overwrites_operand(const struct round *round, const struct step *step);

/* Two-operand code loads the constant of REDUCE into the result before it reads the operand. */
static inline bool loads_constant_first(const struct step *step) {
  return step->kind == REDUCE && step->operand_count == 1;
}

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

/* stopwatch.c: a timing waits for a quiet core only until the program has run for this long. */
void set_patience(double seconds);

/* stopwatch.c: returns the cycles that one round takes. */
double cycles_of(const struct round *round);

/*
 * proof.c: proves that the round computes the circuit of `plain`, and returns NULL. Otherwise it
 * returns what is wrong. For each step i, twins[i] becomes the step of `plain` that makes the same
 * value. That is NONE for a partial sum that comes from grouping xors in another way.
 */
const char *prove(const struct round *round, const struct round *plain, int *twins);

/* listing.c: the name of each kind's macro, less STEP_. */
extern const char *const macro_of_kind[PUT + 1];

/* listing.c: prints the round as an assembler macro. `method` says how the order was chosen. */
void print_listing(FILE *file, const struct round *round, const struct round *plain,
                   const char *method);

/*
 * listing_reader.c: reads a listing into `round`. Returns NULL if it computes the circuit of
 * `plain`, and otherwise what is wrong, in words that continue "the listing ...".
 */
const char *read_listing(FILE *file, const struct round *plain, struct round *round);

#endif

/*
 * A circuit for MixBytes, as the search sees it. scripts/search-circuit builds and runs the
 * program, and main.c has the search.
 *
 * The search keeps only the set of values that a circuit computes. How each value follows from the
 * others is worked out anew after every change, so a change never has to rewire anything.
 */
#ifndef GROESTL_SEARCH_H
#define GROESTL_SEARCH_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { ROWS = 8, MOST_VALUES = 120, NONE = -1 };

/* What an instruction set can do, and at what cost. Each file in src/circuits has a model. */
struct model {
  const char *name;
  int product_cost, product_depth; /* the instructions of a product, and their longest chain */
  int largest_factor;              /* one product may multiply by any number from 2 to this */
  bool is_folded;                  /* rows i and i + 4 share a register */
  bool has_three_way_xor;
  bool has_aese; /* ARM's S-box instruction does an output's last xor at no cost */
};

/*
 * A value is a sum of the eight input rows, each times a factor from 0 to 7. Bit 8d + i says that
 * the value holds row i times 2 to the power d. So the xor of two values is their sum.
 */
typedef uint32_t value;

/* values.c: returns the value whose factors are the eight digits, as in a name such as x22345357.
 */
value value_of_digits(const char *digits);

/* values.c: returns row `row` of MixBytes' result. */
value output_row(int row);

/* values.c: returns the factor with which v holds the input row. */
int factor_of_row(value v, int row);

/* values.c: returns v with row i + rows in place of each row i. */
value rotated(value v, int rows);

/* values.c: returns v times the factor, or 0 if that would hold a row more than 7 times. */
value product(value v, int factor);

/* values.c: returns v divided by the factor, or 0 if there is a remainder. */
value quotient(value v, int factor);

/* values.c: returns the row if v is an input that the model has in a register, or else NONE. */
int input_row(const struct model *model, value v);

enum { SLOT_BITS = 12 };

struct set {
  int size;
  value values[MOST_VALUES];
  uint8_t factors[MOST_VALUES];  /* the value may be made as this multiple of another, unless 0 */
  uint8_t slots[1 << SLOT_BITS]; /* a hash table of the values' indices, plus 1 */
};

/* Returns the slot that holds v, or the empty slot that would. It is inline for speed. */
static inline unsigned slot_of(const struct set *set, value v) {
  unsigned slot = v * 0x9e3779b1u >> (32 - SLOT_BITS);
  while (set->slots[slot] != 0 && set->values[set->slots[slot] - 1] != v) {
    slot = (slot + 1) % (1 << SLOT_BITS);
  }
  return slot;
}

/* Returns the index of v in the set, or NONE. */
static inline int index_of(const struct set *set, value v) {
  return set->slots[slot_of(set, v)] - 1;
}

/* values.c: adds v to the set, unless it is there already, is 0, or finds no room. */
void add_value(struct set *set, value v, int factor);

enum operation { INPUT, XOR, PRODUCT, SWAP };

/* Says that a value follows from others. All are indices into a set, and an unused one is NONE. */
struct rule {
  enum operation operation;
  int result, a, b;
};

struct circuit {
  const struct model *model;
  struct set set;
  /* derive sets these. */
  struct rule rules[MOST_VALUES]; /* the rule that makes each value */
  int depths[MOST_VALUES];        /* the longest chain of instructions that ends in each value */
  int outputs[ROWS];              /* the index of each output */
  /* measure sets these. */
  int needed_count;
  int needed[MOST_VALUES];     /* the values that the outputs need, each after its operands */
  bool is_merged[MOST_VALUES]; /* the value is an xor that its users' three-way xors include */
  int cost, depth;
};

static inline int output_count(const struct model *model) {
  return model->is_folded ? ROWS / 2 : ROWS;
}

/* Only ARM's folded round can take an output with its two rows the other way round. */
static inline bool takes_swapped_outputs(const struct model *model) {
  return model->is_folded && model->has_aese;
}

/*
 * rules.c: gives each value of the set the rule with the shortest chain, and returns whether every
 * output has one. The value with the index `without` is left out, unless that is NONE.
 */
bool derive(struct circuit *circuit, int without);

/*
 * cost.c: finds the values that the outputs depend on, and sets the circuit's cost to the number of
 * instructions that compute those values.
 */
void measure(struct circuit *circuit);

/*
 * changes.c: makes one random change to the circuit's set of values, usually by replacing a value,
 * and then calls `derive` to find a rule for each value. Returns false if some row of MixBytes'
 * result can no longer be computed from the set.
 */
bool change(struct circuit *circuit);

/*
 * changes.c: removes the values that no output depends on, and calls `derive` on those that remain.
 * Call `measure` first, since it finds which values are needed.
 */
void tidy(struct circuit *circuit);

/* def_file.c: adds the values of a .def file to the set. */
void read_circuit(FILE *file, struct set *set);

/* def_file.c: prints a measured circuit as a .def file. `command` says how to find it again. */
void print_circuit(const struct circuit *circuit, const char *command);

#endif

/* Prints a round as a macro whose lines are the macros of native/src/x86/round/steps.inc. */
#include "round.h"

static const char *const macro_of_kind[] = {
    [FETCH] = "FETCH",
    [EXCHANGE] = "EXCHANGE",
    [SHIFT] = "SHIFT",
    [SUB_BYTES] = "SUB_BYTES",
    [UPPER] = "UPPER",
    [SUB_LOWER] = "SUB_LOWER",
    [SUB_UPPER] = "SUB_UPPER",
    [JOIN] = "JOIN",
    [LOAD_1B] = "LOAD_1B",
    [REDUCE] = "REDUCE",
    [SHIFT_LEFT] = "SHIFT_LEFT",
    [TIMES_2] = "TIMES_2",
    [XOR] = "XOR",
    [XOR3] = "XOR3",
    [SWAP] = "SWAP",
    [PUT] = "PUT",
};

static void print_step(const struct round *round, const struct step *step) {
  const char *separator = " ";
  printf("    STEP_%s", macro_of_kind[step->kind]);
  if (step->kind != PUT) {
    printf(" %d", step->result_register);
    separator = ", ";
  }
  for (int i = 0; i < step->operand_count; i++, separator = ", ") {
    printf("%s%d", separator, round->steps[step->operands[i]].result_register);
  }
  if (step->row != NONE) {
    printf(", row=%d", step->row);
  }
  printf("\n");
}

void print_round(const struct round *round, const char *method) {
  static const char *const macro_of_place[] = {[BANKS] = "IN_BANKS",
                                               [MEMORY] = "IN_MEMORY",
                                               [FOLDED] = "FOLDED",
                                               [FOLDED_WIDE] = "FOLDED_WIDE"};
  printf("/*\n * A program has ordered these steps, which compute circuits/%s.def. Do not edit "
         "them:\n",
         round->loop->circuit);
  printf(" * run `scripts/order-round %s`. round/steps.inc explains the steps.\n *\n",
         round->loop->name);
  printf(" * %s\n */\n.macro STEPS_%s\n", method, macro_of_place[round->loop->place]);
  for (int at = 0; at < round->size; at++) {
    if (round->steps[round->order[at]].kind != ROW_IN) {
      print_step(round, &round->steps[round->order[at]]);
    }
  }
  printf(".endm\n");
}

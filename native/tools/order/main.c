/*
 * Searches for a fast order of a round's instructions, and prints it.
 * Usage: order LOOP CIRCUITS SECONDS CPU, where CIRCUITS is a folder, and CPU names this CPU.
 *
 * A CPU reorders instructions itself, but only within a window, and it assigns each to an execution
 * unit before it knows which will be idle. So orders differ in speed in ways that no model
 * foresees. The search starts from the best of many random orders. It then makes small changes, and
 * keeps those that this CPU runs about as fast or faster (simulated annealing).
 */
#include "round.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

static const struct loop loops[] = {
    {"sse", "rows", BANKS, SSE},
    {"sse_in_memory", "rows", MEMORY, SSE},
    {"avx", "rows", BANKS, AVX},
    {"avx_in_memory", "rows", MEMORY, AVX},
    {"avx_folded", "folded", FOLDED, AVX},
    {"halves", "rows", BANKS, AES_IN_HALVES},
    {"halves_in_memory", "rows", MEMORY, AES_IN_HALVES},
    {"vaes", "rows", BANKS, VAES},
    {"vaes_in_memory", "rows", MEMORY, VAES},
    {"vaes_folded", "folded", FOLDED, VAES},
    {"vaes_folded_wide", "folded", FOLDED_WIDE, VAES},
    {"gfni_in_memory", "rows", MEMORY, GFNI},
    {"ternary", "ternary", BANKS, GFNI_TERNARY},
};

static int below(int limit) { return rand() % limit; }

static int uses(const struct step *step, int value) {
  int count = 0;
  for (int i = 0; i < step->operand_count; i++) {
    count += step->operands[i] == value;
  }
  return count;
}

static int latency(const struct step *step) {
  static const int cycles[] = {[EXCHANGE] = 3,  [SUB_BYTES] = 4, [UPPER] = 3, [SUB_LOWER] = 4,
                               [SUB_UPPER] = 4, [TIMES_2] = 3,   [PUT] = 0};
  return cycles[step->kind] > 0 ? cycles[step->kind] : 1;
}

/* Returns how many registers `value` frees, given how many readers each value has left. */
static int registers_freed(const struct round *round, int value, const int *readers_left) {
  const struct step *step = &round->steps[value];
  int freed = step->kind == PUT;
  for (int i = 0; i < step->operand_count; i++) {
    int operand = step->operands[i];
    freed += readers_left[operand] == 1;
  }
  return freed;
}

/*
 * Orders a round that is in the circuit's own order. Of the steps whose operands are ready, it
 * takes first those that start a long chain or that free a register, with random weights and some
 * noise.
 */
static void schedule(struct round *round) {
  int urgency[MOST_STEPS] = {0}, readers_left[MOST_STEPS] = {0}, is_done[MOST_STEPS] = {0};
  int noise = 1 + below(60), thrift = below(100);
  for (int value = round->size - 1; value >= 0; value--) {
    const struct step *step = &round->steps[value];
    urgency[value] += step->kind == ROW_IN ? 1 << 20 : 10 * latency(step) + below(noise);
    for (int i = 0; i < step->operand_count; i++) {
      int operand = step->operands[i];
      urgency[operand] = urgency[value] > urgency[operand] ? urgency[value] : urgency[operand];
      readers_left[operand]++;
    }
  }
  for (int at = 0; at < round->size; at++) {
    int best = NONE, best_score = -1;
    for (int value = 0; value < round->size; value++) {
      int score = urgency[value] + thrift * registers_freed(round, value, readers_left);
      int is_ready = !is_done[value];
      for (int i = 0; i < round->steps[value].operand_count; i++) {
        is_ready &= is_done[round->steps[value].operands[i]];
      }
      if (is_ready && score > best_score) {
        best = value, best_score = score;
      }
    }
    round->order[at] = best;
    is_done[best] = 1;
    for (int i = 0; i < round->steps[best].operand_count; i++) {
      readers_left[round->steps[best].operands[i]]--;
    }
  }
}

static struct round random_order(const struct round *plain) {
  for (int attempt = 0; attempt < 100000; attempt++) {
    struct round round = *plain;
    schedule(&round);
    if (assign_registers(&round)) {
      return round;
    }
  }
  fprintf(stderr, "order-round: found no order of %s that fits the registers\n", plain->loop->name);
  exit(EXIT_FAILURE);
}

/* Moves one step up or down the order, but not past a step that it reads or that reads it. */
static void move_step(struct round *round) {
  int at = below(round->size), value = round->order[at], direction = below(2) ? 1 : -1;
  for (int left = 1 + below(below(2) ? 4 : 24); left > 0; left--, at += direction) {
    int other =
        at + direction >= 0 && at + direction < round->size ? round->order[at + direction] : NONE;
    if (other == NONE || round->steps[other].kind == ROW_IN || round->steps[value].kind == ROW_IN ||
        uses(&round->steps[value], other) || uses(&round->steps[other], value)) {
      return;
    }
    round->order[at] = other;
    round->order[at + direction] = value;
  }
}

/* Turns (a ^ b) ^ c into (a ^ c) ^ b, if nothing else needs a ^ b and c is ready in time. */
static void regroup_xors(struct round *round) {
  struct step *outer = &round->steps[below(round->size)];
  int side = below(2), users = 0, is_ready = 0;
  if (outer->kind != XOR) {
    return;
  }
  int sum = outer->operands[side], c = outer->operands[1 - side],
      *b = &round->steps[sum].operands[below(2)];
  for (int at = 0; at < round->size; at++) {
    users += uses(&round->steps[at], sum);
    is_ready = round->order[at] == c ? 0 : round->order[at] == sum ? 1 : is_ready;
  }
  if (round->steps[sum].kind == XOR && round->steps[sum].required_register == NONE && users == 1 &&
      is_ready) {
    outer->operands[1 - side] = *b;
    *b = c;
  }
}

/*
 * Returns the candidate's cost as a multiple of the other round's. A copy counts for more than its
 * time on this CPU, since the CPUs that lack AVX execute a copy as they do any other instruction.
 */
static double cost_ratio(const struct round *candidate, const struct round *other,
                         int repetitions) {
  double time = can_time(other->loop) ? time_ratio(candidate, other, repetitions) : 1;
  return time + 0.005 * (candidate->copies - other->copies);
}

static struct round anneal(struct round current, double seconds) {
  struct round best = current;
  for (long trial = 1;; trial++) {
    double left = 1 - (double)clock() / CLOCKS_PER_SEC / seconds;
    if (left <= 0) {
      return best;
    }
    struct round candidate = current;
    for (int changes = 1 + below(3); changes > 0; changes--) {
      (below(4) ? move_step : regroup_xors)(&candidate);
    }
    /* Most candidates are worse, and a quick timing shows that. Noise can let a few through. */
    double allowed = 1 + 0.003 * left * below(1000) / 1000;
    if (assign_registers(&candidate) && cost_ratio(&candidate, &current, 3) < allowed + 0.002 &&
        cost_ratio(&candidate, &current, 9) < allowed) {
      current = candidate;
    }
    if (trial % 500 == 0) {
      double ratio = cost_ratio(&current, &best, 201);
      best = ratio < 1 ? current : best;
      current = ratio > 1.03 ? best : current;
    }
  }
}

static const struct loop *loop_named(const char *name) {
  for (size_t i = 0; i < sizeof loops / sizeof *loops; i++) {
    if (strcmp(loops[i].name, name) == 0) {
      return &loops[i];
    }
  }
  fprintf(stderr, "order-round: no loop is named '%s'. See native/src/x86/ordered.\n", name);
  exit(EXIT_FAILURE);
}

int main(int argc, char **argv) {
  char text[4096];
  if (argc != 5 || atof(argv[3]) <= 0) {
    fprintf(stderr, "usage: order LOOP CIRCUITS SECONDS CPU, with SECONDS above 0\n");
    return EXIT_FAILURE;
  }
  const struct loop *loop = loop_named(argv[1]);
  if (loop->instructions < GFNI && !can_time(loop)) {
    fprintf(stderr, "order-round: this CPU cannot run the loop %s\n", loop->name);
    return EXIT_FAILURE;
  }
  snprintf(text, sizeof text, "%s/%s.def", argv[2], loop->circuit);
  FILE *circuit = fopen(text, "r");
  if (circuit == NULL) {
    perror(text);
    return EXIT_FAILURE;
  }
  srand((unsigned)time(NULL));
  const struct round plain = read_round(loop, circuit), first = random_order(&plain);
  struct round best = first;
  while ((double)clock() / CLOCKS_PER_SEC < atof(argv[3]) / 10) {
    struct round candidate = random_order(&plain);
    best = cost_ratio(&candidate, &best, 9) < 1 ? candidate : best;
  }
  if (can_time(loop)) {
    best = anneal(best, atof(argv[3]));
    fprintf(stderr, "order-round: %s takes %.1f cycles, and a random order %.1f\n", loop->name,
            cycles_of(&best), cycles_of(&first));
    snprintf(text, sizeof text, "The order was timed on %s.", argv[4]);
  } else {
    strcpy(text,
           "The order was not timed. It puts the longest chains first, and needs few copies.");
  }
  print_round(&best, text);
  return EXIT_SUCCESS;
}

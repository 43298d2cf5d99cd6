/*
 * Proves that each listing in src/x86/ordered computes the circuit that it names, and that its
 * comments are right. To show that the proof can fail, the test then changes each step of the
 * listing in turn, and each xor of the circuit. It runs in the folder src.
 */
#define _POSIX_C_SOURCE 200809L
#include "../tools/order/round.h"
#include "check.h"

#include <dirent.h>
#include <string.h>

struct text {
  char bytes[16384];
};

static struct text text_of(const char *folder, const char *name, const char *extension) {
  struct text text = {""};
  char path[512];
  snprintf(path, sizeof path, "%s/%s.%s", folder, name, extension);
  FILE *file = fopen(path, "r");
  CHECK(file != NULL && fread(text.bytes, 1, sizeof text.bytes - 1, file) > 0 && feof(file),
        "cannot read %s", path);
  fclose(file);
  return text;
}

static struct round plain, listed;

/*
 * Checks that a listing computes the round that a circuit defines. Returns NULL if it does, and
 * otherwise the fault. Afterwards `plain` holds the circuit's round, and `listed` the listing's.
 */
static const char *fault_of(const struct loop *loop, struct text circuit, struct text listing) {
  FILE *circuit_file = fmemopen(circuit.bytes, strlen(circuit.bytes), "r");
  FILE *listing_file = fmemopen(listing.bytes, strlen(listing.bytes), "r");
  plain = read_round(loop, circuit_file);
  const char *fault = read_listing(listing_file, &plain, &listed);
  fclose(circuit_file);
  fclose(listing_file);
  return fault;
}

/* The listing must be what the tool would print for that order, with the circuit's name in it. */
static void check_comments(const char *name, const struct text *listing) {
  struct text printed = {""};
  char method[200] = "";
  const char *method_line = strstr(listing->bytes, "The order");
  CHECK(method_line != NULL, "%s does not say how it was ordered", name);
  sscanf(method_line, "%199[^\n]", method);
  FILE *file = fmemopen(printed.bytes, sizeof printed.bytes, "w");
  print_listing(file, &listed, &plain, method);
  fclose(file);
  CHECK(strcmp(printed.bytes, listing->bytes) == 0, "%s should read:\n%s", name, printed.bytes);
}

/* Flips the lowest bit of each step's last argument, which gives another register or row. */
static int check_changed_steps(const struct loop *loop, struct text circuit, struct text listing) {
  int count = 0;
  for (char *step = listing.bytes; (step = strstr(step + 1, "  STEP_")) != NULL; count++) {
    char *digit = strchr(step, '/');
    while (*--digit == ' ') {
    }
    *digit ^= 1;
    CHECK(fault_of(loop, circuit, listing) != NULL, "%s passes with%.30s", loop->name, step);
    *digit ^= 1;
  }
  return count;
}

/*
 * Puts an extra xor, with row 0, in the way of each xor's last operand. Every value is then still
 * in use, so the circuit can be read.
 */
static int check_changed_xors(const struct loop *loop, struct text circuit, struct text listing) {
  enum { NAME_LENGTH = 9 };
  int count = 0;
  for (const char *line = circuit.bytes; (line = strstr(line + 1, "\nXOR")) != NULL; count++) {
    struct text changed;
    const char *operand = strchr(line, ')') - NAME_LENGTH;
    snprintf(changed.bytes, sizeof changed.bytes, "%.*s\nXOR(other, %.*s, x10000000)%.*sother%s",
             (int)(line - circuit.bytes), circuit.bytes, NAME_LENGTH, operand,
             (int)(operand - line), line, operand + NAME_LENGTH);
    CHECK(fault_of(loop, changed, listing) != NULL, "%s passes without%.40s", loop->name, line);
  }
  return count;
}

static void check_listing(const char *name) {
  const struct loop *loop = loop_named(name);
  const struct text circuit = text_of("circuits", loop->circuit, "def");
  const struct text listing = text_of("x86/ordered", name, "inc");
  const char *fault = fault_of(loop, circuit, listing);
  CHECK(fault == NULL, "%s.inc %s. If you changed %s.def, run scripts/order-round %s", name, fault,
        loop->circuit, name);
  check_comments(name, &listing);
  int steps = check_changed_steps(loop, circuit, listing);
  int xors = check_changed_xors(loop, circuit, listing);
  CHECK(steps > 0 && xors > 0, "%s was never changed", name);
  printf("passed %s, and refused %d changed steps and %d changed xors\n", name, steps, xors);
}

int main(void) {
  DIR *folder = opendir("x86/ordered");
  CHECK(folder != NULL, "cannot list x86/ordered");
  for (struct dirent *entry; (entry = readdir(folder)) != NULL;) {
    char *extension = strrchr(entry->d_name, '.');
    if (extension != NULL && strcmp(extension, ".inc") == 0) {
      *extension = '\0';
      check_listing(entry->d_name);
    }
  }
  closedir(folder);
  /* rows.def computes MixBytes too, and this loop could run it, but the listing names another. */
  CHECK(fault_of(loop_named("gfni_in_turn"), text_of("circuits", "rows", "def"),
                 text_of("x86/ordered", "gfni_in_turn", "inc")) != NULL,
        "gfni_in_turn passes with another circuit");
  return EXIT_SUCCESS;
}

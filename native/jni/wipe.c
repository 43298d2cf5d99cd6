/* Overwrites secrets on the stack, in a way that the compiler may not leave out. */
#include "bridge.h"

/* More than any kernel's frames take. */
enum { KERNEL_STACK_BYTES = 4096 };

void groestl_wipe(uint64_t *words, size_t bytes) {
  for (volatile uint64_t *word = words; bytes > 0; bytes -= sizeof *word) {
    *word++ = 0;
  }
}

void groestl_wipe_stack(void) {
  uint64_t stack[KERNEL_STACK_BYTES / 8];
  groestl_wipe(stack, sizeof stack);
}

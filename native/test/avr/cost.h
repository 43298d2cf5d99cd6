/* Measures the code between the two calls, which must be made from the same function. */
#ifndef GROESTL_TEST_COST_H
#define GROESTL_TEST_COST_H

#include "board.h"

#include <avr/io.h>

/* The timer ticks every 64 cycles, so it holds four million. */
enum { MEASURED_BLOCKS = 16, CYCLES_PER_TICK = 64, PAINT = 0xa5 };

extern uint8_t __heap_start;

/* Both are inlined, since a call would itself touch the stack. */
static inline __attribute__((always_inline)) void start_measuring(void) {
  for (volatile uint8_t *unused = &__heap_start; unused <= (uint8_t *)SP; unused++) {
    *unused = PAINT;
  }
  TCCR1B = _BV(CS11) | _BV(CS10);
  TCNT1 = 0;
}

/* Prints `what`, its bits, its cycles a byte, and the sum of `held_bytes` and the deepest stack. */
static inline __attribute__((always_inline)) void print_cost(const char *what_in_flash,
                                                             unsigned bits, unsigned held_bytes) {
  unsigned long cycles = (unsigned long)TCNT1 * CYCLES_PER_TICK;
  unsigned bytes = MEASURED_BLOCKS * (bits / 4);
  volatile uint8_t *deepest = &__heap_start;
  while (*deepest == PAINT) {
    deepest++;
  }
  unsigned stack_bytes = SP + 1 - (unsigned)deepest;
  CHECK(deepest != &__heap_start);
  PRINT("cost %S %u %lu %u", what_in_flash, bits, (cycles + bytes / 2) / bytes,
        held_bytes + stack_bytes);
}

#endif

/* Hashes while an interrupt follows every instruction, and overwrites what lies below the stack. */
#include "board.h"
#include "groestl.h"
#include "tests.h"

#include <avr/interrupt.h>
#include <stdbool.h>

enum { CANARY = 0xc3, PAGE_BYTES = 256, SMALLEST_FRAME = 64 };

static volatile bool interrupted;

ISR(TIMER1_COMPA_vect) { interrupted = true; }

#ifdef TIMSK1 /* a device with a mask for each timer */
#define TIMSK TIMSK1
#endif

/* The timer matches again before the handler returns, and the CPU then runs one instruction. */
static void start_interrupts(void) {
  interrupted = false;
  TCCR1B = _BV(WGM12) | _BV(CS10);
  OCR1A = 15;
  TCNT1 = 0;
  TIMSK = _BV(OCIE1A);
  sei();
}

static void stop_interrupts(void) {
  cli();
  TIMSK = 0;
  TCCR1B = 0;
}

/* A half-written stack pointer is off by a page: an interrupt would then push into `canaries`. */
static __attribute__((noinline)) void hash_below(unsigned depth, struct groestl *hash,
                                                 uint8_t *digest) {
  volatile uint8_t canaries[PAGE_BYTES + depth];
  for (unsigned i = 0; i < sizeof canaries; i++) {
    canaries[i] = CANARY;
  }
  start_interrupts();
  groestl_final(hash, digest);
  stop_interrupts();
  CHECK(interrupted);
  for (unsigned i = 0; i < sizeof canaries; i++) {
    CHECK(canaries[i] == CANARY);
  }
}

static void print_digest(unsigned bits, unsigned depth) {
  struct groestl hash;
  uint8_t digest[GROESTL_MAX_BITS / 8];
  CHECK(groestl_init(&hash, bits) == GROESTL_OK);
  hash_below(depth, &hash, digest);
  print_vector(bits, 0, digest);
}

void test_interrupts(void) {
  /* At one of these depths the frame crosses a page, so both halves of the stack pointer change. */
  for (unsigned depth = 0; depth < PAGE_BYTES; depth += SMALLEST_FRAME) {
    print_digest(256, depth);
  }
  print_digest(GROESTL_MAX_BITS, 0);
}

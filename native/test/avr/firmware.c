/* Prints lines of testvectors/lengths.txt as byte8 computes them on an AVR, and what that costs. */
#include "kernel.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <stdio.h>
#include <string.h>

extern const struct groestl_code groestl_byte8;
extern uint8_t __heap_start;

enum { PAINT = 0xa5, TIMED_BLOCKS = 8, CYCLES_PER_TICK = 64 };

static uint8_t state[GROESTL_WIDE_BYTES], block[GROESTL_WIDE_BYTES];

static int send(char character, FILE *stream) {
  (void)stream;
  loop_until_bit_is_set(UCSRA, UDRE);
  UDR = character;
  return 0;
}

static FILE uart = FDEV_SETUP_STREAM(send, NULL, _FDEV_SETUP_WRITE);

static groestl_compress *function_for(unsigned size) {
  return size == GROESTL_NARROW_BYTES ? groestl_byte8.narrow.one : groestl_byte8.wide.one;
}

/* The message is the one that testvectors/README.md describes. */
static void print_digest(unsigned bits, unsigned length) {
  unsigned size = bits / 4, blocks = (length + 8) / size + 1;
  memset(state, 0, size);
  state[size - 2] = bits >> 8;
  for (unsigned done = 0; done < blocks; done++) {
    for (unsigned i = 0, at = done * size; i < size; i++, at++) {
      block[i] = at < length ? 255 - 37 * at % 251 : at == length ? 0x80 : 0;
    }
    block[size - 1] |= done + 1 == blocks ? blocks : 0;
    function_for(size)(state, block, 1, done + 1 == blocks, NULL);
  }
  printf_P(PSTR("vector %u %u "), bits, 8 * length);
  for (unsigned i = size / 2; i < size; i++) {
    printf_P(PSTR("%02x"), state[i]);
  }
  putchar('\n');
}

/* RAM is the state, a block, the kernel's own data, and the stack that a call touches. */
static void print_cost(unsigned bits) {
  unsigned size = bits / 4;
  volatile uint8_t *top = (uint8_t *)SP, *lowest;
  for (lowest = &__heap_start; lowest <= top; lowest++) {
    *lowest = PAINT;
  }
  TCNT1 = 0;
  for (uint8_t i = 0; i < TIMED_BLOCKS; i++) {
    function_for(size)(state, block, 1, GROESTL_GO_ON, NULL);
  }
  unsigned long cycles = (unsigned long)TCNT1 * CYCLES_PER_TICK;
  for (lowest = &__heap_start; *lowest == PAINT;) {
    lowest++;
  }
  printf_P(PSTR("Groestl-%u: %lu cycles a byte, %u bytes of RAM\n"), bits,
           cycles / TIMED_BLOCKS / size, 2 * size + sizeof groestl_byte8 + (top + 1 - lowest));
}

int main(void) {
  UCSRB = _BV(TXEN);
  TCCR1B = _BV(CS11) | _BV(CS10);
  stdout = &uart;
  for (unsigned bits = 256; bits <= 512; bits += 256) {
    for (unsigned length = 0; length <= 200; length += 40) {
      print_digest(bits, length);
    }
    print_cost(bits);
  }
  cli();
  sleep_mode(); /* with interrupts off, this ends the simulation */
}

/* The simulated board, and the lines that firmware sends from it to scripts/test-avr. */
#ifndef GROESTL_TEST_BOARD_H
#define GROESTL_TEST_BOARD_H

#include <avr/pgmspace.h>
#include <stdint.h>
#include <stdio.h>

#define PRINT(format, ...) printf_P(PSTR(format "\n"), ##__VA_ARGS__)

#define CHECK(condition)                                                                           \
  do {                                                                                             \
    if (!(condition)) {                                                                            \
      PRINT("FAILED in %S: %S", PSTR(__FILE__), PSTR(#condition));                                 \
    }                                                                                              \
  } while (0)

void start_board(void);

/* Prints a line in the form of testvectors/, for the script to look up. */
void print_vector(unsigned bits, unsigned length, const uint8_t *digest);

/* Prints how many of those there were, and ends the simulation. */
void stop_board(void);

#endif

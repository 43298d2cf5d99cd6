#ifndef GROESTL_TEST_BACKTRACE_H
#define GROESTL_TEST_BACKTRACE_H

#include <stdint.h>

/* Calls a function of the library. Fails unless every instruction in it unwinds to the caller. */
void check_backtraces(void *function, const intptr_t arguments[7]);

#endif

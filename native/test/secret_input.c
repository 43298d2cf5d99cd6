/*
 * Runs one kernel on secret bytes, so that scripts/test-timing can watch whether a branch or an
 * address depends on those bytes. It hashes no sets, since neither Valgrind nor QEMU runs a kernel
 * that has them. That script judges the sets by their disassembly.
 *
 *   secret_input          lists the kernels: NAME constant|variable runs|cannot
 *   secret_input NAME     hashes standard input, which Valgrind is told to treat as undefined
 */
#include "check.h"
#include "kernel_table.h"

#include <string.h>
#include <unistd.h>

#if defined(__x86_64__)
#include <valgrind/memcheck.h>
#else
#define VALGRIND_MAKE_MEM_UNDEFINED(bytes, size)
#endif

enum { BLOCK_COUNT = 2, STATES_BYTES = GROESTL_MAX_LANES * GROESTL_WIDE_BYTES };

static uint8_t secret[(1 + BLOCK_COUNT) * STATES_BYTES];

static void run(const struct groestl_width *width, int ending) {
  const uint8_t *blocks = secret + STATES_BYTES;
  width->one(secret, blocks, BLOCK_COUNT, ending, blocks);
  width->many(secret, blocks, BLOCK_COUNT, ending, blocks);
}

int main(int argc, char **argv) {
  groestl_features cpu = groestl_detect_cpu().features;
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    const struct groestl_kernel *kernel = &groestl_kernels[i];
    if (argc == 1) {
      printf("%s %s %s\n", kernel->name, kernel->constant_time ? "constant" : "variable",
             groestl_missing(kernel, cpu) ? "cannot" : "runs");
    } else if (strcmp(kernel->name, argv[1]) == 0) {
      /*
       * Use a bare system call, so that no register holds a secret byte before the kernel runs. The
       * test on ARM compares the registers of two runs with different secrets.
       */
      CHECK(read(STDIN_FILENO, secret, sizeof secret) == sizeof secret, "too little input");
      VALGRIND_MAKE_MEM_UNDEFINED(secret, sizeof secret);
      run(&kernel->code->narrow, GROESTL_FINISH);
      run(&kernel->code->wide, GROESTL_FINISH_TWICE);
      return EXIT_SUCCESS;
    }
  }
  return argc == 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}

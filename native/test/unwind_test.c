/*
 * Steps through each assembly kernel that this CPU can run, and checks that a backtrace from every
 * instruction reaches the kernel's caller.
 */
#define _GNU_SOURCE
#include "check.h"
#include "kernel_table.h"

#include <signal.h>
#include <ucontext.h>
#include <unwind.h>

/* LONG_BLOCKS is enough blocks to make a kernel take its path for long messages. */
enum { TRAP_FLAG = 0x100, LONG_BLOCKS = 25 };

/* The return address that every backtrace must reach, or NULL when the stepping should stop. */
static void *volatile landmark;
static volatile long steps, lost;

static _Unwind_Reason_Code look_for_landmark(struct _Unwind_Context *frame, void *found) {
  *(int *)found = _Unwind_GetIP(frame) == (_Unwind_Ptr)landmark;
  return *(int *)found ? _URC_END_OF_STACK : _URC_NO_REASON;
}

/* While the trap flag is set, the CPU raises SIGTRAP after each instruction. */
static void on_step(int signal_number, siginfo_t *details, void *interrupted) {
  greg_t *flags = &((ucontext_t *)interrupted)->uc_mcontext.gregs[REG_EFL];
  int found = 0;
  (void)signal_number, (void)details;
  if (landmark == NULL) {
    *flags &= ~TRAP_FLAG;
    return;
  }
  *flags |= TRAP_FLAG;
  _Unwind_Backtrace(look_for_landmark, &found);
  steps++;
  lost += !found;
}

__attribute__((noinline)) static void step_through(groestl_compress *compress, size_t block_count,
                                                   int ending) {
  static uint8_t bytes[4 * GROESTL_MAX_LANES * GROESTL_WIDE_BYTES];
  uint8_t *blocks = bytes + GROESTL_MAX_LANES * GROESTL_WIDE_BYTES;
  landmark = __builtin_return_address(0);
  __asm__ volatile("int3" ::: "memory");
  compress(bytes, blocks, block_count, ending, NULL);
  landmark = NULL;
}

__attribute__((noinline)) static void step_through_set(groestl_hash_set *hash_set, int ending) {
  static uint8_t work[2 * GROESTL_MAX_SET * GROESTL_WIDE_BYTES], blocks[2 * GROESTL_WIDE_BYTES];
  landmark = __builtin_return_address(0);
  __asm__ volatile("int3" ::: "memory");
  hash_set(work, ending == GROESTL_FINISH ? blocks : NULL, 60, ending, blocks);
  landmark = NULL;
}

int main(void) {
  struct sigaction action = {.sa_sigaction = on_step, .sa_flags = SA_SIGINFO};
  CHECK(sigaction(SIGTRAP, &action, NULL) == 0, "no handler");
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    const struct groestl_kernel *kernel = &groestl_kernels[i];
    if (kernel->least_path_bits > 0 && !groestl_missing(kernel, groestl_detect_cpu().features)) {
      steps = 0;
      step_through(kernel->code->narrow.one, kernel->needs & AVX512F ? LONG_BLOCKS : 1,
                   GROESTL_FINISH);
      step_through(kernel->code->narrow.many, 1, GROESTL_FINISH);
      step_through(kernel->code->wide.one, 1, GROESTL_FINISH_TWICE);
      step_through(kernel->code->wide.many, 1, GROESTL_FINISH_TWICE);
      if (kernel->code->wide.hash_set != NULL) {
        step_through_set(kernel->code->narrow.hash_set, GROESTL_FINISH);
        step_through_set(kernel->code->wide.hash_set, GROESTL_FINISH_TWICE);
      }
      CHECK(steps > 1000 && lost == 0, "%s: lost in %ld of %ld steps", kernel->name, lost, steps);
    }
  }
  return EXIT_SUCCESS;
}

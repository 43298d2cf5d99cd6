/* The kernels of kernels.def that are built for this architecture, best first. */
#ifndef GROESTL_KERNEL_TABLE_H
#define GROESTL_KERNEL_TABLE_H

#include "cpu.h"
#include "kernel.h"

struct groestl_kernel {
  const char *name;
  groestl_features needs;
  unsigned least_path_bits;
  int constant_time;
  const struct groestl_code *code;
};

extern const struct groestl_kernel groestl_kernels[];
extern const size_t groestl_kernel_count;

/* What keeps `kernel` from running on a CPU with the features `cpu`; 0 if nothing does. */
static inline groestl_features groestl_missing(const struct groestl_kernel *kernel,
                                               groestl_features cpu) {
  return kernel->needs & ~cpu;
}

/*
 * Whether `kernel` may be chosen on a CPU with a data path of so many bits. One whose vectors that
 * CPU would split gives way to a later row, which has the same technique on narrower ones.
 */
static inline int groestl_suits(const struct groestl_kernel *kernel, unsigned data_path_bits) {
  return kernel->least_path_bits <= data_path_bits;
}

/* The functions of `kernel` that are fastest on a data path of so many bits. */
const struct groestl_code *groestl_code_for(const struct groestl_kernel *kernel,
                                            unsigned data_path_bits);

#endif

#include "kernel_table.h"

enum { VARIABLE_TIME, CONSTANT_TIME };

#define ON_ANY(...) __VA_ARGS__
#if defined(__x86_64__)
#define ON_X86_64 ON_ANY
#else
#define ON_X86_64(...)
#endif
#if defined(__aarch64__)
#define ON_AARCH64 ON_ANY
#else
#define ON_AARCH64(...)
#endif
#if defined(__aarch64__) || defined(__arm__)
#define ON_ARM ON_ANY
#else
#define ON_ARM(...)
#endif

#define KERNEL(id, name, architecture, timing, bits, needs)                                        \
  ON_##architecture(extern const struct groestl_code groestl_##id;)
#include "kernels.def"
#undef KERNEL

#define KERNEL(id, name, architecture, timing, bits, needs)                                        \
  ON_##architecture({name, needs, bits, timing, &groestl_##id}, )
const struct groestl_kernel groestl_kernels[] = {
#include "kernels.def"
};

const size_t groestl_kernel_count = sizeof groestl_kernels / sizeof groestl_kernels[0];

const struct groestl_code *groestl_code_for(const struct groestl_kernel *kernel,
                                            unsigned data_path_bits) {
#if defined(__x86_64__)
  extern const struct groestl_code groestl_avx2_aes_for_128_bit_path;
  /*
   * avx2-aes has a second arrangement of its functions, for CPUs that run 256-bit instructions in
   * halves, as Zen 1 does. That arrangement has no row in kernels.def and no kernel name of its
   * own, so it is chosen only here.
   */
  if (data_path_bits < 256 && kernel->code == &groestl_avx2_aes) {
    return &groestl_avx2_aes_for_128_bit_path;
  }
#endif
  (void)data_path_bits;
  return kernel->code;
}

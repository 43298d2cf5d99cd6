/* The kernel table, but the best kernel that this CPU runs gets one bit of a wide state wrong. */
#undef groestl_kernels /* the bridge alone is to see ours under that name */
#include "kernel_table.h"

struct groestl_kernel faulty_kernels[32];
static struct groestl_code faulty_code;
static groestl_compress *right;

static void GROESTL_ABI wrong(uint8_t *state, const uint8_t *blocks, size_t count, int ending,
                              const uint8_t *padding) {
  right(state, blocks, count, ending, padding);
  state[GROESTL_WIDE_BYTES - 1] ^= (uint8_t)(ending != GROESTL_GO_ON);
}

__attribute__((constructor)) static void copy_table(void) {
  struct groestl_cpu cpu = groestl_detect_cpu();
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    faulty_kernels[i] = groestl_kernels[i];
    if (!right && !groestl_missing(&groestl_kernels[i], cpu.features) &&
        groestl_suits(&groestl_kernels[i], cpu.data_path_bits)) {
      faulty_code = *groestl_kernels[i].code;
      right = faulty_code.wide.one;
      faulty_code.wide.one = wrong;
      faulty_kernels[i].code = &faulty_code;
    }
  }
}

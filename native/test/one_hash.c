/*
 * Makes one call of a kernel, whose instructions scripts/estimate-arm traces under QEMU.
 * Usage: one_hash KERNEL WORK, where WORK is a name in the table below.
 */
#include "check.h"
#include "kernel_table.h"

#include <string.h>

/*
 * The calls are those that the bridge makes. A batch has as many messages as the kernel has lanes.
 */
static const struct {
  const char *name;
  int is_wide, is_batch, block_count, ending, shares_padding;
} works[] = {
    {"header", 1, 0, 1, GROESTL_FINISH_TWICE, 0},    {"narrow-64", 0, 0, 1, GROESTL_FINISH, 1},
    {"narrow-2048", 0, 0, 32, GROESTL_GO_ON, 0},     {"wide-2048", 1, 0, 16, GROESTL_GO_ON, 0},
    {"narrow-64-batch", 0, 1, 1, GROESTL_FINISH, 1},
};

int main(int argc, char **argv) {
  static uint8_t states[GROESTL_MAX_LANES * GROESTL_WIDE_BYTES], blocks[2048];
  CHECK(argc == 3, "usage: one_hash KERNEL WORK");
  for (size_t k = 0; k < groestl_kernel_count; k++) {
    for (size_t w = 0; w < sizeof works / sizeof *works; w++) {
      if (strcmp(groestl_kernels[k].name, argv[1]) == 0 && strcmp(works[w].name, argv[2]) == 0) {
        const struct groestl_code *code = groestl_kernels[k].code;
        const struct groestl_width *width = works[w].is_wide ? &code->wide : &code->narrow;
        (works[w].is_batch ? width->many : width->one)(states, blocks, (size_t)works[w].block_count,
                                                       works[w].ending,
                                                       works[w].shares_padding ? blocks : NULL);
        return EXIT_SUCCESS;
      }
    }
  }
  CHECK(0, "there is no kernel %s, or no work %s", argv[1], argv[2]);
}

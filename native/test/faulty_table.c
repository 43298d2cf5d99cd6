/*
 * A copy of the kernel table in which the best kernel for this CPU gets one bit wrong in one kind
 * of call. The environment variable FAULTY_PATH names that kind of call, such as "wide many finish
 * padded": the width, the function, the ending, and then "padded" or "long" where they apply.
 */

/*
 * CMake defines groestl_kernels as faulty_kernels for the bridge. This file needs the real table.
 */
#undef groestl_kernels
#include "kernel_table.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A kernel that has a separate path for long messages takes it from this many blocks on. */
enum { LONG_BLOCKS = 25 };

struct groestl_kernel faulty_kernels[32];
static struct groestl_code right, faulty;

static void spoil_if_named(const char *function_name, uint8_t *byte, size_t block_count, int ending,
                           const uint8_t *padding) {
  static const char *const endings[] = {"go-on", "finish", "twice"};
  char path[64];
  snprintf(path, sizeof path, "%s %s%s%s", function_name, endings[ending], padding ? " padded" : "",
           block_count >= LONG_BLOCKS ? " long" : "");
  *byte ^= strcmp(path, getenv("FAULTY_PATH")) == 0;
}

/*
 * Defines a function that calls the real kernel and may then flip a bit. The bit lies in the first
 * byte of the second half of the last lane's state. That byte is part of a 256-bit digest, of a
 * 512-bit digest and of Groestlcoin's hash.
 */
#define FAULTY(width, kind, size, lanes)                                                           \
  static void GROESTL_ABI width##_##kind(uint8_t *states, const uint8_t *blocks,                   \
                                         size_t block_count, int ending, const uint8_t *padding) { \
    right.width.kind(states, blocks, block_count, ending, padding);                                \
    spoil_if_named(#width " " #kind, states + (lanes) * (size) - (size) / 2, block_count, ending,  \
                   padding);                                                                       \
  }

FAULTY(narrow, one, GROESTL_NARROW_BYTES, 1)
FAULTY(narrow, many, GROESTL_NARROW_BYTES, right.narrow.lanes)
FAULTY(wide, one, GROESTL_WIDE_BYTES, 1)
FAULTY(wide, many, GROESTL_WIDE_BYTES, right.wide.lanes)

/* Defines a function that hashes a set, and may then flip a bit of the last message's result. */
#define FAULTY_SET(width, size)                                                                    \
  static void GROESTL_ABI width##_set(uint8_t *work, const uint8_t *padding, size_t length,        \
                                      int ending, const uint8_t *first_block) {                    \
    const size_t result_bytes = ending == GROESTL_FINISH_TWICE ? 32 : (size) / 2;                  \
    right.width.hash_set(work, padding, length, ending, first_block);                              \
    spoil_if_named(#width " set",                                                                  \
                   work + right.width.messages_per_set * ((size) + result_bytes) - 1, 1, ending,   \
                   padding);                                                                       \
  }

FAULTY_SET(narrow, GROESTL_NARROW_BYTES)
FAULTY_SET(wide, GROESTL_WIDE_BYTES)

__attribute__((constructor)) static void copy_table(void) {
  struct groestl_cpu cpu = groestl_detect_cpu();
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    faulty_kernels[i] = groestl_kernels[i];
    if (!right.narrow.one && !groestl_missing(&groestl_kernels[i], cpu.features) &&
        groestl_objection(&groestl_kernels[i], cpu) == NULL) {
      right = *groestl_kernels[i].code;
      faulty.narrow = (struct groestl_width){narrow_one, narrow_many, right.narrow.lanes,
                                             narrow_set, right.narrow.messages_per_set};
      faulty.wide = (struct groestl_width){wide_one, wide_many, right.wide.lanes, wide_set,
                                           right.wide.messages_per_set};
      faulty_kernels[i].code = &faulty;
    }
  }
}

/*
 * A libFuzzer target. It checks that every kernel that this CPU can run agrees with the kernel
 * `table`, on one message, on a message in each lane, and on a set.
 */
#include "check.h"
#include "kernel_table.h"
#include "reference.h"

#include <string.h>

extern const struct groestl_code groestl_table;

enum { HEADER_BYTES = 3 };

struct call {
  size_t size, block_count, misalignment;
  int ending;
  const uint8_t *padding;
};

/* The copy ends where its allocation ends, so that AddressSanitizer sees any access past it. */
static uint8_t *copy_of(const uint8_t *bytes, size_t size, size_t misalignment) {
  return memcpy((uint8_t *)malloc(misalignment + size) + misalignment, bytes, size);
}

static void compare(const char *name, groestl_compress *compress, size_t lanes, struct call call,
                    const uint8_t *states, const uint8_t *blocks, const uint8_t *expected) {
  uint8_t *own_states = copy_of(states, lanes * call.size, call.misalignment);
  uint8_t *own_blocks =
      copy_of(blocks, lanes * call.block_count * call.size, 63 - call.misalignment);
  compress(own_states, own_blocks, call.block_count, call.ending, call.padding);
  CHECK(memcmp(own_states, expected, lanes * call.size) == 0, "%s, %zu lanes", name, lanes);
  free(own_states - call.misalignment);
  free(own_blocks - (63 - call.misalignment));
}

/* Hashes a set whose messages and first block both come from `bytes`. */
static void compare_set(const char *name, const struct groestl_width *width, struct call call,
                        size_t length, const uint8_t *bytes) {
  const size_t size = call.size, half = width->messages_per_set * size;
  const size_t result_bytes = call.ending == GROESTL_FINISH_TWICE ? 32 : size / 2;
  uint8_t first_block[2 * GROESTL_WIDE_BYTES] = {0};
  uint8_t block[GROESTL_WIDE_BYTES], state[GROESTL_WIDE_BYTES];
  memcpy(first_block, bytes + 1, size);
  memcpy(first_block + 2 * size - 2, bytes, 2);
  uint8_t *work = copy_of(bytes, 2 * half, call.misalignment);
  width->hash_set(work, call.padding, length, call.ending, first_block);
  for (size_t i = 0; i < width->messages_per_set; i++) {
    memcpy(memcpy(block, first_block, size), bytes + i * length, length);
    (size == 128 ? groestl_table.wide : groestl_table.narrow)
        .one(memcpy(state, first_block + size, size), block, 1, call.ending, call.padding);
    CHECK(memcmp(work + half + i * result_bytes, state + size / 2, result_bytes) == 0,
          "%s, a set of %zu bytes", name, length);
  }
  free(work - call.misalignment);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t length) {
  static uint8_t bytes[(GROESTL_MAX_LANES * 49 + GROESTL_MAX_SET) * GROESTL_WIDE_BYTES];
  static groestl_features cpu;
  uint8_t expected[GROESTL_MAX_LANES * GROESTL_WIDE_BYTES];
  uint8_t padding[2 * GROESTL_WIDE_BYTES];
  if (length <= HEADER_BYTES) {
    return -1;
  }
  cpu = cpu ? cpu : groestl_detect_cpu().features;
  int wide = data[0] & 1;
  struct call call = {wide ? 128 : 64, 1u + data[1] % (data[0] & 12 ? 3u : 48u), data[2] % 64u,
                      data[0] & 2 ? (wide && data[0] & 16 ? GROESTL_FINISH_TWICE : GROESTL_FINISH)
                                  : GROESTL_GO_ON,
                      NULL};
  uint8_t *blocks = bytes + GROESTL_MAX_LANES * call.size;
  const int tries_sets = call.ending != GROESTL_GO_ON && (data[0] & 192) == 192;
  const size_t blocks_to_fill =
      GROESTL_MAX_LANES * (1 + call.block_count) + (tries_sets ? GROESTL_MAX_SET : 0);
  for (size_t i = 0; i < blocks_to_fill * call.size; i++) {
    bytes[i] = data[HEADER_BYTES + i % (length - HEADER_BYTES)];
  }
  if (call.ending != GROESTL_GO_ON && data[0] & 32) {
    memcpy(padding, blocks, call.size);
    reference_padding(call.size, padding);
    call.padding = padding;
  }
  memcpy(expected, bytes, GROESTL_MAX_LANES * call.size);
  for (size_t lane = 0; lane < GROESTL_MAX_LANES; lane++) {
    (wide ? groestl_table.wide : groestl_table.narrow)
        .one(expected + lane * call.size, blocks + lane * call.block_count * call.size,
             call.block_count, call.ending, call.padding);
  }
  for (const struct groestl_kernel *kernel = groestl_kernels;
       kernel < groestl_kernels + groestl_kernel_count; kernel++) {
    const struct groestl_width *width = wide ? &kernel->code->wide : &kernel->code->narrow;
    if (!groestl_missing(kernel, cpu)) {
      compare(kernel->name, width->one, 1, call, bytes, blocks, expected);
      if (width->lanes > 1) {
        compare(kernel->name, width->many, width->lanes, call, bytes, blocks, expected);
      }
      if (tries_sets && width->hash_set != NULL) {
        compare_set(kernel->name, width, call, data[1] % (call.size + 1), bytes);
      }
    }
  }
  return 0;
}

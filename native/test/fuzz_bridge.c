/*
 * A libFuzzer target. It checks that the bridge gives right answers and stays inside its buffers,
 * with every number of lanes. The bridge runs on the mock JVM, with made-up kernels that call the C
 * kernel `table` once for each lane. So the sanitizers see each byte that a real kernel would
 * touch, whatever features this CPU has.
 */

/* CMake defines these two names as macros, so that only the bridge sees the made-up table. */
#undef groestl_kernels
#undef groestl_kernel_count
#include "../jni/bridge.h"
#include "check.h"
#include "mock_jvm.h"
#include "reference.h"

#include <string.h>

extern const struct groestl_code groestl_table;

static void by_table(size_t size, uint8_t *state, const uint8_t *blocks, size_t block_count,
                     int ending) {
  (size == 64 ? groestl_table.narrow : groestl_table.wide)
      .one(state, blocks, block_count, ending, NULL);
}

/*
 * Runs `table` on each lane. Other kernels rely on the second half of `padding`, but `table`
 * ignores it, so this function compares that half with the reference.
 */
static void in_lanes(size_t size, size_t lanes, uint8_t *states, const uint8_t *blocks,
                     size_t block_count, int ending, const uint8_t *padding) {
  uint8_t expected[2 * GROESTL_WIDE_BYTES];
  static uint8_t checked[2 * GROESTL_WIDE_BYTES];
  if (padding != NULL && memcmp(checked, padding, 2 * size) != 0) {
    reference_padding(size, memcpy(expected, padding, size));
    CHECK(memcmp(expected, padding, 2 * size) == 0, "Q of the padding");
    memcpy(checked, padding, 2 * size);
  }
  for (size_t lane = 0; lane < lanes; lane++) {
    (size == 64 ? groestl_table.narrow : groestl_table.wide)
        .one(states + lane * size, blocks + lane * block_count * size, block_count, ending,
             padding);
  }
}

/* A made-up kernel has eight times as many messages in a set as it has lanes. */
enum { SET_PER_LANE = GROESTL_MAX_SET / GROESTL_MAX_LANES };

static void in_set(size_t size, size_t set, uint8_t *work, const uint8_t *padding, size_t length,
                   int ending, const uint8_t *first_block) {
  const size_t result_bytes = ending == GROESTL_FINISH_TWICE ? 32 : size / 2;
  uint8_t block[GROESTL_WIDE_BYTES], state[GROESTL_WIDE_BYTES];
  memset(work + set * size, 0xa7, set * size);
  for (size_t i = 0; i < set; i++) {
    memcpy(memcpy(block, first_block, size), work + i * length, length);
    in_lanes(size, 1, memcpy(state, first_block + size, size), block, 1, ending, padding);
    memcpy(work + set * size + i * result_bytes, state + size / 2, result_bytes);
  }
}

#define FUNCTION(size, lanes)                                                                      \
  static void GROESTL_ABI compress_##size##_##lanes(uint8_t *states, const uint8_t *blocks,        \
                                                    size_t block_count, int ending,                \
                                                    const uint8_t *padding) {                      \
    in_lanes(size, lanes, states, blocks, block_count, ending, padding);                           \
  }                                                                                                \
  static void GROESTL_ABI set_##size##_##lanes(uint8_t *work, const uint8_t *padding,              \
                                               size_t length, int ending,                          \
                                               const uint8_t *first_block) {                       \
    in_set(size, SET_PER_LANE *lanes, work, padding, length, ending, first_block);                 \
  }
#define WIDTH(size, lanes)                                                                         \
  {compress_##size##_1, compress_##size##_##lanes, lanes, set_##size##_##lanes,                    \
   SET_PER_LANE * lanes}
#define CODE(lanes)                                                                                \
  FUNCTION(64, lanes)                                                                              \
  FUNCTION(128, lanes)                                                                             \
  static const struct groestl_code code_##lanes = {WIDTH(64, lanes), WIDTH(128, lanes)};
CODE(1)
CODE(2)
CODE(4)
CODE(8)
_Static_assert(GROESTL_MAX_LANES == 8, "a kernel may have lanes that this table lacks");

const struct groestl_kernel made_up_kernels[] = {
    {.code = &code_1}, {.code = &code_2}, {.code = &code_4}, {.code = &code_8}};
const size_t made_up_kernel_count = 4;

/* The first bytes of the fuzzer's input choose the call. The remaining bytes fill its arrays. */
struct choices {
  uint8_t method, kernel, flags, bits, messages, offset;
  uint16_t length;
};

static const uint8_t *filling;
static size_t filling_bytes;

/* Each array is a separate allocation, so that AddressSanitizer sees any access past its end. */
static uint8_t *new_array(size_t bytes) {
  uint8_t *array = malloc(bytes);
  for (size_t i = 0; i < bytes; i++) {
    array[i] = (uint8_t)(filling[i % filling_bytes] + i / filling_bytes);
  }
  return array;
}

static void check_absorb(jint selector, size_t size, size_t offset, size_t block_count) {
  uint8_t *state = new_array(size), *expected = new_array(size);
  uint8_t *input = new_array(offset + block_count * size);
  by_table(size, expected, input + offset, block_count, GROESTL_GO_ON);
  groestl_jni_absorb(mock_env, NULL, selector, (jbyteArray)state, (jbyteArray)input, (jint)offset,
                     (jint)block_count);
  CHECK(memcmp(state, expected, size) == 0, "absorb");
  free(state), free(expected), free(input);
}

static void check_compress(jint selector, size_t size, size_t messages, size_t block_count,
                           int ending) {
  size_t bytes = messages * (1 + block_count) * size;
  uint8_t *work = new_array(bytes), *expected = new_array(bytes);
  for (size_t i = 0; i < messages; i++) {
    by_table(size, expected + i * size, expected + (messages + i * block_count) * size, block_count,
             ending);
  }
  groestl_jni_compress(mock_env, NULL, selector, (jbyteArray)work, (jint)messages,
                       (jint)block_count, ending);
  CHECK(memcmp(work, expected, bytes) == 0, "compress");
  free(work), free(expected);
}

static void check_packed(jint selector, size_t bits, int ending, size_t offset, size_t length,
                         size_t messages, int in_sets) {
  size_t digest_bytes = ending == GROESTL_FINISH_TWICE ? bits / 16 : bits / 8;
  size_t out_bytes = offset + messages * digest_bytes;
  uint8_t *in = new_array(offset + messages * length);
  uint8_t *out = new_array(out_bytes), *expected = new_array(out_bytes);
  for (size_t i = 0; i < messages; i++) {
    reference_hash(by_table, bits, ending, in + offset + i * length, length,
                   expected + offset + i * digest_bytes);
  }
  (in_sets ? groestl_jni_hash_sets : groestl_jni_hash_packed)(
      mock_env, NULL, selector, (jint)bits, (jint)digest_bytes, ending, (jint)length,
      (jint)messages, (jbyteArray)in, (jint)offset, (jbyteArray)out, (jint)offset);
  CHECK(memcmp(out, expected, out_bytes) == 0, "%zu messages of %zu bytes", messages, length);
  free(in), free(out), free(expected);
}

static void check_nested(jint selector, size_t size, size_t block_count, size_t digest_bytes) {
  uint8_t *work = new_array((3 + block_count) * size),
          *expected = new_array((3 + block_count) * size);
  uint8_t *outer = expected + (1 + block_count) * size;
  by_table(size, expected, expected + size, block_count, GROESTL_FINISH);
  memcpy(outer + size, expected + size - digest_bytes, digest_bytes);
  by_table(size, outer, outer + size, 1, GROESTL_FINISH);
  groestl_jni_compress_nested(mock_env, NULL, selector, (jbyteArray)work, (jint)block_count,
                              (jint)digest_bytes);
  CHECK(memcmp(work, outer, size) == 0, "an HMAC with a digest of %zu bytes", digest_bytes);
  free(work), free(expected);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t length) {
  struct choices chosen;
  if (length <= sizeof chosen) {
    return -1;
  }
  memcpy(&chosen, data, sizeof chosen);
  filling = data + sizeof chosen, filling_bytes = length - sizeof chosen;
  jint selector = (chosen.kernel % 4) << KERNEL_SHIFT | (chosen.flags & (WIDE | WIPE));
  size_t size = selector & WIDE ? 128 : 64, capacity = WORK_BYTES / size;
  int ending = selector & WIDE && chosen.flags & 4 ? GROESTL_FINISH_TWICE : GROESTL_FINISH;
  size_t bits = ending == GROESTL_FINISH_TWICE ? 512 : 4 * size - 8 * (chosen.bits % 32u);
  if (chosen.method % 8 == 0) {
    check_absorb(selector, size, chosen.offset, 1 + chosen.length % (2 * capacity + 2));
  } else if (chosen.method % 8 == 1) {
    size_t messages = 1 + chosen.messages % (capacity / 2);
    check_compress(selector, size, messages, 1 + chosen.length % (capacity / messages - 1),
                   chosen.flags & 8 ? GROESTL_GO_ON : ending);
  } else if (chosen.method % 8 == 2) {
    check_packed(selector, bits, ending, chosen.offset, chosen.length % (2u * WORK_BYTES),
                 chosen.messages % 10u, 0);
  } else if (chosen.method % 8 == 3) {
    check_nested(selector, size, 1 + chosen.length % (capacity - 3), bits / 8);
  } else if (chosen.method % 8 == 4) {
    check_packed(selector & ~WIPE, bits, ending, chosen.offset, chosen.length % (size + 1),
                 (1u + chosen.messages % 3u) * groestl_width_of(selector)->messages_per_set, 1);
  } else {
    check_packed(selector, bits, ending, chosen.offset, chosen.length % 300u, chosen.messages, 0);
  }
  return 0;
}

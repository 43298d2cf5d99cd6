/*
 * Checks that every kernel that this CPU can run agrees with the reference and stays inside its
 * buffers.
 */
#define _GNU_SOURCE
#include "check.h"
#include "kernel_table.h"
#include "reference.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/*
 * A call with several lanes has up to MAX_BLOCKS blocks in each. A single message has up to
 * MAX_BLOCKS_ALONE, which is enough to take a kernel's path for long messages with every number of
 * blocks left over.
 */
enum { MAX_BLOCKS = 3, MAX_BLOCKS_ALONE = 42, FILLER = 0xa7 };
enum {
  MAX_STATE_BYTES = GROESTL_MAX_LANES * GROESTL_WIDE_BYTES,
  MAX_BLOCK_BYTES = MAX_BLOCKS_ALONE * 128
};

/* Every alignment is tried. Bochs is slow, so its build sets a larger step. */
#ifndef GAP_STEP
#define GAP_STEP 1
#endif

static struct groestl_cpu cpu;
static size_t page_size;
static uint8_t *state_page, *block_page, *padding_page;

/* Returns a writable page that lies between two pages which fault when touched. */
static uint8_t *guarded_page(void) {
  uint8_t *pages = mmap(NULL, 3 * page_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  CHECK(pages != MAP_FAILED, "no memory");
  CHECK(mprotect(pages + page_size, page_size, PROT_READ | PROT_WRITE) == 0, "no page");
  return pages + page_size;
}

static void make_pages(size_t system_pages) {
  page_size = system_pages * (size_t)sysconf(_SC_PAGESIZE);
  state_page = guarded_page();
  block_page = guarded_page();
  padding_page = guarded_page();
}

/*
 * Fills the page with FILLER and copies `bytes` into it. The copy begins `gap` bytes after the
 * page's start, or, if `at_end` is set, ends `gap` bytes before the page's end.
 */
static uint8_t *place(uint8_t *page, const uint8_t *bytes, size_t size, size_t gap, int at_end) {
  memset(page, FILLER, page_size);
  return memcpy(at_end ? page + page_size - size - gap : page + gap, bytes, size);
}

static int is_filler(const uint8_t *from, const uint8_t *to) {
  uint8_t difference = 0;
  for (; from < to; from++) {
    difference |= *from ^ FILLER;
  }
  return !difference;
}

static int holds_only(const uint8_t *page, const uint8_t *at, const uint8_t *bytes, size_t size) {
  uint8_t difference = 0;
  for (size_t i = 0; i < size; i++) {
    difference |= at[i] ^ bytes[i];
  }
  return !difference && is_filler(page, at) && is_filler(at + size, page + page_size);
}

static void fill_randomly(uint8_t *bytes, size_t size) {
  for (size_t i = 0; i < size; i++) {
    bytes[i] = (uint8_t)(rand() >> 7);
  }
}

/* One call's arguments and result, for as many lanes as any kernel has. */
static struct {
  size_t size, block_count;
  int ending, is_padded;
  uint8_t states[MAX_STATE_BYTES], blocks[MAX_BLOCK_BYTES], padding[2 * GROESTL_WIDE_BYTES];
  uint8_t expected[MAX_STATE_BYTES];
} call;

static void test_function(const char *name, groestl_compress *compress, size_t lanes) {
  size_t states_size = lanes * call.size, blocks_size = states_size * call.block_count;
  for (size_t gap = 0; gap < 64; gap += GAP_STEP) {
    for (int at_end = 0; at_end < 2; at_end++) {
      uint8_t *state = place(state_page, call.states, states_size, gap, at_end);
      uint8_t *input = place(block_page, call.blocks, blocks_size, gap * 5 % 64, at_end);
      uint8_t *padding =
          call.is_padded ? place(padding_page, call.padding, 2 * call.size, gap * 3 % 64, at_end)
                         : NULL;
      compress(state, input, call.block_count, call.ending, padding);
      CHECK(holds_only(state_page, state, call.expected, states_size) &&
                holds_only(block_page, input, call.blocks, blocks_size),
            "%s, %zu lanes of %zu blocks of %zu bytes, ending %d, padded %d, gap %zu", name, lanes,
            call.block_count, call.size, call.ending, call.is_padded, gap);
    }
  }
}

static void test_code(const struct groestl_kernel *kernel, const struct groestl_code *code,
                      int in_lanes) {
  const struct groestl_width *width = call.size == GROESTL_WIDE_BYTES ? &code->wide : &code->narrow;
  CHECK(width->lanes >= 1 && width->lanes <= GROESTL_MAX_LANES, "%s", kernel->name);
  if (!groestl_missing(kernel, cpu.features)) {
    test_function(kernel->name, width->one, 1);
    if (in_lanes && width->lanes > 1) {
      test_function(kernel->name, width->many, width->lanes);
    }
  }
}

/* Tests one call on every kernel. The reference is slow, so its answer is computed only once. */
static void test_call(size_t size, size_t block_count, int ending, int is_padded) {
  size_t lanes = block_count <= MAX_BLOCKS ? GROESTL_MAX_LANES : 1;
  call.size = size, call.block_count = block_count, call.ending = ending,
  call.is_padded = is_padded;
  fill_randomly(call.states, lanes * size);
  fill_randomly(call.blocks, lanes * size * block_count);
  fill_randomly(call.padding, size);
  reference_padding(size, call.padding);
  memcpy(call.expected, call.states, lanes * size);
  for (size_t lane = 0; lane < lanes; lane++) {
    uint8_t *state = call.expected + lane * size;
    reference_compress(size, state, call.blocks + lane * block_count * size, block_count,
                       GROESTL_GO_ON);
    reference_compress(size, state, call.padding, is_padded != 0, ending);
  }
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    const struct groestl_kernel *kernel = &groestl_kernels[i];
    test_code(kernel, kernel->code, lanes > 1);
    if (groestl_code_for(kernel, 128) != kernel->code) {
      test_code(kernel, groestl_code_for(kernel, 128), lanes > 1);
    }
  }
}

static void test_width(size_t size, int last_ending) {
  for (size_t block_count = 1; block_count <= MAX_BLOCKS; block_count++) {
    test_call(size, block_count, GROESTL_GO_ON, 0);
    for (int ending = GROESTL_FINISH; ending <= last_ending; ending++) {
      test_call(size, block_count, ending, 0);
      test_call(size, block_count, ending, 1);
    }
  }
  /* Only the narrow width has a separate path for long messages, so a few wide lengths suffice. */
  for (size_t block_count = MAX_BLOCKS + 1; block_count <= MAX_BLOCKS_ALONE;
       block_count += size == GROESTL_NARROW_BYTES ? 1 : 19) {
    test_call(size, block_count, block_count % 3 == 0 ? last_ending : GROESTL_GO_ON,
              block_count % 6 == 0);
  }
}

/* One set's messages, and the reference's results for them, for the largest set of any kernel. */
static struct {
  size_t size, length, result_bytes;
  int ending, is_padded;
  uint8_t work[2 * GROESTL_MAX_SET * GROESTL_WIDE_BYTES];
  uint8_t first_block[2 * GROESTL_WIDE_BYTES], padding[2 * GROESTL_WIDE_BYTES];
  uint8_t expected[GROESTL_MAX_SET * GROESTL_WIDE_BYTES / 2];
} set;

static void test_set_function(const char *name, const struct groestl_width *width) {
  const size_t work_size = 2 * width->messages_per_set * set.size;
  for (int at_end = 0; at_end < 2; at_end++) {
    const size_t gap = set.length % 2 ? set.length % 64 : 0;
    uint8_t *work = place(state_page, set.work, work_size, gap, at_end);
    uint8_t *first_block = place(block_page, set.first_block, 2 * set.size, gap, at_end);
    uint8_t *padding = place(padding_page, set.padding, 2 * set.size, gap, at_end);
    width->hash_set(work, set.is_padded ? padding : NULL, set.length, set.ending, first_block);
    CHECK(memcmp(work + work_size / 2, set.expected, width->messages_per_set * set.result_bytes) ==
                  0 &&
              is_filler(state_page, work) && is_filler(work + work_size, state_page + page_size) &&
              holds_only(block_page, first_block, set.first_block, 2 * set.size) &&
              holds_only(padding_page, padding, set.padding, 2 * set.size),
          "%s, a set of %zu bytes in blocks of %zu, ending %d, padded %d", name, set.length,
          set.size, set.ending, set.is_padded);
  }
}

static void prepare_set(size_t size, size_t length, int ending, int is_padded) {
  set.size = size, set.length = length, set.ending = ending, set.is_padded = is_padded;
  set.result_bytes = ending == GROESTL_FINISH_TWICE ? 32 : size / 2;
  fill_randomly(set.work, sizeof set.work);
  fill_randomly(set.first_block, size);
  memset(set.first_block + size, 0, size);
  fill_randomly(set.first_block + 2 * size - 2, 2);
  fill_randomly(set.padding, size);
  reference_padding(size, set.padding);
  for (size_t i = 0; i < GROESTL_MAX_SET; i++) {
    uint8_t block[GROESTL_WIDE_BYTES], state[GROESTL_WIDE_BYTES];
    memcpy(memcpy(block, set.first_block, size), set.work + i * length, length);
    reference_compress(size, memcpy(state, set.first_block + size, size), block, 1, GROESTL_GO_ON);
    reference_compress(size, state, set.padding, is_padded != 0, ending);
    memcpy(set.expected + i * set.result_bytes, state + size / 2, set.result_bytes);
  }
}

/* Tests the sets of every kernel that has them, on lengths at and around the ends of chunks. */
static void test_sets(size_t size, int last_ending) {
  const size_t lengths[] = {size, 0, 17, size - 1, 48, 7};
  for (size_t n = 0; n < sizeof lengths / sizeof *lengths; n++) {
    int is_prepared = 0;
    for (size_t i = 0; i < groestl_kernel_count; i++) {
      const struct groestl_kernel *kernel = &groestl_kernels[i];
      const struct groestl_code *code = kernel->code;
      const struct groestl_width *width = size == GROESTL_WIDE_BYTES ? &code->wide : &code->narrow;
      CHECK(width->messages_per_set <= GROESTL_MAX_SET &&
                !width->messages_per_set == !width->hash_set,
            "%s", kernel->name);
      if (width->messages_per_set > 0 && !groestl_missing(kernel, cpu.features)) {
        if (!is_prepared++) {
          prepare_set(size, lengths[n], n & 2 ? GROESTL_FINISH : last_ending, n % 3 == 0);
        }
        test_set_function(kernel->name, width);
      }
    }
  }
}

/* Checks the reference on the empty message, the first entry of NIST's ShortMsgKAT_256.txt. */
static void test_reference(void) {
  uint8_t state[64] = {[62] = 1}, block[64] = {[0] = 0x80, [63] = 1};
  char hex[65];
  reference_compress(sizeof state, state, block, 1, GROESTL_FINISH);
  for (size_t i = 0; i < 32; i++) {
    snprintf(hex + 2 * i, 3, "%02x", state[32 + i]);
  }
  CHECK(strcmp(hex, "1a52d11d550039be16107f9c58db9ebcc417f16f736adb2502567119f0083467") == 0, "%s",
        hex);
}

int main(void) {
  const char *chosen = NULL;
  cpu = groestl_detect_cpu();
  /* A page of this test is two of the system's, since MAX_BLOCK_BYTES is more than 4 KiB. */
  make_pages(2);
  test_reference();
  test_width(GROESTL_NARROW_BYTES, GROESTL_FINISH);
  test_width(GROESTL_WIDE_BYTES, GROESTL_FINISH_TWICE);
  make_pages(5);
  test_sets(GROESTL_NARROW_BYTES, GROESTL_FINISH);
  test_sets(GROESTL_WIDE_BYTES, GROESTL_FINISH_TWICE);
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    const struct groestl_kernel *kernel = &groestl_kernels[i];
    if (groestl_missing(kernel, cpu.features)) {
      printf("skipped %s: this CPU cannot run it\n", kernel->name);
      continue;
    }
    printf("passed %s\n", kernel->name);
    chosen = chosen == NULL && !groestl_objection(kernel, cpu) ? kernel->name : chosen;
  }
  printf("best here: %s\n", chosen);
  return EXIT_SUCCESS;
}

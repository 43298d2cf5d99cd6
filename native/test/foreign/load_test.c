/* Loads a library as a JVM would, and checks each of its kernels. Usage: load_test LIBRARY */
#include "call.h"
#include "check.h"
#include "mock_jvm.h"
#include "reference.h"

#include <string.h>

enum { LARGEST_SET = 64 };
enum { MESSAGES = 9, BLOCKS_EACH = 3, WIDE = 2, KERNEL_SHIFT = 2, FINISH = 1, FINISH_TWICE = 2 };

#if defined(_WIN32)
#include "backtrace.h"

#include <windows.h>

void call_watching_xmm(void *function, const intptr_t arguments[ARGUMENTS], uint8_t xmm[160]);

static void *find_entry(const char *path) {
  HMODULE library = LoadLibraryA(path);
  CHECK(library != NULL, "error %lu", GetLastError());
  return (void *)GetProcAddress(library, "JNI_OnLoad");
}

static void call(const char *method, const intptr_t arguments[ARGUMENTS]) {
  uint8_t before[160], after[160];
  for (size_t i = 0; i < sizeof before; i++) {
    before[i] = after[i] = (uint8_t)(i + 1);
  }
  call_watching_xmm(mock_native(method), arguments, after);
  CHECK(memcmp(before, after, sizeof before) == 0, "%s changed xmm6-15", method);
}
#else
#include "image.h"

#include <dlfcn.h>

static void *find_entry(const char *path) {
#if defined(MAPS_FOREIGN_LIBRARIES)
  void *entry = map_foreign_library(path);
  if (entry != NULL) {
    return entry;
  }
#endif
  void *library = dlopen(path, RTLD_NOW);
  CHECK(library != NULL, "%s", dlerror());
  return dlsym(library, "JNI_OnLoad");
}

static void call(const char *method, const intptr_t arguments[ARGUMENTS]) {
  call_with(mock_native(method), arguments);
}
#endif

static void test_function(const char *name, jint selector, size_t size) {
  static uint8_t work[MESSAGES * (1 + BLOCKS_EACH) * 128], expected[MESSAGES * 128];
  uint8_t *blocks = work + MESSAGES * size;
  for (size_t i = 0; i < sizeof work; i++) {
    work[i] = (uint8_t)(rand() >> 4);
  }
  memcpy(expected, work, MESSAGES * size);
  reference_compress(size, expected, blocks, BLOCKS_EACH, 0);
  for (size_t i = 0; i < MESSAGES; i++) {
    reference_compress(size, expected + i * size, blocks + i * BLOCKS_EACH * size, BLOCKS_EACH, 1);
  }
  intptr_t env = (intptr_t)mock_env;
  call("absorb",
       (intptr_t[ARGUMENTS]){env, 0, selector, (intptr_t)work, (intptr_t)blocks, 0, BLOCKS_EACH});
  call("compress",
       (intptr_t[ARGUMENTS]){env, 0, selector, (intptr_t)work, MESSAGES, BLOCKS_EACH, 1});
  CHECK(memcmp(work, expected, MESSAGES * size) == 0, "%s, blocks of %d", name, (int)size);
#if defined(_WIN32)
  /* Stepping is slow, so only the AVX kernels are checked. The SSE kernels have the same frames. */
  if (strncmp(name, "avx", 3) == 0) {
    check_backtraces(mock_native("compress"),
                     (intptr_t[ARGUMENTS]){env, 0, selector, (intptr_t)work, 1, 1, 1});
  }
#endif
}

/*
 * Tests hashPacked, which serves packed batches and one-shot hashes, or hashSets.
 * If `length` is a whole number of blocks, the messages share one block of padding.
 */
static void test_packed(const char *name, const char *method, jint selector, size_t size,
                        size_t length, size_t count) {
  static uint8_t in[LARGEST_SET * 128], out[LARGEST_SET * 32], expected[LARGEST_SET * 32];
  intptr_t bits = 4 * (intptr_t)size, ending = size == 64 ? FINISH : FINISH_TWICE;
  for (size_t i = 0; i < count * length; i++) {
    in[i] = (uint8_t)(rand() >> 4);
  }
  for (size_t i = 0; i < count; i++) {
    reference_hash(reference_compress, bits, ending, in + i * length, length, expected + 32 * i);
  }
  const intptr_t arguments[ARGUMENTS] = {
      (intptr_t)mock_env, 0, selector,      bits, 32, ending, length, count,
      (intptr_t)in,       0, (intptr_t)out, 0};
  call(method, arguments);
  CHECK(memcmp(out, expected, 32 * count) == 0, "%s, %s of %d bytes", name, method, (int)length);
#if defined(_WIN32)
  /* Stepping is slow, and the two widths' functions for sets have the same frame. */
  if (count > MESSAGES && size == 64) {
    check_backtraces(mock_native(method), arguments);
  }
#endif
}

/* The outer block of an HMAC starts with the inner digest, which here is half a state. */
static void test_nested(const char *name, jint selector, size_t size) {
  uint8_t work[4 * 128], expected[4 * 128];
  for (size_t i = 0; i < sizeof work; i++) {
    work[i] = expected[i] = (uint8_t)(rand() >> 4);
  }
  reference_compress(size, expected, expected + size, 1, FINISH);
  memcpy(expected + 3 * size, expected + size / 2, size / 2);
  reference_compress(size, expected + 2 * size, expected + 3 * size, 1, FINISH);
  call("compressNested", (intptr_t[ARGUMENTS]){(intptr_t)mock_env, 0, selector, (intptr_t)work, 1,
                                               (intptr_t)size / 2});
  CHECK(memcmp(work, expected + 2 * size, size) == 0, "%s, an HMAC", name);
}

int main(int argc, char **argv) {
  CHECK(argc == 2, "usage: load_test LIBRARY");
  jint (*on_load)(JavaVM *, void *) = find_entry(argv[1]);
  CHECK(on_load != NULL && on_load(mock_vm, NULL) == JNI_VERSION_1_6, "JNI_OnLoad");
  jint (*missing)(JNIEnv *, jclass, jint) = mock_native("missingFeatures");
  const char *(*name_of)(JNIEnv *, jclass, jint) = mock_native("kernelName");
  const char *(*objection)(JNIEnv *, jclass, jint) = mock_native("objection");
  jint (*messages_per_set)(JNIEnv *, jclass, jint) = mock_native("messagesPerSet");
  int passed = 0;
  const char *name, *chosen = NULL;
  for (jint kernel = 0; (name = name_of(mock_env, NULL, kernel)) != NULL; kernel++) {
    if (missing(mock_env, NULL, kernel) == 0) {
      for (size_t size = 64; size <= 128; size *= 2) {
        jint selector = kernel << KERNEL_SHIFT | (size == 128 ? WIDE : 0);
        test_function(name, selector, size);
        test_packed(name, "hashPacked", selector, size, 80, MESSAGES);
        test_packed(name, "hashPacked", selector, size, size, MESSAGES);
        size_t set = (size_t)messages_per_set(mock_env, NULL, selector);
        if (set > 0) {
          test_packed(name, "hashSets", selector, size, size == 64 ? 64 : 80, set);
        }
        test_nested(name, selector, size);
      }
      printf("%s%s", passed++ ? ", " : "passed: ", name);
      chosen = chosen == NULL && objection(mock_env, NULL, kernel) == NULL ? name : chosen;
    }
  }
  CHECK(passed > 0, "no kernel runs");
  printf("\nbest here: %s\n", chosen);
  return EXIT_SUCCESS;
}

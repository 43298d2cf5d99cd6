/* Loads a library as a JVM would, and checks each of its kernels. Usage: load_test LIBRARY */
#include "check.h"
#include "mock_jvm.h"
#include "reference.h"

#include <string.h>

enum { MESSAGES = 9, COUNT = 3, WIDE = 2, KERNEL_SHIFT = 2 };

#if defined(_WIN32)
#include "backtrace.h"

#include <windows.h>

void call_watching_xmm(void *function, const intptr_t arguments[7], uint8_t xmm[160]);

static void *find_entry(const char *path) {
  HMODULE library = LoadLibraryA(path);
  CHECK(library != NULL, "error %lu", GetLastError());
  return (void *)GetProcAddress(library, "JNI_OnLoad");
}

static void call(const char *method, const intptr_t arguments[7]) {
  uint8_t before[160], after[160];
  for (size_t i = 0; i < sizeof before; i++) {
    before[i] = after[i] = (uint8_t)(i + 1);
  }
  call_watching_xmm(mock_native(method), arguments, after);
  CHECK(memcmp(before, after, sizeof before) == 0, "%s changed xmm6-15", method);
}
#else
#include <dlfcn.h>

static void *find_entry(const char *path) {
  void *library = dlopen(path, RTLD_NOW);
  CHECK(library != NULL, "%s", dlerror());
  return dlsym(library, "JNI_OnLoad");
}

/* On these systems any integer or pointer is passed as an intptr_t is. */
static void call(const char *method, const intptr_t a[7]) {
  void (*function)(intptr_t, intptr_t, intptr_t, intptr_t, intptr_t, intptr_t, intptr_t) =
      mock_native(method);
  function(a[0], a[1], a[2], a[3], a[4], a[5], a[6]);
}
#endif

static void test_function(const char *name, jint function, size_t size) {
  static uint8_t work[MESSAGES * (1 + COUNT) * 128], expected[MESSAGES * 128];
  uint8_t *blocks = work + MESSAGES * size;
  for (size_t i = 0; i < sizeof work; i++) {
    work[i] = (uint8_t)(rand() >> 4);
  }
  memcpy(expected, work, MESSAGES * size);
  reference_compress(size, expected, blocks, COUNT, 0);
  for (size_t i = 0; i < MESSAGES; i++) {
    reference_compress(size, expected + i * size, blocks + i * COUNT * size, COUNT, 1);
  }
  intptr_t env = (intptr_t)mock_env;
  call("absorb", (intptr_t[]){env, 0, function, (intptr_t)work, (intptr_t)blocks, 0, COUNT});
  call("compress", (intptr_t[]){env, 0, function, (intptr_t)work, MESSAGES, COUNT, 1});
  CHECK(memcmp(work, expected, MESSAGES * size) == 0, "%s, blocks of %d", name, (int)size);
#if defined(_WIN32)
  if (strncmp(name, "avx", 3) ==
      0) { /* stepping is slow, and the SSE kernels have the same frames */
    check_backtraces(mock_native("compress"),
                     (intptr_t[]){env, 0, function, (intptr_t)work, 1, 1, 1});
  }
#endif
}

int main(int argc, char **argv) {
  CHECK(argc == 2, "usage: load_test LIBRARY");
  jint (*on_load)(JavaVM *, void *) = find_entry(argv[1]);
  CHECK(on_load != NULL && on_load(mock_vm, NULL) == JNI_VERSION_1_6, "JNI_OnLoad");
  jint (*missing)(JNIEnv *, jclass, jint) = mock_native("missingFeatures");
  const char *(*name_of)(JNIEnv *, jclass, jint) = mock_native("kernelName");
  int passed = 0;
  const char *name;
  for (jint kernel = 0; (name = name_of(mock_env, NULL, kernel)) != NULL; kernel++) {
    if (missing(mock_env, NULL, kernel) == 0) {
      test_function(name, kernel << KERNEL_SHIFT, 64);
      test_function(name, kernel << KERNEL_SHIFT | WIDE, 128);
      printf("%s%s", passed++ ? ", " : "passed: ", name);
    }
  }
  CHECK(passed > 0, "no kernel runs");
  printf("\n");
  return EXIT_SUCCESS;
}

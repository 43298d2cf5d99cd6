/*
 * Checks how much stack the native methods for packed batches take, kernel included. HotSpot may
 * leave native code only 24 KiB, and the JVM's own functions need some of that.
 */
#define _DEFAULT_SOURCE
#include "../jni/bridge.h"
#include "check.h"
#include "mock_jvm.h"

#include <pthread.h>
#include <string.h>

enum { KIB = 1024, PAINT = 0xa7, SET_LIMIT = 18 * KIB, USUAL_LIMIT = WORK_BYTES + 4 * KIB };

static _Alignas(16384) uint8_t stack[256 * KIB];
static jbyte messages[GROESTL_MAX_SET * GROESTL_WIDE_BYTES];
static jint selector;
static int in_sets;
static uintptr_t caller_frame;

static void *hash(void *unused) {
  caller_frame = (uintptr_t)__builtin_frame_address(0);
  (in_sets ? groestl_jni_hash_sets : groestl_jni_hash_packed)(
      mock_env, NULL, selector, 512, 32, GROESTL_FINISH_TWICE, 127, GROESTL_MAX_SET,
      (jbyteArray)messages, 0, (jbyteArray)messages, 0);
  return unused;
}

/* The first run is discarded, since the dynamic linker may use the stack to bind symbols. */
static size_t stack_used(void) {
  pthread_attr_t attributes;
  pthread_t thread;
  for (int run = 0; run < 2; run++) {
    memset(stack, PAINT, sizeof stack);
    CHECK(!pthread_attr_init(&attributes) &&
              !pthread_attr_setstack(&attributes, stack, sizeof stack) &&
              !pthread_create(&thread, &attributes, hash, NULL) && !pthread_join(thread, NULL),
          "no thread");
  }
  const uint8_t *lowest = stack;
  while (*lowest == PAINT) {
    lowest++;
  }
  return caller_frame - (uintptr_t)lowest;
}

int main(void) {
  CHECK(JNI_OnLoad(mock_vm, NULL) == JNI_VERSION_1_6, "JNI_OnLoad");
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    selector = (jint)i << KERNEL_SHIFT | WIDE;
    const struct groestl_width *width = groestl_width_of(selector);
    for (in_sets = 0; width != NULL && in_sets <= (width->messages_per_set > 0); in_sets++) {
      size_t used = stack_used();
      CHECK(used > WORK_BYTES && used <= (in_sets ? SET_LIMIT : USUAL_LIMIT), "%s took %zu bytes",
            groestl_kernels[i].name, used);
      printf("%s%s: %zu bytes\n", groestl_kernels[i].name, in_sets ? ", sets" : "", used);
    }
  }
  return EXIT_SUCCESS;
}

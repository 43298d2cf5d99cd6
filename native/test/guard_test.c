/*
 * Calls each native method ever closer to the guard page at the end of a stack. The call must
 * either fit, or fault in the guard. It must never step over the guard, and write to the memory
 * below.
 */
#define _DEFAULT_SOURCE
#include "../jni/bridge.h"
#include "check.h"
#include "mock_jvm.h"

#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { KIB = 1024, PAINT = 0xa7, BELOW_GUARD = 64 * KIB, STACK_BYTES = 512 * KIB };
enum { ABSORB, COMPRESS, COMPRESS_NESTED, HASH_PACKED, HASH_SETS, METHOD_COUNT };

static uint8_t *stack, *top_of_guard;
static jbyte bytes[GROESTL_MAX_SET * GROESTL_WIDE_BYTES];
static sigjmp_buf after_fault;

static void on_fault(int signal_number) { siglongjmp(after_fault, signal_number); }

__attribute__((noinline)) static void call(int method, jint selector) {
  const jbyteArray array = (jbyteArray)bytes;
  if (method == ABSORB) {
    groestl_jni_absorb(mock_env, NULL, selector | WIPE, array, array, 0, 1);
  } else if (method == COMPRESS) {
    groestl_jni_compress(mock_env, NULL, selector | WIPE, array, 1, 1, GROESTL_FINISH);
  } else if (method == COMPRESS_NESTED) {
    groestl_jni_compress_nested(mock_env, NULL, selector | WIPE, array, 1, 64);
  } else if (method == HASH_PACKED) {
    groestl_jni_hash_packed(mock_env, NULL, selector, 512, 64, GROESTL_FINISH, 80, 4, array, 0,
                            array, 0);
  } else {
    groestl_jni_hash_sets(mock_env, NULL, selector, 512, 64, GROESTL_FINISH, 80, GROESTL_MAX_SET,
                          array, 0, array, 0);
  }
}

/* Calls the method with about `room` bytes of stack left, and returns whether it faulted. */
__attribute__((noinline)) static int faults(int method, jint selector, size_t room) {
  if (sigsetjmp(after_fault, 1)) {
    return 1;
  }
  volatile uint8_t taken[(size_t)((uint8_t *)__builtin_frame_address(0) - top_of_guard) - room];
  taken[0] = 0;
  call(method, selector);
  return taken[0];
}

static void approach_guard(int method, jint selector, const char *kernel) {
  CHECK(!faults(method, selector, 64 * KIB), "method %d of %s has no room", method, kernel);
  int fault_count = 0;
  for (size_t room = 20 * KIB; room >= KIB; room -= 256) {
    fault_count += faults(method, selector, room);
  }
  CHECK(fault_count > 0, "method %d of %s never met the guard", method, kernel);
  for (size_t at = 0; at < BELOW_GUARD; at++) {
    CHECK(stack[at] == PAINT, "method %d of %s stepped over the guard", method, kernel);
  }
}

static void *try_all(void *unused) {
  static uint8_t handler_stack[256 * KIB];
  const stack_t alternate = {.ss_sp = handler_stack, .ss_size = sizeof handler_stack};
  const struct sigaction action = {.sa_handler = on_fault, .sa_flags = SA_ONSTACK};
  /* A Mac reports a fault in a guard page as SIGBUS. */
  CHECK(!sigaltstack(&alternate, NULL) && !sigaction(SIGSEGV, &action, NULL) &&
            !sigaction(SIGBUS, &action, NULL),
        "no handler");
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    const jint selector = (jint)i << KERNEL_SHIFT | WIDE;
    const struct groestl_width *width = groestl_width_of(selector);
    for (int method = 0; width != NULL && method < METHOD_COUNT; method++) {
      if (method != HASH_SETS || width->messages_per_set > 0) {
        approach_guard(method, selector, groestl_kernels[i].name);
      }
    }
  }
  return unused;
}

int main(void) {
  const size_t page = (size_t)sysconf(_SC_PAGESIZE);
  pthread_attr_t attributes;
  pthread_t thread;
  CHECK(JNI_OnLoad(mock_vm, NULL) == JNI_VERSION_1_6, "JNI_OnLoad");
  stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  CHECK(stack != MAP_FAILED && !mprotect(stack + BELOW_GUARD, page, PROT_NONE), "no stack");
  memset(stack, PAINT, BELOW_GUARD);
  top_of_guard = stack + BELOW_GUARD + page;
  CHECK(!pthread_attr_init(&attributes) &&
            !pthread_attr_setstack(&attributes, stack, STACK_BYTES) &&
            !pthread_create(&thread, &attributes, try_all, NULL) && !pthread_join(thread, NULL),
        "no thread");
  return EXIT_SUCCESS;
}

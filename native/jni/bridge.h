/*
 * What the native methods of NativeBridge share.
 *
 * Java's arrays are copied to and from the stack, and never pinned. A copy costs little beside the
 * hashing, and the garbage collector never has to wait for native code. The JVM checks the bounds
 * of every copy.
 */
#ifndef GROESTL_BRIDGE_H
#define GROESTL_BRIDGE_H

#include "kernel_table.h"

#include <jni.h>

/*
 * These must match NativeBridge.java. A selector holds the flags WIPE and WIDE, and from bit
 * KERNEL_SHIFT upwards an index into groestl_kernels. WORK_BYTES is the size of the work buffer.
 */
enum { WIPE = 1, WIDE = 2, KERNEL_SHIFT = 2, WORK_BYTES = 10 * 1024 };

#define INLINE __attribute__((always_inline)) static inline

/*
 * Bytes are moved in chunks, through a vector type, and not by memcpy. The library has no libc, and
 * on ARMv6 the compiler would call libc even for a memcpy of 16 bytes.
 */
enum { CHUNK = 16 };
typedef uint8_t chunk __attribute__((vector_size(CHUNK), aligned(1), may_alias));

/* `clear` and `copy` work in whole chunks, so each may touch up to CHUNK - 1 bytes too many. */
INLINE void clear(uint8_t *to, size_t bytes) {
  for (size_t at = 0; at < bytes; at += CHUNK) {
    *(chunk *)(to + at) = (chunk){0};
  }
}

INLINE void copy(uint8_t *to, const uint8_t *from, size_t bytes) {
  for (size_t at = 0; at < bytes; at += CHUNK) {
    *(chunk *)(to + at) = *(const chunk *)(from + at);
  }
}

/*
 * Reads the stack downwards in steps of 4 KiB, and returns `bytes`. Give the result as the length
 * of any large array on the stack. Such an array is made only after the probe has run.
 *
 * Our buffers are larger than the 8 KiB that Android's runtime reserves for native code, and larger
 * than the guard page of 4 KiB below that reserve. Without the probe, a call on a nearly full stack
 * could step over the guard and overwrite other memory. With it, the call faults in the guard. The
 * probe goes up to 2 KiB past the array, so that the kernel's frame cannot step over a page either.
 * The compilers' own probes will not do, since clang has none for several of our platforms.
 */
INLINE size_t after_probing_stack(size_t bytes) {
  const uintptr_t top = (uintptr_t)__builtin_frame_address(0);
  for (size_t depth = 4096; depth <= bytes + 2048; depth += 4096) {
    (void)*(const volatile uint8_t *)(top - depth);
  }
  /* This hides the length from the compiler, which would otherwise make the array on entry. */
  __asm__ volatile("" : "+r"(bytes));
  return bytes;
}

/* Returns the base-2 logarithm of a block's size in bytes. */
static inline unsigned block_shift(jint selector) { return selector & WIDE ? 7 : 6; }

/*
 * Returns the functions for the selector's kernel and width. Returns NULL if there is no such
 * kernel, or if this CPU cannot run it.
 */
const struct groestl_width *groestl_width_of(jint selector);

/* Returns the number of messages in a set, or 0 if there are no sets. Sets are never wiped. */
static inline size_t messages_per_set(const struct groestl_width *width, jint selector) {
  return width == NULL || selector & WIPE ? 0 : width->messages_per_set;
}

static inline int is_ending_of(jint selector, jint ending) {
  return ending >= GROESTL_GO_ON &&
         ending <= (selector & WIDE ? GROESTL_FINISH_TWICE : GROESTL_FINISH);
}

/* Throws IllegalArgumentException. */
void groestl_refuse(JNIEnv *env);

/*
 * Does the work of kernel.h's groestl_compress for any number of messages, whose runs of blocks
 * follow their states. Messages that are too few to fill all the lanes are hashed one at a time.
 */
static inline void compress_all(const struct groestl_width *width, unsigned shift, uint8_t *states,
                                size_t message_count, size_t block_count, int ending,
                                const uint8_t *padding) {
  const uint8_t *blocks = states + (message_count << shift);
  for (size_t done = 0; done < message_count;) {
    int fills_lanes = message_count - done >= width->lanes;
    (fills_lanes ? width->many : width->one)(states + (done << shift),
                                             blocks + (done * block_count << shift), block_count,
                                             ending, padding);
    done += fills_lanes ? width->lanes : 1;
  }
}

/* Writes zeros that the compiler may not optimize away. `bytes` must be a multiple of 64. */
void groestl_wipe(uint64_t *words, size_t bytes);

/* Wipes the stack below its caller, where the kernel's frames lay. */
void groestl_wipe_stack(void);

/* Wipes what a native method leaves on the stack: the kernel's frames, and the work buffer. */
INLINE void wipe_call(uint64_t *words, size_t bytes) {
  /*
   * This call must not be last. As a tail call it would run after the native method's frame is
   * popped, and so would wipe that frame's place and could miss the kernel's frames below.
   */
  groestl_wipe_stack();
  groestl_wipe(words, bytes);
}

void JNICALL groestl_jni_absorb(JNIEnv *env, jclass bridge, jint selector, jbyteArray state,
                                jbyteArray input, jint offset, jint block_count);

void JNICALL groestl_jni_compress(JNIEnv *env, jclass bridge, jint selector, jbyteArray array,
                                  jint message_count, jint block_count, jint ending);

void JNICALL groestl_jni_compress_nested(JNIEnv *env, jclass bridge, jint selector,
                                         jbyteArray array, jint block_count, jint digest_bytes);

void JNICALL groestl_jni_hash_packed(JNIEnv *env, jclass bridge, jint selector, jint bits,
                                     jint digest_bytes, jint ending, jint length,
                                     jint message_count, jbyteArray in, jint in_offset,
                                     jbyteArray out, jint out_offset);

void JNICALL groestl_jni_hash_sets(JNIEnv *env, jclass bridge, jint selector, jint bits,
                                   jint digest_bytes, jint ending, jint length, jint message_count,
                                   jbyteArray in, jint in_offset, jbyteArray out, jint out_offset);

/*
 * Binds the methods in order, and stops at the first method that the class lacks. Java detects an
 * incomplete binding by calling `checkBound`, the last method. The only exception that this
 * function leaves pending is a passing error, such as a StackOverflowError, and then it has bound
 * nothing.
 */
void groestl_bind(JNIEnv *env, const JNINativeMethod *methods, size_t method_count);

#endif

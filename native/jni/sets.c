/*
 * The native method that hashes whole sets of short messages, by a kernel's groestl_hash_set.
 * messages.c hashes every other packed batch, and the messages that are left over.
 */
#include "packed_plan.h"

/* Writes the two blocks that kernel.h calls `first_block`. */
INLINE void write_first_block(const struct plan *plan, uint8_t *first_block) {
  const size_t size = (size_t)1 << plan->shift;
  clear(first_block, 2 * size);
  if (plan->length < size) {
    first_block[plan->length] = 0x80;
  }
  if (plan->padding == NULL) {
    put_big_endian(first_block + size, 1);
  }
  put_big_endian(first_block + 2 * size, plan->bits);
}

/*
 * HotSpot on Windows may leave native code only 24 KiB of stack, so the messages, the states and
 * the digests all share one buffer. This function is not inlined, so that the buffer is not yet on
 * the stack when make_plan calls the kernel.
 */
__attribute__((noinline)) static void hash_sets(JNIEnv *env, const struct plan *plan, size_t count,
                                                jbyteArray in, jint in_offset, jbyteArray out,
                                                jint out_offset) {
  /* The extra chunk is for `copy`, which may read past the last result. */
  _Alignas(64) uint8_t work[after_probing_stack(2 * GROESTL_MAX_SET * GROESTL_WIDE_BYTES + CHUNK)];
  _Alignas(CHUNK) uint8_t first_block[2 * GROESTL_WIDE_BYTES];
  const size_t size = (size_t)1 << plan->shift, set = plan->width->messages_per_set;
  const size_t result_bytes = plan->ending == GROESTL_FINISH_TWICE ? 32 : size / 2;
  const size_t digest_bytes = plan->digest_bytes, digest_start = size / 2 - plan->bits / 8;
  const int is_cut = digest_bytes < result_bytes;
  /* The kernel leaves its results in the second half of the part of `work` that it uses. */
  uint8_t *results = work + set * size;
  write_first_block(plan, first_block);
  for (size_t done = 0; done < count; done += set) {
    (*env)->GetByteArrayRegion(env, in, in_offset + (jsize)(done * plan->length),
                               (jsize)(set * plan->length), (jbyte *)work);
    plan->width->hash_set(work, plan->padding, plan->length, plan->ending, first_block);
    /* A digest that is shorter than a result lies near its end. Pack such digests together. */
    for (size_t i = 0; is_cut && i < set; i++) {
      copy(work + i * digest_bytes, results + i * result_bytes + digest_start, digest_bytes);
    }
    (*env)->SetByteArrayRegion(env, out, out_offset + (jsize)(done * digest_bytes),
                               (jsize)(set * digest_bytes), (jbyte *)(is_cut ? work : results));
  }
}

/* NativeEngine has checked that the messages and the digests lie within their arrays. */
void JNICALL groestl_jni_hash_sets(JNIEnv *env, jclass bridge, jint selector, jint bits,
                                   jint digest_bytes, jint ending, jint length, jint message_count,
                                   jbyteArray in, jint in_offset, jbyteArray out, jint out_offset) {
  _Alignas(CHUNK) uint8_t room_for_padding[2 * GROESTL_WIDE_BYTES];
  struct plan plan;
  (void)bridge;
  if (in == NULL || out == NULL ||
      !make_plan(&plan, selector, bits, digest_bytes, ending, length, message_count,
                 room_for_padding) ||
      messages_per_set(plan.width, selector) == 0 || length > 1 << plan.shift ||
      ((size_t)message_count & (plan.width->messages_per_set - 1)) != 0 ||
      (ending == GROESTL_FINISH_TWICE && (bits != 512 || digest_bytes > 32))) {
    groestl_refuse(env);
    return;
  }
  hash_sets(env, &plan, (size_t)message_count, in, in_offset, out, out_offset);
}

/* The native methods that take whole blocks. Any padding is done in Java, before the call. */
#include "bridge.h"

/* Returns how many blocks fit in WORK_BYTES. A state takes the room of one block. */
static jint capacity(jint selector) { return WORK_BYTES >> block_shift(selector); }

void JNICALL groestl_jni_absorb(JNIEnv *env, jclass bridge, jint selector, jbyteArray state,
                                jbyteArray input, jint offset, jint block_count) {
  _Alignas(64) uint64_t words[after_probing_stack(WORK_BYTES) / 8];
  const struct groestl_width *width = groestl_width_of(selector);
  const jint size = 1 << block_shift(selector);
  const jint longest_run = capacity(selector) - 1;
  jbyte *work = (jbyte *)words;
  (void)bridge;
  if (width == NULL || state == NULL || input == NULL || offset < 0 || block_count < 0 ||
      (int64_t)block_count * size > INT32_MAX - offset) {
    groestl_refuse(env);
    return;
  }
  (*env)->GetByteArrayRegion(env, state, 0, size, work);
  jboolean failed = (*env)->ExceptionCheck(env);
  for (jint left = block_count; left > 0 && !failed;) {
    jint run = left < longest_run ? left : longest_run;
    (*env)->GetByteArrayRegion(env, input, offset, run * size, work + size);
    failed = (*env)->ExceptionCheck(env);
    if (!failed) {
      width->one((uint8_t *)work, (uint8_t *)work + size, (size_t)run, GROESTL_GO_ON, NULL);
    }
    offset += run * size;
    left -= run;
  }
  if (!failed) {
    (*env)->SetByteArrayRegion(env, state, 0, size, work);
  }
  if (selector & WIPE) {
    wipe_call(words,
              (size_t)(1 + (block_count < longest_run ? block_count : longest_run)) * (size_t)size);
  }
}

/*
 * NativeEngine has checked that the array is long enough. Asking the JVM to confirm that would slow
 * a short hash.
 */
void JNICALL groestl_jni_compress(JNIEnv *env, jclass bridge, jint selector, jbyteArray array,
                                  jint message_count, jint block_count, jint ending) {
  _Alignas(64) uint64_t words[after_probing_stack(WORK_BYTES) / 8];
  const struct groestl_width *width = groestl_width_of(selector);
  const size_t size = (size_t)1 << block_shift(selector);
  uint8_t *states = (uint8_t *)words;
  (void)bridge;
  if (width == NULL || array == NULL || message_count < 1 || block_count < 1 ||
      !is_ending_of(selector, ending) ||
      message_count * ((int64_t)block_count + 1) > capacity(selector)) {
    groestl_refuse(env);
    return;
  }
  const size_t states_size = (size_t)message_count * size, run_size = (size_t)block_count * size;
  const size_t total = states_size + (size_t)message_count * run_size;
  (*env)->GetByteArrayRegion(env, array, 0, (jsize)total, (jbyte *)states);
  compress_all(width, block_shift(selector), states, (size_t)message_count, (size_t)block_count,
               ending, NULL);
  (*env)->SetByteArrayRegion(env, array, 0, (jsize)states_size, (jbyte *)states);
  if (selector & WIPE) {
    wipe_call(words, total);
  }
}

/*
 * Finishes the inner and the outer hash of an HMAC in one call, as Engine.compressNested describes.
 * NativeEngine has checked that the array is long enough.
 */
void JNICALL groestl_jni_compress_nested(JNIEnv *env, jclass bridge, jint selector,
                                         jbyteArray array, jint block_count, jint digest_bytes) {
  _Alignas(64) uint64_t words[after_probing_stack(WORK_BYTES) / 8];
  const struct groestl_width *width = groestl_width_of(selector);
  const size_t size = (size_t)1 << block_shift(selector), bytes = (size_t)digest_bytes;
  uint8_t *inner = (uint8_t *)words;
  (void)bridge;
  if (width == NULL || array == NULL || block_count < 1 || block_count > capacity(selector) - 3 ||
      bytes > size / 2) {
    groestl_refuse(env);
    return;
  }
  const size_t total = (3 + (size_t)block_count) * size;
  uint8_t *outer = inner + total - 2 * size, *outer_block = outer + size;
  (*env)->GetByteArrayRegion(env, array, 0, (jsize)total, (jbyte *)inner);
  width->one(inner, inner + size, (size_t)block_count, GROESTL_FINISH, NULL);
  /*
   * The inner digest goes to the start of the outer block, whose padding is already in place. The
   * bytes after the digest's last whole chunk are copied singly, so as not to overwrite that
   * padding.
   */
  const size_t whole = bytes & ~(size_t)(CHUNK - 1);
  copy(outer_block, inner + size - bytes, whole);
  for (size_t i = whole; i < bytes; i++) {
    outer_block[i] = inner[size - bytes + i];
  }
  width->one(outer, outer_block, 1, GROESTL_FINISH, NULL);
  (*env)->SetByteArrayRegion(env, array, 0, (jsize)size, (jbyte *)outer);
  if (selector & WIPE) {
    wipe_call(words, total);
  }
}

/*
 * The native method that hashes a packed batch: whole messages of one length. It reads the messages
 * from the caller's array and writes the digests to the caller's array, so Java copies nothing and
 * makes only one native call. It pads and truncates as Framing.java does.
 *
 * The work buffer lies on the stack, and holds one group of messages at a time. packed_plan.h
 * decides on the groups, and docs/architecture.md has a drawing of the buffer.
 */
#include "packed_plan.h"

/* The Java arrays that hold the messages and receive the digests. */
struct arrays {
  JNIEnv *env;
  jbyteArray in, out;
};

/*
 * Writes the padding after the first `bytes` of a run. Call it before copying the message in: it
 * clears whole chunks, which may overlap the message's last bytes.
 */
INLINE void pad(const struct plan *plan, uint8_t *run, size_t bytes, size_t run_bytes) {
  size_t whole = bytes & ~(size_t)(CHUNK - 1);
  clear(run + whole, run_bytes - whole);
  run[bytes] = 0x80;
  if (plan->padding == NULL) {
    put_big_endian(run + run_bytes, plan->all_blocks);
  }
}

INLINE void read_input(const struct arrays *java, size_t offset, size_t bytes, uint8_t *to) {
  (*java->env)->GetByteArrayRegion(java->env, java->in, (jsize)offset, (jsize)bytes, (jbyte *)to);
}

/* Copies `bytes` of each message, from `offset` on, into its run, and pads the rest of the run. */
INLINE void fill_runs(const struct plan *plan, const struct arrays *java, uint8_t *runs,
                      size_t run_bytes, size_t message_count, size_t offset, size_t bytes) {
  for (size_t i = 0; i < message_count && bytes < run_bytes; i++) {
    pad(plan, runs + i * run_bytes, bytes, run_bytes);
  }
  if (run_bytes == plan->length && bytes == run_bytes) {
    read_input(java, offset, message_count * bytes, runs);
  } else if (message_count > 1 && is_staged(plan)) {
    uint8_t *stage = runs + message_count * run_bytes;
    read_input(java, offset, message_count * bytes, stage);
    for (size_t i = 0; i < message_count; i++, runs += run_bytes, stage += bytes) {
      /* The second copy ends exactly at the message's end, so the padding is not overwritten. */
      copy(runs, stage, bytes - CHUNK);
      copy(runs + bytes - CHUNK, stage + bytes - CHUNK, CHUNK);
    }
  } else {
    for (size_t i = 0; i < message_count; i++) {
      read_input(java, offset + i * plan->length, bytes, runs + i * run_bytes);
    }
  }
}

/*
 * Hashes one group. A lane without a message hashes whatever lies in its part of the buffer, and
 * its result is ignored.
 */
INLINE void hash_group(const struct plan *plan, const struct arrays *java, uint8_t *work,
                       size_t message_count, size_t in_offset, size_t out_offset) {
  const size_t size = (size_t)1 << plan->shift;
  const size_t lanes = message_count == 1 ? 1 : plan->width->lanes;
  const size_t state_count = (message_count + lanes - 1) & ~(lanes - 1);
  const size_t longest = longest_run(plan, lanes);
  clear(work, state_count * size);
  for (size_t i = 1; i <= message_count; i++) {
    put_big_endian(work + i * size, plan->bits);
  }
  for (size_t done = 0, block_count; done < plan->own_blocks; done += block_count) {
    block_count = next_run(longest, plan->own_blocks - done);
    int is_last = block_count == plan->own_blocks - done;
    fill_runs(plan, java, work + state_count * size, block_count * size, message_count,
              in_offset + done * size, is_last ? plan->length - done * size : block_count * size);
    compress_all(plan->width, plan->shift, work, state_count, block_count,
                 is_last ? plan->ending : GROESTL_GO_ON, is_last ? plan->padding : NULL);
  }
  /* Each digest lies near the end of its state. Pack them together, for one copy to Java. */
  uint8_t *digests = work + size - plan->bits / 8;
  for (size_t i = 1; i < message_count; i++) {
    copy(digests + i * plan->digest_bytes, digests + i * size, plan->digest_bytes);
  }
  (*java->env)
      ->SetByteArrayRegion(java->env, java->out, (jsize)out_offset,
                           (jsize)(message_count * plan->digest_bytes), (jbyte *)digests);
}

/*
 * NativeEngine has checked that the messages and the digests lie within their arrays. So this code
 * does not ask the JVM whether each copy failed, which would be slow.
 */
void JNICALL groestl_jni_hash_packed(JNIEnv *env, jclass bridge, jint selector, jint bits,
                                     jint digest_bytes, jint ending, jint length,
                                     jint message_count, jbyteArray in, jint in_offset,
                                     jbyteArray out, jint out_offset) {
  _Alignas(64) uint64_t words[after_probing_stack(WORK_BYTES) / 8];
  _Alignas(64) uint8_t room_for_padding[2 * GROESTL_WIDE_BYTES];
  struct arrays java;
  struct plan plan;
  (void)bridge;
  if (in == NULL || out == NULL ||
      !make_plan(&plan, selector, bits, digest_bytes, ending, length, message_count,
                 room_for_padding)) {
    groestl_refuse(env);
    return;
  }
  java.env = env, java.in = in, java.out = out;

  const size_t total = (size_t)message_count, largest = largest_group(&plan, total);
  for (size_t done = 0, group; done < total; done += group) {
    group = next_group(&plan, largest, total - done);
    hash_group(&plan, &java, (uint8_t *)words, group, (size_t)in_offset + done * plan.length,
               (size_t)out_offset + done * plan.digest_bytes);
  }
  if (selector & WIPE) {
    wipe_call(words, sizeof words);
  }
}

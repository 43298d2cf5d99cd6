/*
 * Decides how a packed batch, whose messages all have one length, goes through the work buffer:
 * whether the messages share a padding block, how many messages form a group, and how long a
 * run is, which is the blocks of one message that are in the buffer together. Nothing here calls
 * the JVM. messages.c and sets.c carry the plan out.
 */
#ifndef GROESTL_PACKED_PLAN_H
#define GROESTL_PACKED_PLAN_H

#include "bridge.h"
#include "padding_constants.h"

/* The padding ends with the number of blocks, in this many bytes. */
enum { BLOCK_COUNT_BYTES = 8 };

/*
 * Writes the low 32 bits of the big-endian 64-bit field that ends at `end`. The caller has cleared
 * the field's high bits.
 */
INLINE void put_big_endian(uint8_t *end, size_t value) {
  uint32_t reversed = __builtin_bswap32((uint32_t)value);
  __builtin_memcpy(end - sizeof reversed, &reversed, sizeof reversed);
}

/*
 * Messages of this length or more are not staged (see is_staged): for them, one call to the JVM for
 * each message costs less.
 */
enum { SHORT_BYTES = 256 };

/* With this many messages or more, it pays to compute Q of their padding block once for all. */
enum { MESSAGES_TO_SHARE_PADDING = 8 };

struct plan {
  const struct groestl_width *width;
  unsigned shift; /* the base-2 logarithm of a block's size */
  int ending;
  size_t bits, digest_bytes, length;
  size_t all_blocks;      /* the blocks of one padded message */
  size_t own_blocks;      /* all_blocks, less the padding block if the messages share it */
  const uint8_t *padding; /* the shared padding block, as kernel.h describes it, or NULL */
};

/*
 * Returns whether a group's messages are staged: fetched by one call to the JVM into the space
 * after the runs, and then moved into their runs, where there is room for their padding.
 */
INLINE int is_staged(const struct plan *plan) {
  return plan->length >= CHUNK && plan->length < SHORT_BYTES &&
         plan->length != plan->own_blocks << plan->shift;
}

/*
 * Returns the `padding` argument (see kernel.h) for these messages: either a constant, or `room`
 * after filling it. Returns NULL if the last block also holds message bytes, if the messages are
 * empty, or if there are too few messages to repay the work.
 */
INLINE const uint8_t *shared_padding(const struct plan *plan, size_t message_count, uint8_t *room) {
  const size_t size = (size_t)1 << plan->shift, rest = plan->length & (size - 1);
  const int is_wide = size == GROESTL_WIDE_BYTES;
  if (plan->length == size) {
    return is_wide ? wide_padding_of_one_block : narrow_padding_of_one_block;
  }
  if (message_count < MESSAGES_TO_SHARE_PADDING || plan->length == 0 ||
      (rest != 0 && rest + BLOCK_COUNT_BYTES < size)) {
    return NULL;
  }
  clear(room, size);
  room[0] = rest == 0 ? 0x80 : 0;
  put_big_endian(room + size, plan->all_blocks);
  /*
   * The second half of `room` must hold m xor Q(m), for the padding block m. Absorbing m into a
   * state that equals m gives P(0) xor Q(m) xor m, from which the constant P(0) is then removed.
   */
  copy(room + size, room, size);
  plan->width->one(room + size, room, 1, GROESTL_GO_ON, NULL);
  for (size_t i = 0; i < size; i++) {
    room[size + i] ^= is_wide ? wide_p_of_zero[i] : narrow_p_of_zero[i];
  }
  return room;
}

/*
 * Fills in a plan from the arguments of a native method, or returns 0 if one is out of range. The
 * plan may point to `room`, which must hold two blocks.
 */
INLINE int make_plan(struct plan *plan, jint selector, jint bits, jint digest_bytes, jint ending,
                     jint length, jint message_count, uint8_t *room) {
  plan->width = groestl_width_of(selector);
  plan->shift = block_shift(selector);
  if (plan->width == NULL || (length | message_count) < 0 || digest_bytes < 1 ||
      digest_bytes > bits / 8 || bits > 4 << plan->shift || ending == GROESTL_GO_ON ||
      !is_ending_of(selector, ending)) {
    return 0;
  }
  plan->ending = ending, plan->bits = (size_t)bits, plan->length = (size_t)length;
  plan->digest_bytes = (size_t)digest_bytes;
  plan->all_blocks = ((plan->length + BLOCK_COUNT_BYTES) >> plan->shift) + 1;
  plan->padding = shared_padding(plan, (size_t)message_count, room);
  plan->own_blocks = plan->all_blocks - (plan->padding != NULL);
  return 1;
}

/*
 * Returns the most messages that a group may have. The number is found by doubling, since 32-bit
 * ARM may have no instruction for division.
 */
INLINE size_t largest_group(const struct plan *plan, size_t message_count) {
  size_t group = plan->width->lanes;
  if (plan->length < WORK_BYTES) {
    size_t each = ((1 + plan->own_blocks) << plan->shift) + (is_staged(plan) ? plan->length : 0);
    while (group < message_count && 2 * group * each <= WORK_BYTES) {
      group *= 2;
    }
  }
  return group;
}

/* Returns how many of the messages that are left form the next group. */
INLINE size_t next_group(const struct plan *plan, size_t largest, size_t messages_left) {
  size_t group = messages_left < largest ? messages_left : largest;
  /* Leftover messages that would fill at most half the lanes are faster hashed one at a time. */
  size_t stragglers = group & (plan->width->lanes - 1);
  if (stragglers <= plan->width->lanes / 2) {
    group = group > stragglers ? group - stragglers : 1;
  }
  return group;
}

/* Returns how many blocks of each message fit in the work buffer, beside a state for each lane. */
INLINE size_t longest_run(const struct plan *plan, size_t lanes) {
  /*
   * Counting only `lanes` states is enough: largest_group allows a group to have more messages than
   * lanes only if all their blocks fit in one run each.
   */
  return (((size_t)WORK_BYTES >> plan->shift) >> __builtin_ctz((unsigned)lanes)) - 1;
}

/*
 * Returns how many blocks of each message the next run has. It leaves at least two blocks for
 * the last run, because the padding may span two blocks and is written in that run only.
 */
INLINE size_t next_run(size_t longest, size_t blocks_left) {
  return blocks_left <= longest      ? blocks_left
         : blocks_left - 2 < longest ? blocks_left - 2
                                     : longest;
}

#endif

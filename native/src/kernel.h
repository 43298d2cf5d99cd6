/*
 * The contract between a kernel and its callers.
 *
 * A kernel absorbs whole blocks and then applies an ending. The caller pads the message, so a
 * kernel never learns a message's length. A kernel meets padding in only two places: it pads the
 * 64-byte message of Groestlcoin's second hash itself, and it may be given a last block of padding
 * that all its messages share.
 *
 * Some kernels also have a function that hashes a set of short messages from start to end. That
 * function is told the messages' length, but the caller still supplies the bytes of the padding.
 */
#ifndef GROESTL_KERNEL_H
#define GROESTL_KERNEL_H

#include <stddef.h>
#include <stdint.h>

/*
 * On x86-64, kernels use the System V calling convention on every operating system, so that one
 * assembly file serves them all. On Windows, the compiler makes the caller save the registers that
 * Windows preserves across a call and System V does not.
 */
#if defined(__x86_64__)
#define GROESTL_ABI __attribute__((sysv_abi))
#else
#define GROESTL_ABI
#endif

enum { GROESTL_NARROW_BYTES = 64, GROESTL_WIDE_BYTES = 128, GROESTL_MAX_LANES = 8 };
enum { GROESTL_MAX_SET = 64 };

/* The endings: what a kernel does after the last block. */
enum {
  GROESTL_GO_ON,  /* nothing */
  GROESTL_FINISH, /* the output transformation: the state h becomes P(h) xor h */
  /*
   * For the wide width only: the output transformation, and then Groestlcoin's second hash, which
   * is a complete Grøstl-512 of the state's last 64 bytes.
   */
  GROESTL_FINISH_TWICE
};

/*
 * Absorbs `block_count` (at least 1) blocks into a state, and applies an ending. States and blocks
 * are in message order, may have any alignment, and do not overlap.
 *
 * A function with several lanes takes one state for each lane, back to back in `states`, and one
 * run of `block_count` blocks for each lane, back to back in `blocks`.
 *
 * `padding` is NULL, or else points to a block m followed by the block m xor Q(m). It is allowed
 * only with an ending other than GROESTL_GO_ON. Every lane absorbs m after its own blocks, and
 * before the ending. A kernel need not compute Q(m) to do so: it can xor m into the state, apply
 * the output transformation, and then xor in m xor Q(m).
 */
typedef void GROESTL_ABI groestl_compress(uint8_t *states, const uint8_t *blocks,
                                          size_t block_count, int ending, const uint8_t *padding);

/*
 * Hashes a set of messages, each of `length` bytes, which is at most one block.
 *
 * `work` has room for two blocks for each message, and may have any alignment. The messages lie
 * back to back at its start, and all of it is overwritten. The results lie back to back from its
 * middle on. A result is the second half of the final state, or only the first 32 bytes of that
 * half if the ending is GROESTL_FINISH_TWICE. The ending must not be GROESTL_GO_ON.
 *
 * `first_block` points to a block whose bytes from `length` on fill up each message's first block,
 * followed by the initial value. `padding` is NULL or the second block, as for groestl_compress.
 */
typedef void GROESTL_ABI groestl_hash_set(uint8_t *work, const uint8_t *padding, size_t length,
                                          int ending, const uint8_t *first_block);

struct groestl_width {
  groestl_compress *one;      /* takes one message */
  groestl_compress *many;     /* takes `lanes` messages, and equals `one` if `lanes` is 1 */
  size_t lanes;               /* a power of two, at most GROESTL_MAX_LANES */
  groestl_hash_set *hash_set; /* takes `messages_per_set` messages, or is NULL */
  size_t messages_per_set; /* a power of two from 8 to GROESTL_MAX_SET; 0 if `hash_set` is NULL */
};

/*
 * A kernel's functions. The kernel's source file defines a constant of this type, whose name is
 * `groestl_` followed by the id in its row of kernels.def.
 */
struct groestl_code {
  struct groestl_width narrow;
  struct groestl_width wide;
};

#endif

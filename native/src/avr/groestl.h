/* Grøstl for firmware on an 8-bit AVR. README.md says how to build it. */
#ifndef GROESTL_AVR_GROESTL_H
#define GROESTL_AVR_GROESTL_H

/* The largest digest that the firmware wants. 256 halves the struct, and leaves out code. */
#ifndef GROESTL_MAX_BITS
#define GROESTL_MAX_BITS 512
#endif

#if GROESTL_MAX_BITS == 256
/* Another name, so that files which disagree on the struct's size do not link. */
#define groestl_init groestl_init_with_max_bits_256
#elif GROESTL_MAX_BITS != 512
#error "GROESTL_MAX_BITS must be 256 or 512"
#endif

#ifndef __ASSEMBLER__
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A hash in progress. Its fields are private. It has no pointers, so a copy forks the hash. */
struct groestl {
  uint8_t digest_bytes;
  uint8_t buffered;
  uint8_t blocks[8]; /* how many have been absorbed: big-endian, as the padding has it */
  uint8_t state[GROESTL_MAX_BITS / 4];
  uint8_t buffer[GROESTL_MAX_BITS / 4];
};

enum { GROESTL_OK = 0, GROESTL_BAD_DIGEST_SIZE = -1 };

/*
 * Starts a hash of 224, 256, 384 or 512 bits. Any other size, or one above GROESTL_MAX_BITS,
 * returns GROESTL_BAD_DIGEST_SIZE, and leaves a hash whose digest has no bytes.
 */
int groestl_init(struct groestl *hash, unsigned bits) __attribute__((warn_unused_result));

/* Appends `length` bytes, which lie in RAM, to the message. */
void groestl_update(struct groestl *hash, const void *bytes, size_t length);

/* Writes bits / 8 bytes to `digest`. Then wipes the hash, and starts another of the same size. */
void groestl_final(struct groestl *hash, uint8_t *digest);

#ifdef __cplusplus
}
#endif

#endif
#endif

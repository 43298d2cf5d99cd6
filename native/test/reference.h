/* A slow Grøstl compression function, shaped like the specification: the C tests' oracle. */
#ifndef GROESTL_TEST_REFERENCE_H
#define GROESTL_TEST_REFERENCE_H

#include <stddef.h>
#include <stdint.h>

/* As groestl_compress with no padding, for one message whose blocks have `size` bytes. */
void reference_compress(size_t size, uint8_t *state, const uint8_t *blocks, size_t count,
                        int ending);

/* Fills the second half of a kernel's `padding` from its first. */
void reference_padding(size_t size, uint8_t *padding);

#endif

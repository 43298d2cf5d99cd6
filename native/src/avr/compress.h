/* What compress.S gives to groestl.c. States and blocks are in RAM, in message order. */
#ifndef GROESTL_AVR_COMPRESS_H
#define GROESTL_AVR_COMPRESS_H

#include <stdint.h>

/* Absorbs one block of 64 bytes: the state h becomes P(h xor block) xor Q(block) xor h. */
void groestl_absorb_narrow(uint8_t *state, const uint8_t *block);

/* The output transformation: h becomes P(h) xor h. */
void groestl_finish_narrow(uint8_t *state);

/* The same for 128 bytes, if GROESTL_MAX_BITS is 512. */
void groestl_absorb_wide(uint8_t *state, const uint8_t *block);
void groestl_finish_wide(uint8_t *state);

#endif

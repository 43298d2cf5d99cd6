/*
 * The kernel byte8, for 8-bit CPUs. It follows the guide's sections 3.2 and 4.4, and its only table
 * is the S-box.
 *
 * State:     in message order, in memory. A round reads one work array and writes the other, so
 *            ShiftBytes only decides which addresses are read. P and Q run one after the other,
 *            in the same two arrays.
 * Registers: one column, and the sums that MixBytes makes of its bytes.
 * Timing:    table addresses depend on data, which shows in the timing only on a CPU with a cache.
 */
#include "endings.h"
#include "rounds.h"

#if defined(__AVR__)
#define IN_FLASH __flash
#else
#define IN_FLASH
#endif

#define ITSELF(s, unused) s
static const IN_FLASH uint8_t sbox[256] = {GROESTL_SBOX(ITSELF, 0)};

INLINE uint8_t doubled(uint8_t x) {
#if defined(__AVR__)
  /* This takes three cycles whether or not the branch is taken, so its time reveals nothing. */
  __asm__("lsl %0\n\tbrcc 1f\n\teor %0, %1\n1:" : "+&r"(x) : "r"((uint8_t)0x1b));
  return x;
#else
  return (uint8_t)(x << 1 ^ (x >> 7) * 0x1b);
#endif
}

INLINE uint8_t *append(uint8_t *out, uint8_t value) {
#if defined(__AVR__)
  /*
   * One store that also advances the pointer. From C, the compiler would move the pointer forward
   * and back again for each byte.
   */
  __asm__ volatile("st %a0+, %1" : "+e"(out) : "r"(value) : "memory");
#else
  *out++ = value;
#endif
  return out;
}

#define EACH_ROW(step) step(0) step(1) step(2) step(3) step(4) step(5) step(6) step(7)

/*
 * One round of P or Q. AddRoundConstant of Q xors 0xff into every byte. That is done ahead of time:
 * a round of Q expects its input complemented, and writes its output complemented.
 */
INLINE void round_of(int which, uint8_t size, uint8_t *out, uint8_t *in, uint8_t round) {
  for (uint8_t at = 0; at < size; at += 8) {
    in[which == P ? at : at + 7] ^= (uint8_t)(at << 1 ^ round);
  }
  for (uint8_t at = 0; at < size; at += 8) {
    uint8_t a[8], t[8], y[8];
#define SOURCE(i) (uint8_t)((at + 8 * SHIFT(which, i, size / 8) + i) & (size - 1))
#define SHIFT_AND_SUB_BYTES(i) a[i] = sbox[in[SOURCE(i)]];
    EACH_ROW(SHIFT_AND_SUB_BYTES)
    /* MixBytes is the guide's formula (3). */
#define SUM_T(i) t[i] = a[i] ^ a[(i + 1) % 8];
#define SUM_Y(i) y[i] = a[(i + 6) % 8] ^ t[i] ^ t[(i + 2) % 8];
#define X(i) (t[(i) % 8] ^ t[(i + 3) % 8])
#define MIXED(i) (doubled(doubled(X(i + 3)) ^ y[(i + 7) % 8]) ^ y[(i + 4) % 8])
#define STORE(i) out = append(out, (uint8_t)(which == P ? MIXED(i) : ~MIXED(i)));
    EACH_ROW(SUM_T)
    EACH_ROW(SUM_Y)
    EACH_ROW(STORE)
  }
}

/*
 * Permutes the state in the first half of `work`, with the second half as the other work array. The
 * number of rounds is even, so the result ends up in the first half.
 */
INLINE void permute(int which, uint8_t size, uint8_t *work) {
  for (uint8_t round = 0; round < ROUNDS(size); round++) {
    round_of(which, size, round & 1 ? work : work + size, round & 1 ? work + size : work, round);
  }
}

/*
 * Absorbs the blocks, and then does the output transformation if `finish` is not 0. Both jobs share
 * one loop, so that P is inlined only once. P is not a function of its own because, on AVR, each
 * call would push 18 registers onto the stack, and RAM is scarce.
 */
INLINE void compress(uint8_t size, uint8_t *work, uint8_t *state, const uint8_t *blocks,
                     size_t block_count, int finish) {
  for (size_t passes = block_count + (finish != 0); passes > 0; passes--) {
    if (passes > 1 || !finish) {
      for (uint8_t i = 0; i < size; i++) {
        work[i] = (uint8_t)~blocks[i];
      }
      permute(Q, size, work);
      for (uint8_t i = 0; i < size; i++) {
        uint8_t chaining = state[i];
        state[i] = (uint8_t)(chaining ^ ~work[i]);
        work[i] = chaining ^ *blocks++;
      }
    } else {
      for (uint8_t i = 0; i < size; i++) {
        work[i] = state[i];
      }
    }
    permute(P, size, work);
    for (uint8_t i = 0; i < size; i++) {
      state[i] ^= work[i];
    }
  }
}

static __attribute__((noinline)) void absorb_narrow(uint8_t *state, const uint8_t *blocks,
                                                    size_t block_count, int finish) {
  uint8_t work[2 * GROESTL_NARROW_BYTES];
  compress(GROESTL_NARROW_BYTES, work, state, blocks, block_count, finish);
}

static __attribute__((noinline)) void absorb_wide(uint8_t *state, const uint8_t *blocks,
                                                  size_t block_count, int finish) {
  uint8_t work[2 * GROESTL_WIDE_BYTES];
  compress(GROESTL_WIDE_BYTES, work, state, blocks, block_count, finish);
}

WITH_ENDINGS(narrow, absorb_narrow)
WITH_ENDINGS(wide, absorb_wide)

const struct groestl_code groestl_byte8 = {{narrow, narrow, 1, NULL, 0}, {wide, wide, 1, NULL, 0}};

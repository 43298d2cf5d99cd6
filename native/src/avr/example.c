#include "groestl.h"

uint8_t digest[256 / 8];

int main(void) {
  struct groestl hash;
  if (groestl_init(&hash, 256) != GROESTL_OK) {
    return 1;
  }
  groestl_update(&hash, "abc", 3);
  groestl_final(&hash, digest);
}

/*
 * Gets the CPU's features from the operating system, since only privileged code can read ARM's
 * feature registers.
 */
#include "cpu.h"

#if defined(__APPLE__)

/* Every ARM Mac has NEON and the AES instructions. */
static groestl_features features(void) { return NEON | ARM_AES; }

#elif defined(_WIN32)

__declspec(dllimport) int IsProcessorFeaturePresent(unsigned long feature);

enum { PF_ARM_V8_CRYPTO_INSTRUCTIONS_AVAILABLE = 30 };

/* Windows requires NEON. */
static groestl_features features(void) {
  return NEON | (IsProcessorFeaturePresent(PF_ARM_V8_CRYPTO_INSTRUCTIONS_AVAILABLE) ? ARM_AES : 0);
}

#else

/*
 * The symbol is weak, so that it binds to whichever libc the process has loaded, and the library
 * need not name a libc as a dependency.
 */
__attribute__((weak, visibility("default"))) unsigned long getauxval(unsigned long type);

/* From Linux's headers. getauxval gives 0 for a type that the system does not know. */
enum { AT_HWCAP = 16, AT_HWCAP2 = 26 };

static groestl_features features(void) {
  unsigned long hwcap = getauxval ? getauxval(AT_HWCAP) : 0;
#if defined(__aarch64__)
  return groestl_aarch64_features(hwcap);
#else
  return groestl_arm32_features(hwcap, getauxval ? getauxval(AT_HWCAP2) : 0);
#endif
}

#endif

struct groestl_cpu groestl_detect_cpu(void) {
  return (struct groestl_cpu){features(), GROESTL_WIDEST_PATH};
}

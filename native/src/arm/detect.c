/*
 * Gets the CPU's features from the operating system, since only privileged code can read ARM's
 * feature registers.
 */
#include "cpu.h"

#if defined(__APPLE__)

#include <stddef.h>

int sysctlbyname(const char *name, void *value, size_t *size, void *new_value, size_t new_size);

/* Every ARM Mac has NEON and the AES instructions. This name for SHA3 works from macOS 11 on. */
struct groestl_cpu groestl_detect_cpu(void) {
  int has_sha3 = 0;
  size_t size = sizeof has_sha3;
  int is_known = sysctlbyname("hw.optional.armv8_2_sha3", &has_sha3, &size, NULL, 0) == 0;
  return groestl_arm_cpu(NEON | ARM_AES | (is_known && has_sha3 ? ARM_SHA3 : 0), 1);
}

#elif defined(_WIN32)

__declspec(dllimport) int IsProcessorFeaturePresent(unsigned long feature);

/* From winnt.h. An older Windows answers 0 for a feature that it does not know. */
enum { PF_ARM_V8_CRYPTO_INSTRUCTIONS_AVAILABLE = 30, PF_ARM_SHA3_INSTRUCTIONS_AVAILABLE = 64 };

/* Windows requires NEON. */
struct groestl_cpu groestl_detect_cpu(void) {
  int has_aes = IsProcessorFeaturePresent(PF_ARM_V8_CRYPTO_INSTRUCTIONS_AVAILABLE);
  int has_sha3 = IsProcessorFeaturePresent(PF_ARM_SHA3_INSTRUCTIONS_AVAILABLE);
  return groestl_arm_cpu(NEON | (has_aes ? ARM_AES : 0) | (has_sha3 ? ARM_SHA3 : 0), 0);
}

#else

/*
 * The symbol is weak, so that it binds to whichever libc the process has loaded, and the library
 * need not name a libc as a dependency.
 */
__attribute__((weak, visibility("default"))) unsigned long getauxval(unsigned long type);

/* From Linux's headers. getauxval gives 0 for a type that the system does not know. */
enum { AT_HWCAP = 16, AT_HWCAP2 = 26 };

#if defined(__aarch64__)

/*
 * Reading MIDR_EL1 traps, and Linux answers only if it has set HWCAP_CPUID. Otherwise the process
 * would get SIGILL. The register is read only where the answer matters.
 */
struct groestl_cpu groestl_detect_cpu(void) {
  unsigned long hwcap = getauxval ? getauxval(AT_HWCAP) : 0, midr = 0;
  if (groestl_aarch64_features(hwcap) & ARM_SHA3 && hwcap & GROESTL_HWCAP_CPUID) {
    __asm__ volatile("mrs %0, midr_el1" : "=r"(midr));
  }
  return groestl_aarch64_cpu(hwcap, midr);
}

#else

struct groestl_cpu groestl_detect_cpu(void) {
  return groestl_arm_cpu(
      getauxval ? groestl_arm32_features(getauxval(AT_HWCAP), getauxval(AT_HWCAP2)) : 0, 0);
}

#endif
#endif

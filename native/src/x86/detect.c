/* Reads CPUID and XCR0. */
#include "cpu.h"

/*
 * Our -march=x86-64 does not undo an option in CC such as -mavx2. An older CPU would then crash in
 * this very file. Android is exempt, since it requires SSE4.2 of every x86-64 device.
 */
#if !defined(__ANDROID__) && (defined(__SSE3__) || defined(__POPCNT__) || defined(__LZCNT__) ||    \
                              defined(__BMI__) || defined(__BMI2__) || defined(__MOVBE__))
#error "CC has an option that allows instructions which not every x86-64 CPU has. Remove it."
#endif

#include <cpuid.h>
#include <stddef.h>

static uint32_t read_xcr0(void) {
  uint32_t low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
}

#if defined(__APPLE__)
int sysctlbyname(const char *name, void *value, size_t *size, void *new_value, size_t new_size);

/*
 * Returns the register sets that the system saves, as bits of XCR0. macOS enables AVX-512 only when
 * a thread first uses it, so XCR0 does not show whether AVX-512 is available, and sysctl is asked.
 */
static uint32_t saved_state(void) {
  char release[32] = "";
  int enabled = 0;
  size_t release_size = sizeof release - 1, enabled_size = sizeof enabled;
  uint32_t ymm = read_xcr0() & GROESTL_XCR0_YMM;
  if (sysctlbyname("hw.optional.avx512f", &enabled, &enabled_size, NULL, 0) != 0 || !enabled ||
      sysctlbyname("kern.osrelease", release, &release_size, NULL, 0) != 0) {
    return ymm;
  }
  return groestl_darwin_preserves_avx512(release) ? GROESTL_XCR0_ZMM : ymm;
}
#else
static uint32_t saved_state(void) { return read_xcr0(); }
#endif

struct groestl_cpu groestl_detect_cpu(void) {
  struct groestl_x86_report report = {0};
  uint32_t last_leaf, eax, ebx, ecx, edx;
  __cpuid(0, last_leaf, report.vendor, ecx, edx);
  __cpuid(1, report.signature, ebx, report.leaf1_ecx, edx);
  if (last_leaf >= 7) {
    __cpuid_count(7, 0, eax, report.leaf7_ebx, report.leaf7_ecx, edx);
  }
  __cpuid(0x80000000, last_leaf, ebx, ecx, edx);
  if (last_leaf >= 0x8000001a) {
    __cpuid(0x8000001a, report.amd_hints, ebx, ecx, edx);
  }
  if (report.leaf1_ecx & GROESTL_OSXSAVE) { /* without OSXSAVE, xgetbv faults */
    report.xcr0 = saved_state();
  }
  return (struct groestl_cpu){groestl_x86_features(&report), groestl_x86_data_path(&report), 0};
}

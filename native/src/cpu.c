/*
 * Decodes what a CPU and its operating system report into features. The detect.c of each
 * architecture gathers those reports; nothing here queries the host.
 */
#include "cpu.h"

static groestl_features if_bit(unsigned long word, int bit, groestl_features feature) {
  return (word >> bit) & 1 ? feature : 0;
}

groestl_features groestl_x86_features(const struct groestl_x86_report *report) {
  /* XCR0 says which registers the operating system saves. It is valid only with OSXSAVE. */
  uint32_t saved = report->leaf1_ecx & GROESTL_OSXSAVE ? report->xcr0 : 0;
  groestl_features features = if_bit(report->leaf1_ecx, 9, SSSE3) |
                              if_bit(report->leaf1_ecx, 25, AESNI) |
                              if_bit(report->leaf7_ecx, 8, GFNI);
  if ((saved & GROESTL_XCR0_YMM) == GROESTL_XCR0_YMM) {
    features |= if_bit(report->leaf1_ecx, 28, AVX) | if_bit(report->leaf7_ebx, 5, AVX2) |
                if_bit(report->leaf7_ecx, 9, VAES);
  }
  if ((saved & GROESTL_XCR0_ZMM) == GROESTL_XCR0_ZMM) {
    features |= if_bit(report->leaf7_ebx, 16, AVX512F) | if_bit(report->leaf7_ebx, 30, AVX512BW) |
                if_bit(report->leaf7_ebx, 31, AVX512VL) | if_bit(report->leaf7_ecx, 1, AVX512VBMI);
  }
  return features;
}

/*
 * Only AMD's designs are known to run a 512-bit instruction as two halves: Zen 4, and some models
 * of Zen 5. AMD reports the width of the data path in the hint bits FP128, FP256 and FP512. A
 * hypervisor may hide all those bits, or only FP512, so the CPU's family is taken into account too.
 *
 * Zen 1 splits even 256-bit instructions. It is recognized only if FP128 is set, because later CPUs
 * often report the family and model of Zen 1. Hygon's CPUs descend from Zen 1, have the family that
 * follows it, and set the same hint bits.
 *
 * The choices that follow from this rest on scripts/estimate-x86, not on hardware: Zen 4 has never
 * run avx512vl-gfni, and Intel's CPUs get avx512-gfni since both their models favour it for a
 * narrow message. Some figures of those models are known to be wrong, as that script's top says.
 */
unsigned groestl_x86_data_path(const struct groestl_x86_report *report) {
  enum {
    AUTHENTIC_AMD = 0x68747541,
    HYGON_GENUINE = 0x6f677948,
    HYGON_FAMILY = 0x18,
    ZEN_5 = 0x1a
  };
  enum { FP128 = 1, FP256 = 4, FP512 = 8 };
  uint32_t family = (report->signature >> 8 & 0xf) + (report->signature >> 20 & 0xff);
  int has_hints = report->vendor == AUTHENTIC_AMD || report->vendor == HYGON_GENUINE;
  if (!has_hints || report->amd_hints & FP512) {
    return GROESTL_WIDEST_PATH;
  }
  if (family <= HYGON_FAMILY && report->amd_hints & FP128) {
    return 128;
  }
  return family < ZEN_5 || report->amd_hints & (FP128 | FP256) ? 256 : GROESTL_WIDEST_PATH;
}

static unsigned read_number(const char **text) {
  unsigned number = 0;
  for (; **text >= '0' && **text <= '9'; ++*text) {
    number = 10 * number + (unsigned)(**text - '0');
  }
  return number;
}

/*
 * Before Darwin 21.3 (macOS 12.2), returning from a signal handler could corrupt the AVX-512
 * registers.
 */
int groestl_darwin_preserves_avx512(const char *release) {
  unsigned major = read_number(&release);
  if (*release++ != '.') {
    return 0;
  }
  return major > 21 || (major == 21 && read_number(&release) >= 3);
}

/*
 * Neoverse V1, V2 and N2 issue only one instruction of the SHA3 extension in a cycle, where they
 * issue two to four plain xors. By scripts/estimate-arm, they would lose a sixth of their
 * speed on a header.
 */
struct groestl_cpu groestl_arm_cpu(groestl_features features, int is_apples) {
  return (struct groestl_cpu){features, GROESTL_WIDEST_PATH, is_apples ? 0 : ARM_SHA3};
}

/*
 * A virtual machine on a Mac, as under Parallels or Docker Desktop, may not show Apple as the maker
 * of its cores. It shows Arm or nobody instead, with the part number 0, which no real core of Arm's
 * has.
 */
struct groestl_cpu groestl_aarch64_cpu(unsigned long hwcap, unsigned long midr) {
  enum { NOBODY = 0x00, ARM_LIMITED = 0x41, APPLE = 0x61 };
  const unsigned long implementer = midr >> 24 & 0xff, part = midr >> 4 & 0xfff;
  const int is_guest_on_a_mac = part == 0 && (implementer == NOBODY || implementer == ARM_LIMITED);
  return groestl_arm_cpu(groestl_aarch64_features(hwcap),
                         hwcap & GROESTL_HWCAP_CPUID &&
                             (implementer == APPLE || is_guest_on_a_mac));
}

/* The bits are HWCAP_ASIMD, HWCAP_AES and HWCAP_SHA3 of Linux's asm/hwcap.h. */
groestl_features groestl_aarch64_features(unsigned long hwcap) {
  return if_bit(hwcap, 1, NEON) | if_bit(hwcap, 3, ARM_AES) | if_bit(hwcap, 17, ARM_SHA3);
}

/*
 * The bits are HWCAP_NEON and HWCAP2_AES of Linux's asm/hwcap.h. An old Android may report no AES
 * to 32-bit code on a CPU that has it, and newer kernels hide it on Cortex-A57 and A72. Both get
 * neon.
 */
groestl_features groestl_arm32_features(unsigned long hwcap, unsigned long hwcap2) {
  return if_bit(hwcap, 12, NEON) | if_bit(hwcap2, 0, ARM_AES);
}

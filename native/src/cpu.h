/* CPU features. A feature counts only if the operating system also saves its registers. */
#ifndef GROESTL_CPU_H
#define GROESTL_CPU_H

#include <stdint.h>

typedef uint32_t groestl_features;

/* groestlsum's benchmark shows the features in this order, each added to those before it. */
#define GROESTL_FEATURES(FEATURE)                                                                  \
  FEATURE(SSSE3, "SSSE3")                                                                          \
  FEATURE(AESNI, "AES-NI")                                                                         \
  FEATURE(AVX, "AVX")                                                                              \
  FEATURE(AVX2, "AVX2")                                                                            \
  FEATURE(VAES, "VAES")                                                                            \
  FEATURE(GFNI, "GFNI")                                                                            \
  FEATURE(AVX512F, "AVX-512F")                                                                     \
  FEATURE(AVX512BW, "AVX-512BW")                                                                   \
  FEATURE(AVX512VL, "AVX-512VL")                                                                   \
  FEATURE(AVX512VBMI, "AVX-512VBMI")                                                               \
  FEATURE(NEON, "NEON")                                                                            \
  FEATURE(ARM_AES, "ARMv8-AES")                                                                    \
  FEATURE(ARM_SHA3, "ARMv8-SHA3")

#define GROESTL_FEATURE_BIT(id, name) id##_BIT,
enum { GROESTL_FEATURES(GROESTL_FEATURE_BIT) GROESTL_FEATURE_COUNT };

#define GROESTL_FEATURE_MASK(id, name) id = 1 << id##_BIT,
enum { BASELINE = 0, GROESTL_FEATURES(GROESTL_FEATURE_MASK) };

/*
 * A CPU's data path is the size in bits of the widest vectors that it processes in one piece. This
 * value stands for a CPU that is not known to split any vector.
 */
enum { GROESTL_WIDEST_PATH = 512 };

struct groestl_cpu {
  groestl_features features;      /* the instruction sets that may be used */
  unsigned data_path_bits;        /* the widest vectors that run in one piece */
  groestl_features slow_features; /* those of the features that are not known to pay on this CPU */
};

/* Queries the CPU that runs this code. That is slow under a hypervisor, so keep the result. */
struct groestl_cpu groestl_detect_cpu(void);

/*
 * The functions below only decode what the CPU and the operating system have reported, so that
 * tests can pass them made-up reports.
 */

/* Results of the CPUID instruction, by leaf and register, and the value of XCR0. */
struct groestl_x86_report {
  uint32_t leaf1_ecx;
  uint32_t leaf7_ebx;
  uint32_t leaf7_ecx;
  uint32_t xcr0;
  uint32_t vendor;    /* the first four letters of the vendor's name: EBX of leaf 0 */
  uint32_t signature; /* family and model: EAX of leaf 1 */
  uint32_t amd_hints; /* the data path's width: EAX of leaf 8000001Ah, or 0 without that leaf */
};

enum { GROESTL_OSXSAVE = 1 << 27, GROESTL_XCR0_YMM = 0x06, GROESTL_XCR0_ZMM = 0xe6 };

groestl_features groestl_x86_features(const struct groestl_x86_report *report);
unsigned groestl_x86_data_path(const struct groestl_x86_report *report);

/* Returns whether this release of Darwin, such as "21.3.0", preserves the AVX-512 registers. */
int groestl_darwin_preserves_avx512(const char *release);

/* Describes an ARM CPU, whose cores may or may not be known to be Apple's. */
struct groestl_cpu groestl_arm_cpu(groestl_features features, int is_apples);

/* If Linux sets this bit of AT_HWCAP, a program may read the register MIDR_EL1. */
enum { GROESTL_HWCAP_CPUID = 1 << 11 };

/* Describes an AArch64 CPU under Linux. `midr` counts only if `hwcap` has GROESTL_HWCAP_CPUID. */
struct groestl_cpu groestl_aarch64_cpu(unsigned long hwcap, unsigned long midr);

groestl_features groestl_aarch64_features(unsigned long hwcap);
groestl_features groestl_arm32_features(unsigned long hwcap, unsigned long hwcap2);

#endif

/*
 * Checks which kernel is chosen on made-up CPUs. The test reads kernels.def itself, so it checks
 * the kernels of every architecture on any host.
 */
#include "check.h"
#include "cpu.h"
#include "kernel_table.h"

#include <string.h>

/* Where Linux's headers are installed, the test also compares our feature bits with theirs. */
#if (defined(__arm__) || defined(__aarch64__)) && __has_include(<asm/hwcap.h>)
#include <asm/hwcap.h>
#endif

enum { X86_64 = 1, AARCH64 = 2, ARM32 = 4, ARM = AARCH64 | ARM32, ANY = X86_64 | ARM };
enum { VARIABLE_TIME, CONSTANT_TIME };

#define KERNEL(id, name, architecture, timing, bits, needs)                                        \
  {{name, needs, bits, 0, NULL}, architecture, timing},
static const struct {
  struct groestl_kernel kernel;
  int architectures, timing;
} rows[] = {
#include "kernels.def"
};

static void expect_on(const char *name, int architecture, struct groestl_cpu cpu,
                      const char *expected) {
  const char *chosen = "java-bitslice";
  for (size_t i = sizeof rows / sizeof *rows; i-- > 0;) {
    if (rows[i].architectures & architecture && rows[i].timing == CONSTANT_TIME &&
        !groestl_missing(&rows[i].kernel, cpu.features) &&
        groestl_objection(&rows[i].kernel, cpu) == NULL) {
      chosen = rows[i].kernel.name;
    }
  }
  CHECK(strcmp(chosen, expected) == 0, "%s gets %s, not %s", name, chosen, expected);
}

static void expect(const char *cpu, int architecture, groestl_features features,
                   const char *expected) {
  expect_on(cpu, architecture, groestl_arm_cpu(features, 0), expected);
}

static void expect_aarch64(const char *cpu, unsigned long hwcap, unsigned long midr,
                           const char *expected) {
  expect_on(cpu, AARCH64, groestl_aarch64_cpu(hwcap, midr), expected);
}

/* CPUID's feature bits, from Intel's manual. ECX_ is in leaf 1; EBX7_ and ECX7_ are in leaf 7. */
#define ECX_SSSE3 0x00000200u
#define ECX_AES 0x02000000u
#define ECX_OSXSAVE 0x08000000u
#define ECX_AVX 0x10000000u
#define ECX_ALL (ECX_SSSE3 | ECX_AES | ECX_OSXSAVE | ECX_AVX)
#define EBX7_AVX2 0x00000020u
#define EBX7_ALL 0xc0010020u /* AVX2, and AVX-512 F, BW and VL */
#define ECX7_VBMI 0x002u
#define ECX7_GFNI 0x100u
#define ECX7_VAES 0x200u
#define ECX7_ALL (ECX7_VBMI | ECX7_GFNI | ECX7_VAES)

static const struct {
  const char *cpu;
  struct {
    uint32_t leaf1_ecx, leaf7_ebx, leaf7_ecx, xcr0;
  } report;
  const char *expected;
} x86_cases[] = {
    {"Athlon 64", {0, 0, 0, 0}, "java-bitslice"},
    {"Core 2", {ECX_SSSE3, 0, 0, 0}, "ssse3"},
    {"AES without SSSE3", {ECX_AES, 0, 0, 0}, "java-bitslice"},
    {"Westmere", {ECX_SSSE3 | ECX_AES, 0, 0, 0}, "aesni"},
    {"Tremont: GFNI without AVX", {ECX_ALL & ~ECX_AVX, 0, ECX7_GFNI, 3}, "aesni"},
    {"Sandy Bridge", {ECX_ALL, 0, 0, 7}, "avx"},
    {"Haswell", {ECX_ALL, EBX7_AVX2, 0, 7}, "avx2-aes"},
    {"Haswell without AES", {ECX_ALL & ~ECX_AES, EBX7_AVX2, 0, 7}, "ssse3"},
    {"AVX2 without OSXSAVE", {ECX_ALL & ~ECX_OSXSAVE, EBX7_AVX2, ECX7_ALL, 7}, "aesni"},
    {"AVX2 whose registers are not saved", {ECX_ALL, EBX7_AVX2, ECX7_ALL, 3}, "aesni"},
    {"Skylake-X", {ECX_ALL, EBX7_ALL, 0, 0xe7}, "avx2-aes"},
    {"Zen 3", {ECX_ALL, EBX7_AVX2, ECX7_VAES, 7}, "avx2-vaes"},
    {"VAES without AES", {ECX_ALL & ~ECX_AES, EBX7_AVX2, ECX7_VAES, 7}, "ssse3"},
    {"Alder Lake", {ECX_ALL, EBX7_AVX2, ECX7_GFNI | ECX7_VAES, 7}, "avx2-gfni"},
    {"Ice Lake", {ECX_ALL, EBX7_ALL, ECX7_ALL, 0xe7}, "avx512-gfni"},
    {"AVX-512 whose registers are not saved", {ECX_ALL, EBX7_ALL, ECX7_ALL, 7}, "avx2-gfni"},
    {"AVX-512 with only 16 of them saved", {ECX_ALL, EBX7_ALL, ECX7_ALL, 0x67}, "avx2-gfni"},
    {"AVX-512 without VBMI", {ECX_ALL, EBX7_ALL, ECX7_ALL & ~ECX7_VBMI, 0xe7}, "avx2-gfni"},
    {"AVX-512 without BW", {ECX_ALL, EBX7_ALL & ~0x40000000u, ECX7_ALL, 0xe7}, "avx2-gfni"},
    {"AVX-512 without VL", {ECX_ALL, EBX7_ALL & ~0x80000000u, ECX7_ALL, 0xe7}, "avx2-gfni"},
    {"AVX-512 without GFNI", {ECX_ALL, EBX7_ALL, ECX7_ALL & ~ECX7_GFNI, 0xe7}, "avx2-vaes"},
};

/*
 * The first four letters of each vendor's name in CPUID, and the bits of CPUID leaf 8000001Ah, as
 * AMD's manual names them. FP128, FP256 and FP512 are hints at the size of the data path.
 */
enum { AMD = 0x68747541, HYGON = 0x6f677948, INTEL = 0x756e6547, CENTAUR = 0x746e6543 };
enum { FP128 = 1, MOVU = 2, FP256 = 4, FP512 = 8 };

#define WITH_AVX2 ECX_ALL, EBX7_AVX2, 0, 7
#define WITH_VAES ECX_ALL, EBX7_AVX2, ECX7_VAES, 7
#define WITH_ALL ECX_ALL, EBX7_ALL, ECX7_ALL, 0xe7

static const struct {
  const char *cpu;
  struct groestl_x86_report report;
  const char *expected;
} data_path_cases[] = {
    {"Zen 1", {WITH_AVX2, AMD, 0x800f12, FP128 | MOVU}, "avx2-aes"},
    {"Zen 2", {WITH_AVX2, AMD, 0x830f10, FP256 | MOVU}, "avx2-aes"},
    {"Zen 2, hints hidden", {WITH_AVX2, AMD, 0x830f10, 0}, "avx2-aes"},
    {"Zen 3", {WITH_VAES, AMD, 0xa00f11, FP256 | MOVU}, "avx2-vaes"},
    {"Zen 4", {WITH_ALL, AMD, 0xa10f11, FP256 | MOVU}, "avx512vl-gfni"},
    {"Zen 4, hints hidden", {WITH_ALL, AMD, 0xa10f11, 0}, "avx512vl-gfni"},
    {"Zen 5", {WITH_ALL, AMD, 0xb00f21, FP512 | MOVU}, "avx512-gfni"},
    {"Zen 5, the newest hint hidden", {WITH_ALL, AMD, 0xb00f21, MOVU}, "avx512-gfni"},
    {"Zen 5 with 256 bits", {WITH_ALL, AMD, 0xb20f40, FP256 | MOVU}, "avx512vl-gfni"},
    {"a Hygon with AVX-512 in halves", {WITH_ALL, HYGON, 0x900f71, FP256 | MOVU}, "avx512vl-gfni"},
    {"the same, hints hidden", {WITH_ALL, HYGON, 0x900f71, 0}, "avx512vl-gfni"},
    {"a Hygon with 512 bits", {WITH_ALL, HYGON, 0x900f71, FP512 | MOVU}, "avx512-gfni"},
    {"a later AMD", {WITH_ALL, AMD, 0xd00f00, 0}, "avx512-gfni"},
    {"Sapphire Rapids, whatever lies in AMD's leaf",
     {WITH_ALL, INTEL, 0x806f8, FP128},
     "avx512-gfni"},
    {"an unknown vendor", {WITH_AVX2, CENTAUR, 0x6f2, 0}, "avx2-aes"},
};

static void expect_x86(const char *cpu, const struct groestl_x86_report *report,
                       const char *expected) {
  struct groestl_cpu decoded = {groestl_x86_features(report), groestl_x86_data_path(report), 0};
  expect_on(cpu, X86_64, decoded, expected);
}

/*
 * Checks how many narrow lanes avx2-aes has on a CPU, and that the CPU's data path does not change
 * the functions of any other kernel.
 */
static void expect_lanes_of_avx2_aes(const char *cpu, uint32_t vendor, uint32_t signature,
                                     uint32_t hints, size_t lanes) {
  struct groestl_x86_report report = {WITH_AVX2, vendor, signature, hints};
  for (size_t i = 0; i < groestl_kernel_count; i++) {
    const struct groestl_code *code =
        groestl_code_for(&groestl_kernels[i], groestl_x86_data_path(&report));
    CHECK(strcmp(groestl_kernels[i].name, "avx2-aes") == 0 ? code->narrow.lanes == lanes
                                                           : code == groestl_kernels[i].code,
          "%s on %s", groestl_kernels[i].name, cpu);
  }
}

int main(void) {
  expect_lanes_of_avx2_aes("Zen 1", AMD, 0x800f12, FP128 | MOVU, 2);
  expect_lanes_of_avx2_aes("Hygon Dhyana", HYGON, 0x900f01, FP128 | MOVU, 2);
  expect_lanes_of_avx2_aes("a Hygon with 256 bits", HYGON, 0x900f61, FP256 | MOVU, 4);
  expect_lanes_of_avx2_aes("any Zen that poses as Zen 1", AMD, 0x800f12, 0, 4);
  expect_lanes_of_avx2_aes("Zen 2", AMD, 0x830f10, FP256 | MOVU, 4);
  for (size_t i = 0; i < sizeof data_path_cases / sizeof *data_path_cases; i++) {
    expect_x86(data_path_cases[i].cpu, &data_path_cases[i].report, data_path_cases[i].expected);
  }
  for (size_t i = 0; i < sizeof x86_cases / sizeof *x86_cases; i++) {
    struct groestl_x86_report report = {.vendor = INTEL};
    memcpy(&report, &x86_cases[i].report, sizeof x86_cases[i].report);
    expect_x86(x86_cases[i].cpu, &report, x86_cases[i].expected);
  }
  expect("Neoverse N1", AARCH64, groestl_aarch64_features(0x10119fff), "neon-aes");
  expect_aarch64("Apple M1 under Linux", 0xefb3ffff, 0x611f0221, "neon-sha3");
  expect_aarch64("an Apple core whose SHA3 a hypervisor hides", 0xefb1ffff, 0x611f0221, "neon-aes");
  expect_aarch64("SHA3 without AES", 0xefb3fff7, 0x611f0221, "neon");
  expect_aarch64("Graviton 3", 0xdfffffff, 0x411fd401, "neon-aes");
  expect_aarch64("Oryon", 0xefffffff, 0x511f0011, "neon-aes");
  expect_aarch64("a guest on a Mac that names Arm", 0xefb3ffff, 0x410f0000, "neon-sha3");
  expect_aarch64("a guest on a Mac that names nobody", 0xefb3ffff, 0x000f0000, "neon-sha3");
  expect_aarch64("a guest on a Mac whose MIDR is all zeros", 0xefb3ffff, 0, "neon-sha3");
  expect_aarch64("SHA3 where MIDR cannot be read", 0xefb3f7ff, 0, "neon-aes");
  expect_aarch64("QEMU's own CPU, which names nobody", 0xefb3ffff, 0x000f0510, "neon-aes");
  expect_aarch64("another maker's part 0", 0xefb3ffff, 0x510f0000, "neon-aes");
  expect_on("32-bit code", ARM32, groestl_arm_cpu(NEON | ARM_AES | ARM_SHA3, 1), "neon-aes");
  expect("Raspberry Pi 4: NEON without AES", AARCH64, groestl_aarch64_features(0x887), "neon");
  expect("AES without NEON", AARCH64, groestl_aarch64_features(0x009), "java-bitslice");
  expect("no getauxval", AARCH64, groestl_aarch64_features(0), "java-bitslice");
  expect("Raspberry Pi 2", ARM32, groestl_arm32_features(0x3fb0d6, 0), "neon");
  expect("Raspberry Pi Zero", ARM32, groestl_arm32_features(0x81d6, 0), "java-bitslice");
  expect("Cortex-A53 in 32-bit mode", ARM32, groestl_arm32_features(0x37b0d6, 0x1f), "neon-aes");
  expect("Cortex-A72, whose AES Linux hides", ARM32, groestl_arm32_features(0x37b0d6, 0x1e),
         "neon");
  expect("32-bit AES without NEON", ARM32, groestl_arm32_features(0x81d6, 0x1f), "java-bitslice");
#if defined(HWCAP_NEON) && defined(HWCAP2_AES)
  CHECK(groestl_arm32_features(HWCAP_NEON, HWCAP2_AES) == (NEON | ARM_AES), "Linux's own bits");
  CHECK(groestl_arm32_features(~(unsigned long)HWCAP_NEON, ~(unsigned long)HWCAP2_AES) == 0,
        "Linux's other bits");
#elif defined(HWCAP_ASIMD) && defined(HWCAP_SHA3)
  CHECK(groestl_aarch64_features(HWCAP_ASIMD) == NEON &&
            groestl_aarch64_features(HWCAP_AES) == ARM_AES &&
            groestl_aarch64_features(HWCAP_SHA3) == ARM_SHA3,
        "Linux's own bits");
  CHECK(groestl_aarch64_features(~(unsigned long)(HWCAP_ASIMD | HWCAP_AES | HWCAP_SHA3)) == 0,
        "Linux's other bits");
#endif

  const char *safe[] = {"21.3.0", "21.10.0", "22.0.0", "100.0"};
  const char *unsafe[] = {"21.2.0", "20.6.0", "21", ""};
  for (size_t i = 0; i < 4; i++) {
    CHECK(groestl_darwin_preserves_avx512(safe[i]), "%s", safe[i]);
    CHECK(!groestl_darwin_preserves_avx512(unsafe[i]), "%s", unsafe[i]);
  }
  printf("passed the selection\n");
  return EXIT_SUCCESS;
}

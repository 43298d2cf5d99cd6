# Sets every compiler and linker flag of the library. The file that includes this one must first set
# `system` and `architecture`.

set(warning_flags -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes)
if(GROESTL_WERROR)
  list(APPEND warning_flags -Werror)
endif()

set(target_flags)
if(CMAKE_C_COMPILER_TARGET)
  set(target_flags --target=${CMAKE_C_COMPILER_TARGET})
elseif(APPLE)
  set(target_flags -arch ${CMAKE_OSX_ARCHITECTURES})
endif()

# The library links to no libc, so that one file serves glibc, musl and old systems. That rules out
# stack canaries, which need libc's support.
set(library_flags -std=c11 -O2 -ffreestanding -fno-stack-protector -fvisibility=hidden
  ${warning_flags})
set(link_flags -shared -nostdlib ${GROESTL_LINKER_FLAGS})
set(library_name libgroestl4j)

# Each branch names its baseline instruction set, since a distribution's compiler may default to a
# newer one.
if(architecture STREQUAL "x86_64")
  list(APPEND library_flags -march=x86-64)
  set(support_sources src/x86/detect.c src/x86/aes_tables.S)
  set(kernel_architectures ANY X86_64)
elseif(architecture STREQUAL "aarch64")
  list(APPEND library_flags -march=armv8-a)
  if(system STREQUAL "macos")
    # Otherwise clang adds the features of Apple's M1, and uses SHA3 instructions in every kernel.
    list(APPEND library_flags -mcpu=generic)
  endif()
  set(support_sources src/arm/detect.c)
  set(kernel_architectures ANY ARM AARCH64)
  set(flags_for_ARM_AES -march=armv8-a+crypto)
  set(flags_for_ARM_SHA3 -march=armv8.2-a+crypto+sha3)
elseif(architecture STREQUAL "armv7")
  if(system STREQUAL "android")
    list(APPEND library_flags -march=armv7-a -mfpu=vfpv3-d16 -mfloat-abi=softfp)
  else()
    # Compile for ARMv6. Java reports the same os.arch on a Raspberry Pi Zero as on ARMv7, so the
    # Zero loads this library too, and must run it far enough to find that NEON is missing.
    list(APPEND library_flags -march=armv6 -mfpu=vfp -mfloat-abi=hard)
  endif()
  list(APPEND library_flags -marm -fno-unwind-tables)
  set(support_sources src/arm/detect.c)
  set(kernel_architectures ANY ARM)
  set(flags_for_NEON -march=armv7-a -mfpu=neon)
  set(flags_for_ARM_AES -march=armv8-a -mfpu=crypto-neon-fp-armv8)
else()
  message(FATAL_ERROR "No library is built for ${architecture}")
endif()

# Unwind tables let debuggers and profilers walk the stack. On 32-bit ARM the tables would need a
# runtime library, so they are left out there.
if(NOT architecture STREQUAL "armv7")
  list(APPEND library_flags -fasynchronous-unwind-tables)
endif()

if(system STREQUAL "linux" OR system STREQUAL "android")
  set(library_extension so)
  # GNU ld pads the file to the largest page size, and a longer file is slower to unpack. So Linux
  # on x86-64, whose pages have 4 KiB, does without the alignment for pages of 64 KiB.
  if(system STREQUAL "linux" AND architecture STREQUAL "x86_64")
    set(largest_page 4096)
  else()
    set(largest_page 65536)
  endif()
  list(APPEND library_flags -fPIC)
  list(APPEND link_flags -Wl,--strip-debug -Wl,--discard-locals -Wl,--eh-frame-hdr
    -Wl,--no-undefined -Wl,-z,noexecstack -Wl,-z,max-page-size=${largest_page}
    -Wl,-z,relro -Wl,-z,now -Wl,--hash-style=both -Wl,--build-id=none
    -Xlinker "--version-script=${PROJECT_SOURCE_DIR}/jni/exports.map")
elseif(system STREQUAL "macos")
  set(library_extension dylib)
  list(APPEND library_flags -fPIC -fno-stack-check)
  # The macOS loader refuses a library that does not link to libSystem.
  list(APPEND link_flags "${PROJECT_SOURCE_DIR}/jni/imports/libSystem.tbd" -Wl,-dead_strip
    -Wl,-install_name,@rpath/libgroestl4j.dylib -Wl,-exported_symbol,_JNI_OnLoad)
  # A packaged clang may have a configuration file that adds an RPATH to its own folder.
  if(CMAKE_C_COMPILER_ID STREQUAL "Clang" AND CMAKE_C_COMPILER_VERSION VERSION_GREATER_EQUAL 16)
    list(APPEND link_flags --no-default-config)
  endif()
elseif(system STREQUAL "windows")
  set(library_name groestl4j)
  set(library_extension dll)
  list(APPEND link_flags ntdll.lib kernel32.lib -Wl,/noentry -Wl,/Brepro -Wl,/noimplib)
  foreach(import ntdll kernel32)
    execute_process(COMMAND ${GROESTL_DLLTOOL} -d "${PROJECT_SOURCE_DIR}/jni/imports/${import}.def"
      -l "${PROJECT_BINARY_DIR}/${import}.lib" RESULT_VARIABLE status)
    if(NOT status EQUAL 0)
      message(FATAL_ERROR "Cannot make ${import}.lib: ${status}")
    endif()
  endforeach()
else()
  message(FATAL_ERROR "No library is built for ${system}")
endif()

if(system STREQUAL "android")
  # Android may have pages of 16 KiB. The RELRO segment, which the loader makes read-only after
  # relocation, must end on such a page boundary.
  list(APPEND link_flags -Wl,-soname,libgroestl4j.so -Wl,-z,common-page-size=16384)
  # Android resolves getauxval only from a library that ours lists as a dependency. Linking to an
  # empty stand-in for libc.so records that dependency.
  if(NOT architecture STREQUAL "x86_64")
    execute_process(COMMAND ${CMAKE_C_COMPILER} ${target_flags} ${GROESTL_LINKER_FLAGS} -shared
      -nostdlib -Wl,-soname,libc.so -x c /dev/null -o "${PROJECT_BINARY_DIR}/libc.so"
      RESULT_VARIABLE status)
    if(NOT status EQUAL 0)
      message(FATAL_ERROR "Cannot make a stand-in for libc.so: ${status}")
    endif()
    list(APPEND link_flags libc.so)
  endif()
endif()

# flags_for_FEATURE has the flags that let a C kernel use that feature of cpu.h.
set(flags_for_SSSE3 -mssse3)
set(flags_for_AESNI -maes)
set(flags_for_AVX -mavx)
set(flags_for_AVX2 -mavx2)
set(flags_for_VAES -mvaes)
set(flags_for_GFNI -mgfni)
set(flags_for_AVX512F -mavx512f)
set(flags_for_AVX512BW -mavx512bw)
set(flags_for_AVX512VL -mavx512vl)
set(flags_for_AVX512VBMI -mavx512vbmi)

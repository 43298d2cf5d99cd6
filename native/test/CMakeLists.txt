# Builds all that CTest and the Java tests run. No target in this folder is built unless it is named.
add_custom_target(tests)

function(add_program name)
  add_executable(${name} ${ARGN} ${name}.c)
  target_compile_options(${name} PRIVATE -std=c11 -O3 ${warning_flags})
  target_link_libraries(${name} PRIVATE kernels)
  if(CMAKE_CROSSCOMPILING)
    # The CPU detection refers to getauxval weakly, and a weak reference does not pull a function
    # out of a static libc. -u forces the linker to include it.
    target_link_options(${name} PRIVATE -static -Wl,-u,getauxval ${GROESTL_LINKER_FLAGS})
  endif()
endfunction()

function(add_c_test name)
  add_program(${name} ${ARGN})
  add_dependencies(tests ${name})
  add_test(NAME ${name} COMMAND ${name})
endfunction()

add_c_test(kernel_test reference.c)
add_c_test(selection_test)
add_c_test(circuit_test)

# scripts/test reports the tests that are left out here.
include(CheckSymbolExists)
check_symbol_exists(__GLIBC__ stdlib.h HAS_GLIBC)
set(left_out "")
if(architecture STREQUAL "x86_64" AND HAS_GLIBC AND NOT CMAKE_CROSSCOMPILING)
  add_c_test(unwind_test)
else()
  string(APPEND left_out "  the C test of unwinding: it needs glibc on x86-64\n")
endif()

if(GROESTL_PLATFORM STREQUAL "linux-x86_64" AND NOT CMAKE_CROSSCOMPILING)
  set(listing_sources listing.c listing_reader.c loops.c proof.c registers.c steps.c)
  list(TRANSFORM listing_sources PREPEND ../tools/order/)
  add_c_test(listing_test ${listing_sources})
  set_tests_properties(listing_test PROPERTIES WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}/src")
else()
  string(APPEND left_out "  the C test of the x86 listings: it needs Linux on x86-64\n")
endif()
file(WRITE "${PROJECT_BINARY_DIR}/left-out.txt" "${left_out}")

# Only scripts/test-timing builds this program, which needs Valgrind's header on x86-64.
add_program(secret_input)

# Only scripts/estimate-arm builds this program.
add_program(one_hash)

if(GROESTL_BOCHS)
  add_subdirectory(bochs)
endif()

# The fuzzers, which scripts/fuzz builds and runs. They need clang.
if(GROESTL_FUZZ)
  set(sanitizers -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_options(kernels PRIVATE "$<$<COMPILE_LANGUAGE:C>:${sanitizers};-fsanitize=fuzzer-no-link>")
  function(add_fuzzer name)
    add_program(${name} reference.c ${ARGN})
    target_compile_options(${name} PRIVATE ${sanitizers} -fsanitize=fuzzer)
    target_link_options(${name} PRIVATE ${sanitizers} -fsanitize=fuzzer)
  endfunction()
  add_fuzzer(fuzz_kernels)
endif()

if(GROESTL_JNI_INCLUDE)
  file(GLOB bridge_sources CONFIGURE_DEPENDS ../jni/*.c)

  # A copy of the library whose best kernel gives wrong answers. The Java test FallbackIT loads it.
  add_library(faulty MODULE faulty_table.c ${bridge_sources})
  target_link_libraries(faulty PRIVATE kernels)
  target_compile_definitions(faulty PRIVATE groestl_kernels=faulty_kernels)
  add_dependencies(tests faulty)
  if(system STREQUAL "linux")
    # Like the real library, it uses the JVM's C library, which need not be the compiler's.
    target_compile_options(faulty PRIVATE -fno-stack-protector)
    target_link_options(faulty PRIVATE -nostdlib)
  endif()

  foreach(test wipe_test stack_test guard_test)
    add_c_test(${test} mock_jvm.c ${bridge_sources})
    target_compile_options(${test} PRIVATE -ffreestanding)
    target_link_options(${test} PRIVATE -pthread)
  endforeach()

  set(with_bridge faulty wipe_test stack_test guard_test)
  if(GROESTL_FUZZ)
    add_fuzzer(fuzz_bridge mock_jvm.c ${bridge_sources})
    target_compile_definitions(fuzz_bridge PRIVATE
      groestl_kernels=made_up_kernels groestl_kernel_count=made_up_kernel_count)
    list(APPEND with_bridge fuzz_bridge)
  endif()

  foreach(target IN LISTS with_bridge)
    target_compile_definitions(${target} PRIVATE "GROESTL4J_VERSION=\"${GROESTL_VERSION}\"")
    target_include_directories(${target} SYSTEM PRIVATE "${GROESTL_JNI_INCLUDE}")
    target_compile_options(${target} PRIVATE "-idirafter${PROJECT_SOURCE_DIR}/jni/freestanding")
  endforeach()
endif()

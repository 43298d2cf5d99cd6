# Compiles the kernels into a static library, and writes the commands with which pom.xml compiles the
# bridge and links the shared library. The target `tests` builds the C tests.
cmake_minimum_required(VERSION 3.16)

set(GROESTL_PLATFORM "" CACHE STRING "SYSTEM-ARCHITECTURE, such as linux-x86_64")
set(GROESTL_VERSION "unversioned" CACHE STRING "The version that the library reports")
set(GROESTL_JNI_INCLUDE "" CACHE PATH "The folder of jni.h")
option(GROESTL_TESTS "Offer the C tests as targets" ON)
option(GROESTL_WERROR "Treat warnings as errors" OFF)
option(GROESTL_FUZZ "Build the fuzzer, and the kernels with sanitizers" OFF)

if(NOT GROESTL_PLATFORM MATCHES "^([a-z]+)-([a-z0-9_]+)$")
  message(FATAL_ERROR "Set GROESTL_PLATFORM, such as -DGROESTL_PLATFORM=linux-x86_64")
endif()
set(system ${CMAKE_MATCH_1})
set(architecture ${CMAKE_MATCH_2})

# The library needs no C library, so the compiler is not asked to link a program.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)

# A JDK for Intel runs on Apple silicon too, and then needs a library for Intel. So on a Mac the
# architecture is that of the JDK, which need not be the compiler's default.
if(system STREQUAL "macos")
  string(REPLACE aarch64 arm64 apples_name ${architecture})
  set(CMAKE_OSX_ARCHITECTURES ${apples_name} CACHE STRING "" FORCE)
endif()

project(groestl4j LANGUAGES C ASM)

include(flags.cmake)
include(kernel_sources.cmake)

add_library(kernels STATIC src/cpu.c src/kernel_table.c ${support_sources} ${kernel_sources})
target_include_directories(kernels PUBLIC src)
target_compile_options(kernels PRIVATE ${library_flags})
set_target_properties(kernels PROPERTIES PREFIX lib SUFFIX .a)

# The assembly includes a circuit through a macro, which CMake's scanner cannot follow. Without this,
# a changed circuit would run with the keys of the old one.
file(GLOB circuits src/circuits/*.def)
set_property(SOURCE ${support_sources} ${kernel_sources} APPEND PROPERTY OBJECT_DEPENDS ${circuits})

set(bridge_flags ${target_flags} ${library_flags}
  "-DGROESTL4J_VERSION=\"${GROESTL_VERSION}\""
  "-I${PROJECT_SOURCE_DIR}/src" "-I${PROJECT_SOURCE_DIR}/jni/freestanding"
  -isystem "${GROESTL_JNI_INCLUDE}")

# native-maven-plugin splits options at spaces, so the flags reach the compiler through response
# files (@FILE), in which each flag is quoted.
function(write_response_file name)
  set(text "")
  foreach(flag IN LISTS ARGN)
    string(REPLACE "\"" "\\\"" flag "${flag}")
    string(APPEND text "\"${flag}\"\n")
  endforeach()
  file(WRITE "${PROJECT_BINARY_DIR}/${name}" "${text}")
endfunction()

write_response_file(compile.rsp ${bridge_flags})
write_response_file(link.rsp ${target_flags} libkernels.a ${link_flags})

# native-maven-plugin runs the compiler through this script, and so with CC's launcher and without
# the user's environment. CMAKE_C_COMPILER_ARG1 has the words of CC after the first.
string(REPLACE "'" "'\\''" command "${PROJECT_SOURCE_DIR}/../cmake/clean-env;${CMAKE_C_COMPILER}")
string(REPLACE ";" "' '" command "'${command}'")
file(WRITE "${PROJECT_BINARY_DIR}/cc.sh" "exec sh ${command} ${CMAKE_C_COMPILER_ARG1} \"$@\"\n")

string(REPLACE "'" "'\\''" link_script "${PROJECT_SOURCE_DIR}/../cmake/link")
file(WRITE "${PROJECT_BINARY_DIR}/link.sh" "exec sh '${link_script}' \"$@\"\n")

file(WRITE "${PROJECT_BINARY_DIR}/library.properties"
  "native.library.name=${library_name}\n"
  "native.library.extension=${library_extension}\n")

# The benchmarks' report names the compiler, on which the speed of the kernels in C depends.
string(REPLACE GNU gcc compiler_name ${CMAKE_C_COMPILER_ID})
file(WRITE "${PROJECT_BINARY_DIR}/compiler.txt" "${compiler_name} ${CMAKE_C_COMPILER_VERSION}")

if(GROESTL_TESTS AND (NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR))
  enable_testing()
  add_subdirectory(test EXCLUDE_FROM_ALL)
endif()

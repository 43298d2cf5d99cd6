# Builds the C tests as memory images for a machine with no operating system. scripts/test-bochs
# runs them on the emulator Bochs.
set(bare_flags -std=c11 -O3 -fno-pie -fno-builtin -fno-stack-protector -U_FORTIFY_SOURCE)

function(add_image name)
  add_executable(bare_${name} libc.c ${ARGN})
  target_compile_options(bare_${name} PRIVATE ${bare_flags} ${warning_flags})
  target_compile_definitions(bare_${name} PRIVATE GAP_STEP=63)
  target_link_libraries(bare_${name} PRIVATE kernels)
  target_link_options(bare_${name} PRIVATE -static -nostdlib -Wl,--no-warn-rwx-segments
    -T "${CMAKE_CURRENT_SOURCE_DIR}/program.ld")
  add_custom_command(TARGET bare_${name} POST_BUILD
    COMMAND ${CMAKE_OBJCOPY} -O binary bare_${name} ${name}.img)
endfunction()

add_image(gfni_probe gfni_probe.c)
add_image(kernel_test ../kernel_test.c ../reference.c)
add_image(selection_test ../selection_test.c)

add_executable(boot boot.S)
target_link_options(boot PRIVATE -static -nostdlib -Wl,--oformat=binary,--build-id=none,-e,0)

if(GROESTL_COMPLEMENTED_GFNI)
  target_compile_options(kernels PRIVATE "-include${CMAKE_CURRENT_SOURCE_DIR}/complemented_gfni.inc")
endif()

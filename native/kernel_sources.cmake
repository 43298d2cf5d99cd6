# Sets `kernel_sources` from the rows of src/kernels.def. Each kernel is compiled with only the CPU
# features that its row lists, so the compiler cannot use a feature that is not checked at run time.

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/kernels.def)
file(STRINGS src/kernels.def rows REGEX "^KERNEL\\(")

set(kernel_sources)
foreach(row IN LISTS rows)
  string(REGEX REPLACE "^KERNEL\\(|\\)$|[ \"]" "" row "${row}")
  string(REPLACE "," ";" fields "${row}")
  list(GET fields 0 id)
  list(GET fields 2 kernel_architecture)
  list(GET fields 5 needs)
  if(NOT kernel_architecture IN_LIST kernel_architectures)
    continue()
  endif()

  set(source "")
  foreach(candidate x86/${id}.S x86/${id}.c arm/${id}.S arm/${id}.c portable/${id}.c)
    if(EXISTS "${PROJECT_SOURCE_DIR}/src/${candidate}")
      set(source "${PROJECT_SOURCE_DIR}/src/${candidate}")
    endif()
  endforeach()
  if(NOT source)
    message(FATAL_ERROR "kernels.def names ${id}, but src has no ${id}.S or ${id}.c")
  endif()

  # Assembly needs no such flags, and an old compiler may not know them.
  if(source MATCHES "\\.c$")
    string(REPLACE "|" ";" needs "${needs}")
    foreach(feature IN LISTS needs)
      set_property(SOURCE "${source}" APPEND PROPERTY COMPILE_OPTIONS ${flags_for_${feature}})
    endforeach()
  endif()
  list(APPEND kernel_sources "${source}")
endforeach()

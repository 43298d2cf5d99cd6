set(triple aarch64-linux-android23)
include(${CMAKE_CURRENT_LIST_DIR}/clang.cmake)

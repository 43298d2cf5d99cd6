set(triple armv7a-linux-androideabi23)
include(${CMAKE_CURRENT_LIST_DIR}/clang.cmake)

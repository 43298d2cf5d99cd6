# For native/test/avr, where each firmware names its own device.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER avr-gcc)
set(CMAKE_C_FLAGS_INIT "-std=gnu11")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)

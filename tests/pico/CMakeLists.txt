# The example and the test firmware, built for an emulator that has no boot ROM.
cmake_minimum_required(VERSION 3.16)
include(${PICO_SDK_PATH}/pico_sdk_init.cmake)
project(pico_tests C CXX ASM)

add_subdirectory(../../examples/pico example)
add_executable(on_pins firmware.cpp)
target_compile_definitions(on_pins PRIVATE ON_PINS)
add_executable(in_mode_3 firmware.cpp)
set_source_files_properties(firmware.cpp PROPERTIES COMPILE_OPTIONS "-Wall;-Wextra;-Wconversion;-Werror")

foreach(program keys on_pins in_mode_3)
    target_link_libraries(${program} segframe::segframe pico_stdlib hardware_spi)
    pico_set_float_implementation(${program} compiler)
    pico_set_double_implementation(${program} compiler)
    pico_set_mem_ops_implementation(${program} compiler)
    pico_set_bit_ops_implementation(${program} compiler)
endforeach()

# cmake -B build -DPICO_SDK_PATH=... && cmake --build build
cmake_minimum_required(VERSION 3.16)
include(${PICO_SDK_PATH}/pico_sdk_init.cmake)
project(keys C CXX ASM)
pico_sdk_init()

add_subdirectory(../.. segframe)
add_executable(keys main.cpp)
target_link_libraries(keys segframe::segframe pico_stdlib hardware_spi)
pico_add_extra_outputs(keys)

// The program of a workload that sends one 20-byte frame.
#pragma once

#include "harness.hpp"

inline uint8_t sample[] = {0xE2, 0x76, 0xF1, 0xD0, 0xD7, 0x55, 0xAA, 0x0F, 0x33, 0x81,
                           0x7E, 0x24, 0xDB, 0x00, 0x00, 0x00, 0x00, 0x1E, 0x00, 0x00};

template <void (*Send)(const uint8_t*)> void measure_frame() {
    measure_once<Send, nothing::flush, const uint8_t*>(sample);
}

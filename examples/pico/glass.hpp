// Two digits on S5 to S8.
#pragma once

#include <segframe/segframe.hpp>

inline constexpr auto two_digits = segframe::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S5   1D    1E    1G    1F
    S6   1DP   1C    1B    1A
    S7   2D    2E    2G    2F
    S8   RUN   2C    2B    2A
)");

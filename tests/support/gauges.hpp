// A glass with numbered icons, on the chip that has LEDs.
#pragma once

#include <segframe/chips/lc75805.hpp>
#include <segframe/segframe.hpp>

namespace gauges {

inline constexpr auto glass = segframe::glass_table(R"(
    PIN  COM1   COM2   COM3   COM4
    S1   T1     U1     T2     U2
    S2   T3     U3     FUEL0  FUEL1
    S3   FUEL2  FUEL3  V01    V02
    S4   1D     1E     1G     1F
    S5   LEFT   1C     1B     1A
)");
using panel = segframe::panel<segframe::lc75805<segframe::duty::quarter>, glass>;

} // namespace gauges

// One byte of SPI, as edges on modelled wires.
#pragma once

#include <segframe/host/model/wires.hpp>

/// Returns the byte that was sampled. With `last_high`, the last clock pulse has a length of its own.
inline uint8_t shift_byte(segframe::host::wires& wires, uint8_t value, segframe::nanoseconds half,
                          segframe::clock_idle idle,
                          segframe::bit_order order = segframe::bit_order::msb_first,
                          std::optional<segframe::nanoseconds> last_high = {}) {
    using segframe::level;
    unsigned received = 0;
    for (unsigned index = 0; index < 8; ++index) {
        const unsigned mask = order == segframe::bit_order::msb_first ? 0x80U >> index : 1U << index;
        wires.clock(level::low);
        wires.data((value & mask) != 0 ? level::high : level::low);
        wires.wait(half);
        received |= wires.data_out() == level::high ? mask : 0;
        wires.clock(level::high);
        wires.wait(index == 7 ? last_high.value_or(half) : half);
    }
    wires.clock(idle == segframe::clock_idle::low ? level::low : level::high);
    return static_cast<uint8_t>(received);
}

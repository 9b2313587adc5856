// The memory-mapped pins of both products: those of an nRF51, or port B of an ATmega328P.
#pragma once

#include <segframe/segframe.hpp>

#include "hooks.h"

namespace {

#if defined(__AVR__)
using register_word = uint8_t;
#else
using register_word = uint32_t;
#endif

[[maybe_unused]] volatile register_word& reg(uintptr_t address) {
    return *reinterpret_cast<volatile register_word*>(address); // NOLINT(performance-no-int-to-ptr)
}

struct pins {
    using level = segframe::level;

#if defined(RECORDED)
    static void put(uint8_t mask, level wanted) { script_record_pin(mask, wanted == level::high); }
#elif defined(__AVR__)
    static void put(uint8_t mask, level wanted) {
        if (wanted == level::high) {
            reg(0x25) |= mask;
        } else {
            reg(0x25) &= static_cast<uint8_t>(~mask);
        }
    }
#else
    static void put(uint32_t mask, level wanted) {
        reg(wanted == level::high ? 0x50000508 : 0x5000050C) = mask;
    }
#endif

#if defined(SCRIPTED)
    level data_out() { return script_data_out() ? level::high : level::low; }
#elif defined(__AVR__)
    level data_out() { return (reg(0x23) & DATA_OUT_PIN) != 0 ? level::high : level::low; }
#else
    level data_out() { return (reg(0x50000510) & DATA_OUT_PIN) != 0 ? level::high : level::low; }
#endif

    void chip_enable(level wanted) { put(CHIP_ENABLE_PIN, wanted); }
    void clock(level wanted) { put(CLOCK_PIN, wanted); }
    void data(level wanted) { put(DATA_PIN, wanted); }
    void inhibit(level wanted) { put(INHIBIT_PIN, wanted); }

    void wait(segframe::nanoseconds time) {
        for (uint32_t left = time.value >> 7; left != 0; --left) {
            __asm__ volatile("");
        }
    }
};

} // namespace

// What the scripts share. A script sets a product's inputs before each pass of its loop.
//
// A counted run is short, and its inputs are ordinary. A recorded run (RECORDED) goes on much longer, with
// inputs that include bad values, and stores each byte on the wires to the board's register.
#pragma once

#if !defined(SCRIPTED)
#define SCRIPTED
#endif

#include "../hooks.h"
#include "board.hpp"

extern volatile uint32_t ticks;

namespace script {

inline constexpr unsigned counted_passes = 48;
#if defined(RECORDED)
inline constexpr unsigned passes = 1000;
#else
inline constexpr unsigned passes = counted_passes;
#endif

/// Each script defines these two.
void set_ordinary_inputs(unsigned pass);
void set_random_inputs();

/// A seeded number from 0 to `limit` - 1, which is the same on every core.
inline uint32_t below(uint32_t limit) {
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return (state >> 8) % limit;
}

inline bool one_in(uint32_t count) { return below(count) == 0; }

} // namespace script

// NOLINTBEGIN(misc-definitions-in-headers): a program has one script.
extern "C" void board_main() { product_main(); }

void script_advance_time() { ticks = ticks + (script::passes == script::counted_passes ? 1000 : 37); }

void script_drawing_ends() { board_mark(); }

/// The marks divide each pass into three counts: the script, the drawing and the sending.
bool script_another_pass() {
    static unsigned pass = 0;
    board_mark();
    if (pass == script::passes) {
        return false;
    }
    if (pass < script::counted_passes) {
        script::set_ordinary_inputs(pass);
    } else {
        script::set_random_inputs();
    }
    ++pass;
    board_mark();
    return true;
}

/// Records the bytes that the clock's rising edges take. Each rise of CE or INH adds that pin's mask.
void script_record_pin(unsigned mask, bool high) {
    static unsigned levels = 0;
    static unsigned taken = 1; // the highest 1 counts the bits
    const bool rises = high && (levels & mask) == 0;
    levels = high ? levels | mask : levels & ~mask;
    if (!rises || mask == DATA_PIN) {
        return;
    }
    if (mask != CLOCK_PIN) {
        BOARD_REGISTER = static_cast<uint8_t>(mask);
        return;
    }
    taken = taken << 1 | ((levels & DATA_PIN) != 0 ? 1U : 0U);
    if (taken > 0xFF) {
        BOARD_REGISTER = static_cast<uint8_t>(taken);
        taken = 1;
    }
}
// NOLINTEND(misc-definitions-in-headers)

// Runs one variant of a workload. A workload has the namespaces `library`, `by_hand` and `look_up`, each with
// `draw(input)` and `flush()`; `nothing` is the empty program that their costs are measured over.
#pragma once

#include "board.hpp"

// Keeps the input unknown, and the call a call.
#if defined(__clang__)
#define OPAQUE __attribute__((noinline))
#else
#define OPAQUE __attribute__((noipa))
#endif

// On AVR, the baselines keep their tables in flash too.
#if defined(__AVR__)
#define TABLE __attribute__((section(".progmem.data")))

inline uint8_t fetch(const uint8_t& stored) {
    uint8_t value;
    __asm__("lpm %0, Z" : "=r"(value) : "z"(&stored));
    return value;
}

inline uint16_t fetch(const uint16_t& stored) {
    uint16_t value;
    const uint16_t* address = &stored;
    __asm__("lpm %A0, Z+\n lpm %B0, Z" : "=&r"(value), "+z"(address));
    return value;
}
#else
#define TABLE

template <class Value> Value fetch(const Value& stored) { return stored; }
#endif

namespace nothing {
template <class Input> OPAQUE void draw(Input input) { __asm__ volatile("" ::"r"(input)); }
OPAQUE inline void flush() { __asm__ volatile(""); }
inline uint8_t* bytes() { return nullptr; } // for workloads that prepare their frames
} // namespace nothing

template <class Input> Input unknown(Input input) {
    __asm__ volatile("" : "+r"(input));
    return input;
}

/// Marks off the drawing, the flush, and a second flush that has nothing to send.
template <auto Draw, auto Flush, class... Input> void measure_once(Input... input) {
    Flush();
    board_mark();
    Draw(unknown(input)...);
    board_mark();
    Flush();
    board_mark();
    Flush();
    board_mark();
}

/// The measured change is from the first input to the second. The rest are for comparing the variants' bytes.
template <auto Draw, auto Flush, class Input, class... More>
void measure(Input first, Input second, More... more) {
    Draw(unknown(first));
    measure_once<Draw, Flush>(second);
    ((Draw(unknown(more)), Flush()), ...);
}

#define WORKLOAD(Input, ...)                                                                      \
    extern "C" void board_main() {                                                                \
        measure<static_cast<void (*)(Input)>(VARIANT::draw), VARIANT::flush, Input>(__VA_ARGS__); \
    }

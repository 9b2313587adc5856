// The little that firmware needs from an emulated board: a register to send bytes to, marks, and a way to
// stop.
#pragma once

#include <stddef.h>
#include <stdint.h>

#if defined(__AVR__)
#define BOARD_REGISTER (*reinterpret_cast<volatile uint8_t*>(0x3E)) // GPIOR0, which simulate_avr.cpp watches
#elif defined(__ARM_ARCH_7EM__)
#define BOARD_REGISTER (*reinterpret_cast<volatile uint32_t*>(0x40004000)) // the MPS2's first UART
#else
#define BOARD_REGISTER (*reinterpret_cast<volatile uint32_t*>(0x4000251C)) // the micro:bit's UART
#endif

/// Stores each byte to a register.
struct register_bus {
    static bool write(uint8_t address, const uint8_t* data, size_t size) {
        BOARD_REGISTER = address;
        const uint8_t* const end = data + size;
        do {
            BOARD_REGISTER = *data;
        } while (++data != end);
        return true;
    }
};

/// The emulators count the instructions between one call and the next.
extern "C" void board_mark();

extern "C" void board_main();

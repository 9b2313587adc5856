// Pins on ST's HAL. Include it through stm32_hal.hpp.
#pragma once

#include "bit_bang.hpp"

namespace segframe {

/// A pin that the program has already made an output or an input: `stm32_pin{GPIOA, GPIO_PIN_4}`.
/// `stm32_pin{}` is not connected.
struct stm32_pin {
    GPIO_TypeDef* bank = nullptr;
    uint16_t mask = 0;
};

namespace detail {

struct stm32_gpio {
    using pin = stm32_pin;

    static bool is_connected(pin target) { return target.bank != nullptr; }

    // The code that CubeMX generates has set the modes.
    static void make_output(pin target, level wanted) { write(target, wanted); }
    static void make_input(pin /*target*/) {}

    static void write(pin target, level wanted) {
        HAL_GPIO_WritePin(target.bank, target.mask, wanted == level::high ? GPIO_PIN_SET : GPIO_PIN_RESET);
    }

    static bool is_low(pin target) { return HAL_GPIO_ReadPin(target.bank, target.mask) == GPIO_PIN_RESET; }

    /// A counted loop, because `HAL_Delay` counts milliseconds, and not every core has a cycle counter.
    static void wait(nanoseconds time) {
        // The cycles are time * clock / 10^9. Shifts by 5, 20 and 4 divide by 2^29 instead, which needs no
        // division, and makes the wait longer. Each turn of the loop takes at least one cycle.
        const uint32_t time_units = (time.value >> 5) + 1;
        const uint32_t clock_units = (SystemCoreClock >> 20) + 1;
        for (uint32_t left = (time_units * clock_units >> 4) + 1; left != 0; --left) {
            __NOP();
        }
    }
};

} // namespace detail

/// Any four STM32 pins, for `bit_bang_bus`: `stm32_pins{ce, cl, di, do}`. DO is needed only for keys.
class stm32_pins : public detail::gpio_pins<detail::stm32_gpio> {
  public:
    using gpio_pins::gpio_pins;
};

/// The output pin that is wired to INH, for `display::begin`.
class stm32_inhibit : public detail::gpio_inhibit<detail::stm32_gpio> {
  public:
    using gpio_inhibit::gpio_inhibit;
};

} // namespace segframe

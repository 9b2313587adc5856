// Buses on the Raspberry Pi Pico SDK. Link `pico_stdlib` and `hardware_spi`.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include <hardware/gpio.h>
#include <hardware/spi.h>
#include <hardware/timer.h>

#include "bit_bang.hpp"
#include "spi.hpp"

namespace segframe {

/// A pin of the Pico, by its GP number. `pico_pin{}` is not connected.
struct pico_pin {
    uint8_t number = 0xFF;
};

namespace detail {

struct pico_gpio {
    using pin = pico_pin;

    static bool is_connected(pin target) { return target.number != pin{}.number; }

    /// Sets the level before the direction, so that the pin never outputs the wrong level.
    static void make_output(pin target, level wanted) {
        write(target, wanted);
        gpio_set_dir(target.number, true);
        gpio_set_function(target.number, GPIO_FUNC_SIO);
    }

    static void make_input(pin target) {
        gpio_init(target.number);
        gpio_pull_up(target.number);
    }

    static void write(pin target, level wanted) { gpio_put(target.number, wanted == level::high); }

    /// The level of a pin can be read even while the SPI owns it.
    static bool is_low(pin target) { return !gpio_get(target.number); }

    static void wait(nanoseconds time) { busy_wait_us_32(microseconds_to_wait(time)); }
};

} // namespace detail

/// Any four GP pins, for `bit_bang_bus`: `pico_pins{ce, cl, di, do}`. DO is needed only for keys. Call
/// `set_up` first.
class pico_pins : public detail::gpio_pins<detail::pico_gpio> {
  public:
    using gpio_pins::gpio_pins;
};

/// One of the Pico's SPIs and a pin for CE, for `spi_bus`. Call `set_up` first.
template <clock_idle Idle = clock_idle::low> class pico_spi : public detail::gpio_control<detail::pico_gpio> {
  public:
    /// The level at which the clock rests: low is SPI mode 0, and high is mode 3.
    static constexpr clock_idle idle = Idle;

    /// `enable` is any pin, wired to CE. The others are the peripheral's SCK, TX and, only for keys, RX.
    constexpr pico_spi(spi_inst_t* peripheral, pico_pin enable, pico_pin clock_pin, pico_pin to_chip,
                       pico_pin from_chip = {})
        : gpio_control{enable, from_chip}, clock_{clock_pin}, to_chip_{to_chip}, peripheral_{peripheral} {}

    /// Starts the SPI, gives it its pins, and makes CE a low output.
    void set_up() {
        constexpr hertz until_first_transfer{100'000};
        gpio_control::set_up();
        spi_init(peripheral_, until_first_transfer.value);
        configure(until_first_transfer);
        gpio_set_function(clock_.number, GPIO_FUNC_SPI);
        gpio_set_function(to_chip_.number, GPIO_FUNC_SPI);
        if (has_input()) {
            gpio_set_function(from_chip_.number, GPIO_FUNC_SPI);
        }
    }

    /// Sets the SPI up for a transfer at no more than this clock rate.
    void begin(hertz fastest) {
        // The SDK needs up to 255 divisions to find a clock divider, which is slow. So call it only if the
        // rate is new, or if another user of the peripheral has changed its registers.
        if (fastest.value != rate_.value || registers() != registers_) {
            configure(fastest);
        }
    }

    /// Sends the bytes, and returns after the last clock edge. Returns false if the SDK sent fewer.
    bool send_block(const uint8_t* data, size_t size) {
        return spi_write_blocking(peripheral_, data, size) == static_cast<int>(size);
    }

    /// Sends one byte, and replaces it with the byte received. Returns false if the SDK sent none.
    bool transfer(uint8_t& value) {
        const uint8_t sent = value;
        const int count = spi_write_read_blocking(peripheral_, &sent, &value, 1);
        // That call returns at the last sample, which is before the clock rests.
        while (spi_is_busy(peripheral_)) {}
        return count == 1;
    }

    /// Does nothing, because the SDK has no transactions.
    void end() {}

  private:
    /// Sets the rate and the mode. The SDK rounds a rate down, so the clock is never too fast.
    void configure(hertz fastest) {
        constexpr bool high = Idle == clock_idle::high;
        spi_set_baudrate(peripheral_, fastest.value);
        spi_set_format(peripheral_, 8, high ? SPI_CPOL_1 : SPI_CPOL_0, high ? SPI_CPHA_1 : SPI_CPHA_0,
                       SPI_MSB_FIRST);
        rate_ = fastest;
        registers_ = registers();
    }

    /// The two registers that hold the divider and the mode, as one number to compare.
    uint32_t registers() const { return spi_get_hw(peripheral_)->cpsr << 16 | spi_get_hw(peripheral_)->cr0; }

    pico_pin clock_;
    pico_pin to_chip_;
    spi_inst_t* peripheral_;
    hertz rate_{};
    uint32_t registers_ = 0;
};

/// A bus on a `pico_spi`. `Chip` gives the minimum times: a chip, a panel or `shared_by`.
template <class Chip, clock_idle Idle = clock_idle::low>
using pico_spi_bus = spi_bus<Chip, pico_spi<Idle>, Idle>;

/// The GP pin that is wired to INH, for `display::begin`. It needs no setting up.
class pico_inhibit : public detail::gpio_inhibit<detail::pico_gpio> {
  public:
    using gpio_inhibit::gpio_inhibit;
};

} // namespace segframe

#endif

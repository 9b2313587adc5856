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

/// A GP number. `pico_pin{}` is not connected.
struct pico_pin {
    uint8_t number = 0xFF;
};

namespace detail {

struct pico_io {
    static void wait(nanoseconds time) { busy_wait_us_32(microseconds_to_wait(time)); }
    static void write(pico_pin target, level wanted) { gpio_put(target.number, wanted == level::high); }

    /// `gpio_init` clears the output latch, so the pin starts low.
    static void make_output(pico_pin target) {
        gpio_init(target.number);
        gpio_set_dir(target.number, true);
    }
};

/// The four pins of a bus.
class pico_lines : protected pico_io {
  public:
    constexpr pico_lines(pico_pin enable, pico_pin clock_pin, pico_pin to_chip, pico_pin from_chip)
        : enable_{enable}, clock_{clock_pin}, to_chip_{to_chip}, from_chip_{from_chip} {}

    using pico_io::wait;
    void chip_enable(level wanted) const { write(enable_, wanted); }

    /// The level of a pad can be read whichever function owns it.
    level data_out() const { return has_input() && !gpio_get(from_chip_.number) ? level::low : level::high; }

  protected:
    bool has_input() const { return from_chip_.number != pico_pin{}.number; }

    void set_up_enable_and_input() const {
        make_output(enable_);
        if (has_input()) {
            gpio_init(from_chip_.number);
            gpio_pull_up(from_chip_.number);
        }
    }

    pico_pin enable_;
    pico_pin clock_;
    pico_pin to_chip_;
    pico_pin from_chip_;
};

} // namespace detail

/// Pins for `bit_bang_bus`. Call `set_up` first.
class pico_pins : public detail::pico_lines {
  public:
    constexpr pico_pins(pico_pin enable, pico_pin clock_pin, pico_pin to_chip, pico_pin from_chip = {})
        : pico_lines{enable, clock_pin, to_chip, from_chip} {}

    void set_up() const {
        set_up_enable_and_input();
        make_output(clock_);
        make_output(to_chip_);
    }

    void clock(level wanted) const { write(clock_, wanted); }
    void data(level wanted) const { write(to_chip_, wanted); }
};

/// A port for `spi_bus`. The pins after CE are the peripheral's SCK, TX and RX. Call `set_up` first.
template <clock_idle Idle = clock_idle::low> class pico_spi : public detail::pico_lines {
  public:
    static constexpr clock_idle idle = Idle;

    constexpr pico_spi(spi_inst_t* peripheral, pico_pin enable, pico_pin clock_pin, pico_pin to_chip,
                       pico_pin from_chip = {})
        : pico_lines{enable, clock_pin, to_chip, from_chip}, peripheral_{peripheral} {}

    void set_up() {
        constexpr hertz until_first_transfer{100'000};
        set_up_enable_and_input();
        spi_init(peripheral_, until_first_transfer.value);
        configure(until_first_transfer);
        gpio_set_function(clock_.number, GPIO_FUNC_SPI);
        gpio_set_function(to_chip_.number, GPIO_FUNC_SPI);
        if (has_input()) {
            gpio_set_function(from_chip_.number, GPIO_FUNC_SPI);
        }
    }

    /// The SDK finds a divider by up to 255 divisions, so it is asked only when the rate or another user of
    /// the peripheral has changed something.
    void begin(hertz fastest) {
        if (fastest.value != rate_.value || registers() != registers_) {
            configure(fastest);
        }
    }

    /// `spi_write_blocking` returns once the shifter is idle.
    bool send_block(const uint8_t* data, size_t size) {
        return spi_write_blocking(peripheral_, data, size) == static_cast<int>(size);
    }

    /// `spi_write_read_blocking` returns at the last sample, which is before the clock rests.
    bool transfer(uint8_t& value) {
        const uint8_t sent = value;
        const int count = spi_write_read_blocking(peripheral_, &sent, &value, 1);
        while (spi_is_busy(peripheral_)) {}
        return count == 1;
    }

    void end() {}

  private:
    /// The SDK rounds a rate down.
    void configure(hertz fastest) {
        constexpr bool high = Idle == clock_idle::high;
        spi_set_baudrate(peripheral_, fastest.value);
        spi_set_format(peripheral_, 8, high ? SPI_CPOL_1 : SPI_CPOL_0, high ? SPI_CPHA_1 : SPI_CPHA_0,
                       SPI_MSB_FIRST);
        rate_ = fastest;
        registers_ = registers();
    }

    uint32_t registers() const { return spi_get_hw(peripheral_)->cpsr << 16 | spi_get_hw(peripheral_)->cr0; }

    spi_inst_t* peripheral_;
    hertz rate_{};
    uint32_t registers_ = 0;
};

template <class Chip, clock_idle Idle = clock_idle::low>
using pico_spi_bus = spi_bus<Chip, pico_spi<Idle>, Idle>;

/// The INH pin, for `display::begin`.
class pico_inhibit : detail::pico_io {
  public:
    constexpr explicit pico_inhibit(pico_pin target) : pin_{target} {}

    using pico_io::wait;

    void inhibit(level wanted) const {
        write(pin_, wanted);
        gpio_set_dir(pin_.number, true);
        gpio_set_function(pin_.number, GPIO_FUNC_SIO);
    }

  private:
    pico_pin pin_;
};

} // namespace segframe

#endif

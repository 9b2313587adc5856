// Pins and an INH pin on any vendor's GPIO calls. A vendor's header supplies a `Gpio` type with
//
//     using pin = ...;                          // `pin{}` is not connected
//     static bool is_connected(pin);
//     static void make_output(pin, sf::level);  // and drive that level
//     static void make_input(pin);              // with a pull-up
//     static void write(pin, sf::level);
//     static bool is_low(pin);
//     static void wait(sf::nanoseconds);        // at least this long
#pragma once

#include "../support/units.hpp"

namespace segframe::detail {

/// CE and data-out: the two pins that a bus controls itself, even when an SPI drives the clock and data.
template <class Gpio> class gpio_control {
  public:
    constexpr gpio_control(typename Gpio::pin enable, typename Gpio::pin from_chip)
        : enable_{enable}, from_chip_{from_chip} {}

    /// Makes CE a low output, and data-out an input with a pull-up.
    void set_up() const {
        Gpio::make_output(enable_, level::low);
        if (has_input()) {
            Gpio::make_input(from_chip_);
        }
    }

    /// Drives the chip's CE pin.
    void chip_enable(level wanted) const { Gpio::write(enable_, wanted); }

    /// The level of the chip's DO pin. It is high if that pin is not connected, so no key is ever requested.
    level data_out() const { return has_input() && Gpio::is_low(from_chip_) ? level::low : level::high; }

    /// Waits at least this long, without sleeping.
    static void wait(nanoseconds time) { Gpio::wait(time); }

  protected:
    bool has_input() const { return Gpio::is_connected(from_chip_); }

    typename Gpio::pin enable_;
    typename Gpio::pin from_chip_;
};

/// All four pins of a bus.
template <class Gpio> class gpio_pins : public gpio_control<Gpio> {
  public:
    /// The pins that are wired to CE, CL, DI and DO. DO is needed only for keys.
    constexpr gpio_pins(typename Gpio::pin enable, typename Gpio::pin clock_pin, typename Gpio::pin to_chip,
                        typename Gpio::pin from_chip = {})
        : gpio_control<Gpio>{enable, from_chip}, clock_{clock_pin}, to_chip_{to_chip} {}

    /// Makes CE, CL and DI low outputs, and DO an input with a pull-up. On an STM32 it only sets the levels.
    void set_up() const {
        gpio_control<Gpio>::set_up();
        Gpio::make_output(clock_, level::low);
        Gpio::make_output(to_chip_, level::low);
    }

    /// Drives the chip's CL pin.
    void clock(level wanted) const { Gpio::write(clock_, wanted); }

    /// Drives the chip's DI pin.
    void data(level wanted) const { Gpio::write(to_chip_, wanted); }

  private:
    typename Gpio::pin clock_;
    typename Gpio::pin to_chip_;
};

/// The INH pin.
template <class Gpio> class gpio_inhibit {
  public:
    constexpr explicit gpio_inhibit(typename Gpio::pin target) : pin_{target} {}

    /// Drives the chip's INH pin. While it is low, the glass is dark.
    void inhibit(level wanted) const { Gpio::make_output(pin_, wanted); }

    /// Waits at least this long, without sleeping.
    static void wait(nanoseconds time) { Gpio::wait(time); }

  private:
    typename Gpio::pin pin_;
};

} // namespace segframe::detail

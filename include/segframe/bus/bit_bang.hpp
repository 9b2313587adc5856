// A bus on plain pins. `Pins` has
//
//     void chip_enable(sf::level);
//     void clock(sf::level);
//     void data(sf::level);
//     void wait(sf::nanoseconds); // at least this long
//     sf::level data_out();       // only for keys
#pragma once

#include "../support/narrow_cast.hpp"
#include "gpio.hpp" // such pins, for each vendor's header to complete
#include "timing.hpp"

namespace segframe {

/// A bus on any output pins. It keeps the minimum times of `Chip`, which is a chip, a panel or `shared_by`.
/// `Pins` has `chip_enable`, `clock`, `data` and `wait`; and for keys, `data_out`.
template <class Chip, class Pins, clock_idle Idle = clock_idle::low> class bit_bang_bus {
    static_assert(detail::check_pins<Chip, Pins>());
    static_assert(detail::has_clock<Pins>, "segframe: the pins need void clock(sf::level)");
    static_assert(detail::has_data<Pins>, "segframe: the pins need void data(sf::level)");

  public:
    /// The level at which the clock rests.
    static constexpr clock_idle idle = Idle;

    /// The bus keeps a pointer to the pins, which must outlive it.
    constexpr explicit bit_bang_bus(Pins& pins_to_use) : pins_{&pins_to_use} {}

    /// Temporary pins are a compile error; or a warning, if `Pins` is a `const` type.
    constexpr explicit bit_bang_bus(Pins&& pins_to_use) : pins_{&pins_to_use} {
        static_assert(detail::refuses_temporary<Pins>());
    }

    /// Sends the address with CE low, then `size` bytes with CE high, highest bit first. Pins cannot fail, so
    /// it returns true.
    bool write(uint8_t address, const uint8_t* data, size_t size) {
        select(address);
        for (size_t index = 0; index < size; ++index) {
            send(data[index]);
        }
        switch_enable(level::low);
        return true;
    }

    /// True if the chip asks for a key read, by holding data-out low. It waits first, because that open-drain
    /// line rises slowly after a transfer.
    bool key_request() {
        pins_->wait(read_low());
        return detail::data_out_of(*pins_) == level::low;
    }

    /// Sends the address, then reads `size` bytes of key data, first bit highest. It always returns true.
    bool read(uint8_t address, uint8_t* data, size_t size) {
        select(address);
        for (size_t index = 0; index < size; ++index) {
            data[index] = receive();
        }
        switch_enable(level::low);
        return true;
    }

  private:
    // The times are functions, because a `nanoseconds` constant would be copied to RAM on AVR.
    static constexpr nanoseconds half() {
        constexpr uint32_t time = detail::half_period(Chip::timing).value;
        return nanoseconds{time};
    }
    static constexpr nanoseconds read_low() {
        constexpr uint32_t time = Chip::timing.read_low.value;
        return nanoseconds{time};
    }

    /// Sends the address, and raises CE.
    void select(uint8_t address) {
        pins_->chip_enable(level::low);
        send(address);
        switch_enable(level::high);
    }

    /// Brings the clock to rest, and changes CE.
    void switch_enable(level wanted) {
        if constexpr (Idle == clock_idle::low) {
            pins_->clock(level::low);
            pins_->wait(half());
        }
        pins_->chip_enable(wanted);
        pins_->wait(half());
    }

    /// Sends one byte. Two bits in each turn of the loop halve the instructions of the loop itself, for
    /// little flash.
    void send(detail::fast<uint8_t> value) {
        Pins& pins = *pins_;
        detail::fast<uint8_t> left = 4;
        do {
            send_bit(pins, value >> 7 & 1U);
            send_bit(pins, value >> 6 & 1U);
            value = detail::narrow_cast<detail::fast<uint8_t>>(value << 2);
        } while (--left != 0);
    }

    static SEGFRAME_INLINE void send_bit(Pins& pins, unsigned high) {
        pins.clock(level::low);
        pins.data(high != 0 ? level::high : level::low);
        pins.wait(half());
        pins.clock(level::high);
        pins.wait(half());
    }

    uint8_t receive() {
        uint8_t value = 0;
        for (uint8_t left = 8; left > 0; --left) {
            pins_->clock(level::low);
            pins_->wait(read_low());
            const unsigned sampled = detail::data_out_of(*pins_) == level::high ? 1 : 0;
            value = static_cast<uint8_t>(unsigned{value} << 1 | sampled);
            pins_->clock(level::high);
            pins_->wait(half());
        }
        return value;
    }

    Pins* pins_;
};

} // namespace segframe

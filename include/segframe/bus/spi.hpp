// A bus on any byte-wide SPI and one more pin for CE. `Spi` has
//
//     void begin(sf::hertz fastest);  // take the peripheral, in mode 0 (idle low) or mode 3 (idle high)
//     bool transfer(uint8_t& value);  // exchange a byte; return after its last clock edge
//     void end();
//     void chip_enable(sf::level);
//     void wait(sf::nanoseconds);     // at least this long
//     sf::level data_out();           // only for keys
//     bool send_block(const uint8_t* data, size_t size); // optional; with it, `transfer` is only for keys
#pragma once

#include "timing.hpp"

namespace segframe {
namespace detail {

/// Changes CE, with a wait before it and after it.
template <class Spi> SEGFRAME_INLINE void switch_enable(Spi& spi, level wanted, nanoseconds margin) {
    spi.wait(margin);
    spi.chip_enable(wanted);
    spi.wait(margin);
}

/// `enable_followed` is false if the last change of CE failed. An SPI type on which that can happen has an
/// overload of its own, which this tag lets the bus find.
struct spi_query {};
template <class Spi> constexpr bool enable_followed(const Spi& /*spi*/, spi_query /*tag*/) { return true; }

} // namespace detail

/// A bus on a byte-wide SPI and one more pin for CE. It keeps the minimum times of `Chip`, which is a chip, a
/// panel or `shared_by`. `Order` is the order in which the hardware shifts; for `lsb_first`, each byte is
/// mirrored on the way.
template <class Chip, class Spi, clock_idle Idle = clock_idle::low, bit_order Order = bit_order::msb_first>
class spi_bus {
    static_assert(detail::check_pins<Chip, Spi>());

  public:
    /// The level at which the clock rests: low is SPI mode 0, and high is mode 3.
    static constexpr clock_idle idle = Idle;

    /// The bus keeps a pointer to the SPI, which must outlive it.
    constexpr explicit spi_bus(Spi& spi_to_use) : spi_{&spi_to_use} {}

    /// A temporary SPI is a compile error; or a warning, if `Spi` is a `const` type.
    constexpr explicit spi_bus(Spi&& spi_to_use) : spi_{&spi_to_use} {
        static_assert(detail::refuses_temporary<Spi>());
    }

    /// Sends the address with CE low, then `size` bytes with CE high. Returns false if the SPI failed; CE is
    /// lowered even then.
    bool write(uint8_t address, const uint8_t* data, size_t size) {
        bool good = select(address, detail::rate_for(half));
        if constexpr (detail::has_send_block<Spi>) {
            good = good && send_block(data, size);
        } else {
            for (size_t index = 0; good && index < size; ++index) {
                uint8_t value = data[index];
                good = exchange(value);
            }
        }
        return deselect(good);
    }

    /// True if the chip asks for a key read, by holding data-out low. It waits first, because that open-drain
    /// line rises slowly after a transfer.
    bool key_request() {
        spi_->wait(nanoseconds{read_low});
        return detail::data_out_of(*spi_) == level::low;
    }

    /// Sends the address, then reads `size` bytes of key data at the slower clock that the chip needs.
    /// Returns false if the SPI failed.
    bool read(uint8_t address, uint8_t* data, size_t size) {
        bool good = select(address, detail::rate_for(read_low));
        for (size_t index = 0; good && index < size; ++index) {
            data[index] = 0;
            good = exchange(data[index]);
        }
        return deselect(good);
    }

  private:
    // In nanoseconds.
    static constexpr uint32_t half = detail::half_period(Chip::timing).value;
    static constexpr uint32_t read_low = Chip::timing.read_low.value;

    bool send_block(const uint8_t* data, size_t size) {
        if constexpr (Order == bit_order::msb_first) {
            return size == 0 || detail::succeeded(spi_->send_block(data, size));
        } else {
            constexpr size_t bytes_at_a_time = 24; // most payloads fit, and the stack stays small
            uint8_t mirrored[bytes_at_a_time];
            for (size_t count = 0; size != 0; data += count, size -= count) {
                count = detail::smaller(size, sizeof mirrored);
                for (size_t index = 0; index < count; ++index) {
                    mirrored[index] = detail::reversed_byte(data[index]);
                }
                if (!detail::succeeded(spi_->send_block(static_cast<const uint8_t*>(mirrored), count))) {
                    return false;
                }
            }
            return true;
        }
    }

    bool send_address(uint8_t address) {
        if constexpr (detail::has_send_block<Spi>) {
            return send_block(&address, 1);
        } else {
            return exchange(address);
        }
    }

    bool exchange(uint8_t& value) {
        static_assert(detail::has_transfer<Spi>,
                      "segframe: the SPI needs bool transfer(uint8_t& value), true for success");
        if constexpr (Order == bit_order::lsb_first) {
            value = detail::reversed_byte(value);
        }
        const bool good = detail::succeeded(spi_->transfer(value));
        if constexpr (Order == bit_order::lsb_first) {
            value = detail::reversed_byte(value);
        }
        return good;
    }

    /// Takes the SPI, sends the address and raises CE. Returns false if the SPI failed.
    bool select(uint8_t address, hertz fastest) {
        static_assert(detail::has_begin<Spi> && detail::has_end<Spi>,
                      "segframe: the SPI needs void begin(sf::hertz fastest) and void end()");
        spi_->chip_enable(level::low);
        spi_->begin(fastest);
        if (!send_address(address)) {
            return false;
        }
        switch_enable(level::high);
        return true;
    }

    /// Lowers CE and frees the SPI. CE falls after a failure too, or the next address would be taken as data.
    bool deselect(bool good) {
        switch_enable(level::low);
        spi_->end();
        return good && enable_followed(*spi_, detail::spi_query{});
    }

    void switch_enable(level wanted) { detail::switch_enable(*spi_, wanted, nanoseconds{half}); }

    Spi* spi_;
};

} // namespace segframe

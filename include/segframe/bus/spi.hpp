// A bus on any byte-wide SPI and one more pin for CE. `Port` has
//
//     void begin(sf::hertz fastest);  // take the peripheral, in mode 0 (idle low) or mode 3 (idle high)
//     bool transfer(uint8_t& value);  // exchange a byte; return after its last clock edge
//     void end();
//     void chip_enable(sf::level);
//     void wait(sf::nanoseconds);     // at least this long
//     sf::level data_out();           // only for keys
#pragma once

#include "timing.hpp"

namespace segframe {

/// `Order` is the order in which the hardware shifts; for `lsb_first`, bytes are mirrored on the way.
/// `Chip` gives the minimum times: a chip, a panel or `shared_by`. The port must outlive the bus.
template <class Chip, class Port, clock_idle Idle = clock_idle::low, bit_order Order = bit_order::msb_first>
class spi_bus {
    static_assert(detail::check_pins<Chip, Port>());

  public:
    static constexpr clock_idle idle = Idle;

    constexpr explicit spi_bus(Port& port) : port_{&port} {}
    constexpr explicit spi_bus(Port&& port) : port_{&port} {
        static_assert(detail::refuses_temporary<Port>());
    }

    bool write(uint8_t address, const uint8_t* data, size_t size) {
        bool good = select(address, rate_for(half));
        for (size_t index = 0; good && index < size; ++index) {
            uint8_t value = data[index];
            good = exchange(value);
        }
        return deselect(good);
    }

    /// Waits first, because the open-drain line rises slowly after a transfer.
    bool key_request() {
        port_->wait(nanoseconds{read_low});
        return detail::data_out_of(*port_) == level::low;
    }

    bool read(uint8_t address, uint8_t* data, size_t size) {
        bool good = select(address, rate_for(read_low));
        for (size_t index = 0; good && index < size; ++index) {
            data[index] = 0;
            good = exchange(data[index]);
        }
        return deselect(good);
    }

  private:
    static constexpr uint32_t half = detail::half_period(Chip::timing).value;
    static constexpr uint32_t read_low = Chip::timing.read_low.value;

    static constexpr hertz rate_for(uint32_t phase) { return hertz{500'000'000 / phase}; }

    bool exchange(uint8_t& value) {
        static_assert(detail::has_transfer<Port>,
                      "segframe: the port needs bool transfer(uint8_t& value), true for success");
        if constexpr (Order == bit_order::lsb_first) {
            value = detail::reversed_byte(value);
        }
        const bool good = detail::succeeded(port_->transfer(value));
        if constexpr (Order == bit_order::lsb_first) {
            value = detail::reversed_byte(value);
        }
        return good;
    }

    bool select(uint8_t address, hertz fastest) {
        static_assert(detail::has_begin<Port> && detail::has_end<Port>,
                      "segframe: the port needs void begin(sf::hertz fastest) and void end()");
        port_->chip_enable(level::low);
        port_->begin(fastest);
        if (!exchange(address)) {
            return false;
        }
        switch_enable(level::high);
        return true;
    }

    /// CE falls after a failure too, or the next address would be taken as data.
    bool deselect(bool good) {
        switch_enable(level::low);
        port_->end();
        return good;
    }

    void switch_enable(level wanted) {
        port_->wait(nanoseconds{half});
        port_->chip_enable(wanted);
        port_->wait(nanoseconds{half});
    }

    Port* port_;
};

} // namespace segframe

// A bus on Arduino's SPI library. It is apart so that a sketch on plain pins does not link SPI.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include <SPI.h>

#include "arduino.hpp"
#include "spi.hpp"

namespace segframe {

/// A port for `spi_bus`. For keys, `from_chip` is the MISO pin. Call `set_up` in `setup()`.
template <clock_idle Idle = clock_idle::low> class arduino_spi : public detail::arduino_control {
  public:
    static constexpr clock_idle idle = Idle;

    constexpr arduino_spi(SPIClass& peripheral, arduino_pin enable, arduino_pin from_chip = {})
        : arduino_control{enable, from_chip}, peripheral_{&peripheral} {}

    /// SPI starts last, because on some cores `pinMode` takes MISO away from it. It may raise the board's
    /// SS pin, so CE is lowered again.
    void set_up() {
        arduino_control::set_up();
        peripheral_->begin();
        chip_enable(level::low);
    }

    void begin(hertz fastest) {
        peripheral_->beginTransaction(
            SPISettings(fastest.value, MSBFIRST, Idle == clock_idle::low ? SPI_MODE0 : SPI_MODE3));
    }

    bool transfer(uint8_t& value) {
        value = peripheral_->transfer(value);
        return true;
    }

    void end() { peripheral_->endTransaction(); }

  private:
    SPIClass* peripheral_;
};

template <class Chip, clock_idle Idle = clock_idle::low>
using arduino_spi_bus = spi_bus<Chip, arduino_spi<Idle>, Idle>;

} // namespace segframe

#endif

// A correct panel, for the mistakes to start from.
#pragma once

#include <segframe/chips/bu97540.hpp>
#include <segframe/segframe.hpp>

namespace sf = segframe;

using chip = sf::bu97540<sf::duty::quarter>;
inline constexpr sf::settings<chip> defaults;

inline constexpr auto good_glass = sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S10  1D    1E    1G    1F
    S11  FUEL  1C    1B    1A
)");
using good = sf::panel<chip, good_glass>;

struct any_bus {
    bool write(uint8_t address, const uint8_t* data, size_t size);
};

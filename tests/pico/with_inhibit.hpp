// A chip that has both keys and an INH pin. Its layout is a placeholder, which the model shares.
#pragma once

#include <segframe/chips/bu97520.hpp>

#include "../../examples/pico/glass.hpp"

using inhibited_chip = segframe::bu97520<segframe::duty::quarter, segframe::placeholder_layout>;
inline constexpr auto one_key_row = segframe::settings<inhibited_chip>{}.key_rows(1);
using inhibited_panel = segframe::panel<inhibited_chip, two_digits, one_key_row>;

// error: the FC codes of this chip are not known
#include "common.hpp"
#include <segframe/chips/lc75826.hpp>

constexpr auto board = sf::settings<sf::lc75826>{}.frame_rate(sf::hertz{80});

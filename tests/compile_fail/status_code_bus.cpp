// warning: must return bool, true for success
#include "program.hpp"

#ifdef MEANT
using result = bool;
#else
enum result : uint8_t { hal_ok, hal_error };
#endif

struct hal_bus {
    result write(uint8_t, const uint8_t*, size_t);
};
void slip(hal_bus& hal) { sf::send(hal, good::image{}); }

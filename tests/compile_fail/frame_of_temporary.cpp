// warning: points into a temporary
#include "program.hpp"

#ifdef MEANT
using kept = decltype(lcd.image().frame(0));
#else
using kept = sf::frame_view;
#endif

uint8_t slip() {
    const kept frame = lcd.image().frame(0);
    return frame.size() != 0 ? 1 : 0;
}

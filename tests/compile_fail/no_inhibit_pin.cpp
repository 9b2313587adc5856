// error: this chip has no INH pin
#include "common.hpp"

struct inhibit_pin {
    void inhibit(sf::level);
    void wait(sf::nanoseconds);
};
void start(sf::display<good, any_bus>& lcd, inhibit_pin& pin) { lcd.begin(pin); }

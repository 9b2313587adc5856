// error: outbox of the display
#include "program.hpp"

void slip() {
    sf::outbox<keyed> box;
    lcd.hand_over(box);
}

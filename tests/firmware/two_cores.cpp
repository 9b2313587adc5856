// Compiled but not run: an outbox between two cores, which must need no library for atomic operations.
#include <segframe/chips/lc75824.hpp>
#include <segframe/segframe.hpp>

namespace sf = segframe;

using panel = sf::panel<sf::lc75824>;

void pass_a_frame(sf::display<panel>& lcd, sf::outbox<panel, sf::cores::several>& box) {
    lcd.hand_over(box);
    box.sent();
}

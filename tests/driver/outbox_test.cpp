// Frames that another context sends.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace outbox_test {

using bare = sf::panel<quarter::bu97540>;

TEST_CASE("a failed transfer can be seen, and every frame goes out again") {
    sf::display<bare> lcd;
    sf::outbox<bare, sf::cores::one> box;
    lcd.hand_over(box);
    const byte_list first{box.front().begin(), box.front().end()};
    box.sent();
    CHECK_FALSE(box.unsent());
    box.failed();
    CHECK((box.unsent() && !box.busy() && !lcd.pending()));
    lcd.hand_over(box);
    CHECK(byte_list{box.front().begin(), box.front().end()} == first);
}

} // namespace outbox_test

// Frames that another context sends.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace outbox_test {

using bare = sf::panel<quarter::bu97540>;

TEST_CASE("a failed transfer can be seen, and goes out again") {
    sf::display<bare> lcd;
    sf::outbox<bare, sf::cores::one> box;
    lcd.hand_over(box);
    box.sent();
    const byte_list lost{box.front().begin(), box.front().end()};
    CHECK_FALSE(box.unsent());
    box.failed();
    CHECK((box.unsent() && !box.busy() && !lcd.pending()));
    lcd.hand_over(box);
    CHECK(byte_list{box.front().begin(), box.front().end()} == lost);
}

} // namespace outbox_test

// The small division routine, against the compiler's.
#include "support/test.hpp"

namespace divide_test {

TEST_CASE("quotient and remainder are the compiler's, for values of every size") {
    dice random{32};
    for (int round = 0; round < 5000; ++round) {
        const uint32_t value =
            round % 16 == 0 ? UINT32_MAX : static_cast<uint32_t>(random.bits()) >> random.below(32);
        const uint32_t divisor = std::max(static_cast<uint32_t>(random.bits()) >> random.below(32), 1U);
        uint32_t remainder = value;
        REQUIRE(sf::detail::divide(remainder, divisor) == value / divisor);
        REQUIRE(remainder == value % divisor);
    }
}

} // namespace divide_test

// Text from flash, and from arrays without a terminator.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace characters_test {

namespace detail = sf::detail;

using meter::digits;
using meter::panel;

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming): Arduino's name
class __FlashStringHelper;

TEST_CASE("Arduino's flash strings are known by name, in any namespace") {
    CHECK(detail::is_flash_helper<__FlashStringHelper>());
    CHECK_FALSE(detail::is_flash_helper<char>());
}

TEST_CASE("text in flash") {
    CHECK(printed<panel>(digits<4>, reinterpret_cast<const __FlashStringHelper*>("Err")) == "Err_");
    CHECK(printed<panel>(digits<4>, reinterpret_cast<const __FlashStringHelper*>("Error")) ==
          "---- overflow");
}

TEST_CASE("an array is read no further than its end") {
    const struct {
        char label[2] = {'1', '2'};
        char wide[40] = "3";
    } message;
    sf::blinker blink{sf::milliseconds{1}};
    CHECK(printed<panel>(digits<4>, message.label) == "12__");
    CHECK(printed<panel>(digits<4>, message.wide) == "3___");
    CHECK(printed<panel>(digits<4>, sf::text{message.label, 9}.clipped()) == "12__");
    CHECK(printed<panel>(digits<4>, sf::scroller{message.label, sf::milliseconds{1}}.at({})) == "12__");
    CHECK(printed<panel>(digits<4>, blink.show(message.label, {})) == "12__");
    panel::image image;
    sf::host::print(image, digits<4>, "{}", message.label);
    CHECK(sf::host::screen_of<panel>(image).shows(digits<4>, "12"));
}

TEST_CASE("a character is found at each place in an aligned word") {
    alignas(4) static constexpr char stored[] = "Err 123";
    for (size_t index = 0; index < sizeof stored; ++index) {
        CHECK(detail::character_from_word(stored + index) == stored[index]);
    }
}

} // namespace characters_test

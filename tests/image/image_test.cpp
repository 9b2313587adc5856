// The image, by display bit and by pin and common.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace image_test {

constexpr auto board = sf::settings<quarter::bu97540>{}.key_rows(1).output_port(2, sf::level::high);
using image = sf::image<quarter::bu97540, board>;

static_assert(sizeof(image) == 80 && std::is_trivially_copyable_v<image>);
static_assert(std::is_same_v<image, sf::panel<quarter::bu97540, sf::no_glass, board>::image>);
static_assert(image{}.set(sf::segment{3, sf::common{2}}) == image{}.set(sf::display_bit{10}));
static_assert(image{}.set(sf::display_bit{10}).frame<0>()[2] == 0x40);
static_assert(image{}.set(sf::display_bit{10}).set(sf::display_bit{10}, false) == image{});
static_assert(image{}.set(sf::display_bit{10}).clear() == image{});

template <class Chip> void check_round_trips() {
    constexpr size_t pins = 80;
    rig<sf::panel<Chip>> desk;
    std::vector<bool> expected(pins * 9);
    dice random{Chip::display_bits};
    for (int round = 0; round < 4; ++round) {
        for (int change = 0; change < 150; ++change) {
            const sf::segment place{random.below(pins), sf::common{random.below(9)}};
            const bool lit = random.coin();
            const bool exists = Chip::bit_of(place).value != 0;
            REQUIRE(desk.lcd.set(place, lit) == (exists ? sf::status::ok : sf::status::out_of_range));
            expected[place.pin.value * 9 + place.common.value] = exists && lit;
        }
        const sf::host::chip_model& chip = desk.flushed();
        std::vector<bool> shown(expected.size());
        for (unsigned index = 0; index < expected.size(); ++index) {
            shown[index] = chip.lit({index / 9, sf::common{index % 9}});
        }
        REQUIRE(shown == expected);
    }
}

template <template <sf::duty, class> class Chip, class Layout, sf::duty... Duties> void check_duties() {
    (check_round_trips<Chip<Duties, Layout>>(), ...);
}

TEST_CASE("an image changes at run time as it does in a constant") {
    image changing;
    CHECK(changing.set(sf::segment{72, sf::common{4}}) == sf::status::ok);
    constexpr auto constant = image{}.set(sf::display_bit{268});
    CHECK(changing == constant);
    CHECK(changing != image{});
    CHECK(changing.lit(sf::display_bit{268}));
    CHECK(std::as_const(changing).set(sf::display_bit{268}, false) == image{});
    CHECK(std::as_const(changing).clear() == image{});
}

TEST_CASE("a place that is not a segment is refused, and changes no bit") {
    image changing;
    for (const int pin : {0, 1, 2, 58, 63, 66, 68, 74, 266, 1003, -3}) {
        CHECK(changing.set(sf::segment{pin, sf::common{1}}) == sf::status::out_of_range);
    }
    for (const int common : {0, 5, 257, -1}) {
        CHECK(changing.set(sf::segment{3, sf::common{common}}) == sf::status::out_of_range);
    }
    for (const long long number : {0LL, 273LL, 65537LL, -1LL, (1LL << 32) + 1}) {
        CHECK(changing.set(sf::display_bit{number}) == sf::status::out_of_range);
        CHECK_FALSE(changing.lit(sf::display_bit{number}));
    }
    CHECK(changing == image{});
}

TEST_CASE("the BU97601's missing pins stay zero") {
    sf::image<quarter::bu97601> changing;
    for (const int number : {1, 16, 109, 124}) {
        CHECK(changing.set(sf::display_bit{number}) == sf::status::out_of_range);
    }
    for (const int number : {17, 108, 125, 148}) {
        CHECK(changing.set(sf::display_bit{number}) == sf::status::ok);
    }
}

TEST_CASE("frames are views of the address and payload") {
    const image whole;
    const sf::frame_view frame = whole.frame(3);
    CHECK(frame.address() == 0xE2);
    CHECK(frame.payload_size() == 19);
    CHECK(frame.payload()[18] == 0x03);
    CHECK(frame != whole.frame<2>());
    CHECK(whole.frame(4).size() == 0);
}

TEST_CASE("a frame equals only bytes that are all the same") {
    const uint8_t bytes[] = {0x42, 0x10, 0x01};
    const sf::frame_view frame{bytes, sizeof bytes};
    CHECK(frame.equals({0x42, 0x10, 0x01}));
    CHECK_FALSE(frame.equals({0x43, 0x10, 0x01}));
    CHECK_FALSE(frame.equals({0x42, 0x11, 0x01}));
    CHECK_FALSE(frame.equals({0x42, 0x10, 0x81}));
    CHECK_FALSE(frame.equals({0x42, 0x10}));
    CHECK_FALSE(frame.equals({0x42, 0x10, 0x01, 0x00}));
}

TEST_CASE("random segments come back from the model, on every chip and duty") {
    using sf::duty;
    using shipped = sf::detail::shipped_layout;
    check_duties<sf::bu97540, shipped, duty::fifth, duty::quarter, duty::third, duty::static_drive>();
    check_duties<sf::bu97540_slave, shipped, duty::fifth, duty::quarter, duty::third, duty::static_drive>();
    check_duties<sf::lc75805, shipped, duty::quarter, duty::third, duty::half, duty::static_drive>();
    check_duties<sf::bu97520, sf::placeholder_layout, duty::quarter, duty::third>();
    check_duties<sf::bu97601, sf::placeholder_layout, duty::quarter, duty::third, duty::half,
                 duty::static_drive>();
    check_duties<sf::bu97550, sf::placeholder_layout, duty::eighth, duty::seventh, duty::fifth, duty::quarter,
                 duty::third, duty::static_drive>();
    check_round_trips<sf::lc75823>();
    check_round_trips<sf::lc75824>();
    check_round_trips<sf::lc75853>();
    check_round_trips<sf::lc75854>();
}

TEST_CASE("a chained call that fails at run time changes no bit") {
    const int number = GENERATE(0, 273);
    const image changed = image{}.set(sf::display_bit{number});
    CHECK(changed == image{});
    CHECK_FALSE(changed.frame(0).equals({0xE2}));
}

TEST_CASE("the view past the last frame has no payload") {
    const sf::image<sf::bu97540<sf::duty::quarter>> image;
    CHECK(image.frame(9).payload_size() == 0);
}

} // namespace image_test

// The layout checks, and layouts of the user's own.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace layout_test {

using namespace sf::fields;
using sf::fault;

constexpr sf::chip_table tiny_table() {
    sf::chip_table chip{"tiny", 0x01, sf::duty::half};
    chip.pins = {sf::pins(1, 5)};
    chip.fields = {sf::field_of<sc>(1), sf::field_of<pg>(1, 3)};
    chip.direction_bits = 1;
    return chip;
}
constexpr sf::chip_table tiny = tiny_table();

template <class... Frames> constexpr sf::problem verdict = sf::check_layout<layout<Frames...>>(tiny);
constexpr uint32_t id(sf::detail::control_id field) { return static_cast<uint32_t>(field); }

using first = frame<display_bits<1, 6>, sc, dd<0>>;
using second = frame<display_bits<7, 10>, pg, dd<1>>;

static_assert(!verdict<first, second>);
static_assert(!verdict<frame<length<16>, pg, display_bits<6, 10>, ones<1>, sc, display_bits<1, 5>, dd<1>>>);
static_assert(is(verdict<>, fault::layout_size, 0));
static_assert(is(verdict<first, second, frame<zeros<4000>, dd<1>>>, fault::layout_size, 3));
static_assert(is(verdict<first, frame<display_bits<8, 10>, zeros<1>, pg, dd<1>>>, fault::layout_bit_missing,
                 7));
static_assert(is(verdict<first, frame<display_bits<7, 9>, zeros<1>, pg, dd<1>>>, fault::layout_bit_missing,
                 10));
static_assert(is(verdict<first, frame<display_bits<6, 10>, pg, dd<1>>>, fault::layout_bit_twice, 6, 1));
static_assert(is(verdict<first, frame<display_bits<3, 3>, display_bits<7, 10>, pg, dd<1>>>,
                 fault::layout_bit_twice, 3, 1));
static_assert(is(verdict<first, frame<display_bits<7, 11>, pg, dd<1>>>, fault::layout_bad_range, 1, 7, 11));
static_assert(is(verdict<first, frame<display_bits<10, 7>, pg, dd<1>>>, fault::layout_bad_range, 1, 10, 7));
static_assert(is(verdict<first, frame<display_bits<7, 10>, elements<pg, 1, 4>, dd<1>>>,
                 fault::layout_bad_range, 1, 1, 4));
static_assert(is(verdict<first, frame<display_bits<7, 10>, elements<pg, 1, 2>, zeros<1>, dd<1>>>,
                 fault::layout_field_missing, id(pg::id), 3));
static_assert(is(verdict<first, frame<display_bits<7, 10>, pg, sc, dd<1>>>, fault::layout_field_twice,
                 id(sc::id), 1, 1));
static_assert(is(verdict<first, frame<display_bits<7, 10>, pg, km, dd<1>>>, fault::layout_unknown_field,
                 id(km::id), 1));
static_assert(is(verdict<first, frame<display_bits<7, 10>, pg, dd<0>>>, fault::layout_direction_twice, 1));
static_assert(is(verdict<first, frame<display_bits<7, 10>, pg, zeros<1>>>, fault::layout_direction, 1, 1));
static_assert(is(verdict<first, frame<display_bits<7, 10>, pg, dd<0, 1>>>, fault::layout_direction, 1, 1));
static_assert(is(verdict<first, frame<dd<1>, display_bits<7, 10>, pg>>, fault::layout_direction, 1, 1));
static_assert(is(verdict<first, frame<display_bits<7, 10>, pg, zeros<3>, dd<1>>>, fault::layout_partial_byte,
                 1, 11));
static_assert(is(verdict<first, frame<length<16>, display_bits<7, 10>, pg, dd<1>>>,
                 fault::layout_wrong_length, 1, 8, 16));

template <class Layout> struct against_the_text : Layout {
    static constexpr bool as_written = true;
};

// Three frames of unequal length in a new order, against the placeholder's four equal ones.
using three_frames = against_the_text<
    layout<frame<w<1, 6>, pg, pf, zeros<4>, dd<1, 1>>,
           frame<bu, sc, oc, fc, dt, dr, fl, p, km, display_bits<201, 276>, zeros<1>, dd<0, 0>>,
           frame<display_bits<1, 200>, ones<2>, zeros<4>, dd<0, 1>>>>;

// The BU97601 keeps its 72 bits, but EP is in two parts.
using split_frames = against_the_text<
    layout<frame<display_bits<1, 70>, dd<0, 0>>, frame<display_bits<71, 140>, dd<0, 1>>,
           frame<display_bits<141, 148>, elements<ep, 9, 16>, w<1, 6>, dd<1, 1>>,
           frame<km, p, fl, dr, dt, fc, oc, sc, bu, pg, elements<ep, 1, 8>, pf, ct, zeros<24>, dd<1, 0>>>>;

using six_frames =
    layout<frame<display_bits<1, 200>, zeros<5>, dd<1, 1, 1>>,
           frame<display_bits<201, 528>, zeros<5>, dd<1, 1, 0>>, frame<w<1, 4>, zeros<1>, dd<0, 1, 0>>,
           frame<w<5, 9>, dd<0, 1, 1>>, frame<pg, pf, ct, zeros<4>, dd<0, 0, 1>>,
           frame<km, p, fl, dr, dt, fc, oc, sc, bu, zeros<7>, dd<0, 0, 0>>>;

using short_lc75805 =
    layout<frame<display_bits<1, 108>, oc, fc, dt, sc, bu, dd<0, 0, 1>>,
           frame<l<1, 48>, pf, zeros<9>, dd<1, 0, 1>>, frame<lt, zeros<12>, w<1, 7>, dd<1, 1, 0>>>;

TEST_CASE("a table of the user's own that cannot work is named") {
    using frames = layout<first, second>;
    sf::chip_table chip = tiny;
    SECTION("no pins") {
        chip.pins = {};
        CHECK(sf::check_layout<frames>(chip).cause == fault::table_pins);
    }
    SECTION("pin 0") {
        chip.pins = {sf::pins(0, 4)};
        CHECK(sf::check_layout<frames>(chip).cause == fault::table_pins);
    }
    SECTION("two biases but no DR") {
        chip.biases = {sf::bias::half, sf::bias::third};
        CHECK(is(sf::check_layout<frames>(chip), fault::table_inconsistent, id(dr::id)));
    }
    SECTION("a claim on a pin that it lacks") {
        chip.claims = {sf::claimed_by<sc>(sf::pins(5, 6, sf::pin_role::clock))};
        CHECK(is(sf::check_layout<frames>(chip), fault::table_inconsistent, id(sc::id)));
    }
    SECTION("more keys than a read holds") {
        chip.keys = {6, 6};
        CHECK(is(sf::check_layout<frames>(chip), fault::table_inconsistent, id(km::id)));
    }
    SECTION("ports past its last pin") {
        chip.ports.count = 6;
        CHECK(is(sf::check_layout<frames>(chip), fault::table_inconsistent, id(p::id)));
    }
    SECTION("a field of no width") {
        chip.fields.add(sf::field_of<cu>(0));
        CHECK(is(sf::check_layout<frames>(chip), fault::table_inconsistent, id(cu::id)));
    }
}

TEST_CASE("the checks give the same verdicts at run time") {
    const auto cause = [](auto... frames) {
        return sf::check_layout<layout<decltype(frames)...>>(tiny).cause;
    };
    CHECK(cause(first{}, second{}) == fault::none);
    CHECK(cause() == fault::layout_size);
    CHECK(cause(first{}) == fault::layout_bit_missing);
    CHECK(cause(first{}, second{}, first{}) == fault::layout_bit_twice);
    CHECK(cause(first{}, frame<display_bits<7, 11>>{}) == fault::layout_bad_range);
    CHECK(cause(first{}, frame<display_bits<7, 10>>{}) == fault::layout_field_missing);
    CHECK(cause(first{}, second{}, frame<sc>{}) == fault::layout_field_twice);
    CHECK(cause(first{}, second{}, frame<w<1>>{}) == fault::layout_unknown_field);
    CHECK(cause(first{}, second{}, frame<zeros<8>>{}) == fault::layout_direction);
    CHECK(cause(first{}, second{}, frame<ones<7>, dd<1>>{}) == fault::layout_direction_twice);
    CHECK(cause(first{}, frame<display_bits<7, 10>, pg, zeros<1>, dd<1>>{}) == fault::layout_partial_byte);
    CHECK(cause(first{}, frame<length<16>, display_bits<7, 10>, pg, dd<1>>{}) == fault::layout_wrong_length);
}

TEST_CASE("a user's layout moves every bit, and serves both duties") {
    using chip = sf::bu97520<sf::duty::quarter, three_frames>;
    static constexpr auto board = sf::settings<chip>{}.pwm_port(2, sf::pwm_code{0xA5}).key_rows(2);
    constexpr auto image = sf::image<chip, board>{}.set(sf::display_bit{201}).set(sf::display_bit{200});
    STATIC_REQUIRE(chip::evidence == sf::evidence::user_supplied);
    STATIC_REQUIRE(image.frame<0>().equals({0x42, 0x00, 0xA5, 0x00, 0x00, 0x00, 0x00, 0x80, 0x03}));
    STATIC_REQUIRE(image.frame<1>().equals({0x42, 0x00, 0x0A, 0x40, 0, 0, 0, 0, 0, 0, 0, 0, 0}));
    STATIC_REQUIRE(
        (image.frame<2>().size() == 27 && image.frame<2>()[25] == 0x01 && image.frame<2>()[26] == 0xC1));

    rig<sf::panel<sf::bu97520<sf::duty::third, three_frames>>> desk;
    CHECK(desk.lcd.set(sf::segment{69, sf::common{3}}) == sf::status::ok);
    CHECK(desk.lcd.set(sf::display_bit{208}) == sf::status::out_of_range);
    CHECK(desk.flushed().holds(sf::display_bit{207}));
}

TEST_CASE("with any layout, duties go first and the frame that turns the display on goes last") {
    recording_bus bus;
    sf::send(bus, sf::image<sf::bu97520<sf::duty::quarter, three_frames>>{});
    CHECK(bus.take_directions() == std::vector{3, 1, 0});
    sf::send(bus, sf::image<sf::bu97601<sf::duty::half, split_frames>>{});
    CHECK(bus.take_directions() == std::vector{3, 0, 1, 2});
}

TEST_CASE("a field may be split between frames") {
    using chip = sf::bu97601<sf::duty::quarter, split_frames>;
    static constexpr auto board = sf::settings<chip>{}.external_pwm_port(9);
    CHECK(fmt::format("{}", sf::image<chip, board>{}.frame<2>()) == "62 00 80 00 00 00 00 00 00 03");
}

TEST_CASE("a layout may have more frames than the placeholder") {
    rig<sf::panel<sf::bu97550<sf::duty::eighth, six_frames>>> desk;
    CHECK(desk.chip().frames_taken() == 6);
    desk.lcd.set(sf::segment{70, sf::common{8}});
    CHECK(desk.flushed().holds(sf::display_bit{528}));
    CHECK(desk.chip().frames_taken() == 7);
}

TEST_CASE("the same argument replaces a shipped layout") {
    CHECK(sf::image<sf::lc75805<sf::duty::third, short_lc75805>>{}.frame<0>().size() == 16);
    using mirrored = sf::lc75823_with<layout<frame<dr, sc, bu, zeros<1>, display_bits<1, 156>>>>;
    CHECK(sf::image<mirrored>{}.set(sf::display_bit{1}).frame<0>()[1] == 0x88);
    STATIC_REQUIRE(std::is_same_v<sf::pt6523, sf::lc75823>);
    STATIC_REQUIRE(std::is_same_v<sf::sc75823, sf::lc75823>);
}

} // namespace layout_test

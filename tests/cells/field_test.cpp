// Cells as they really are. The compiled writes are held against a plain look-up of each stroke.
#include <glasses/discovery.hpp>
#include <glasses/hbuster.hpp>
#include <glasses/lumex.hpp>
#include <glasses/toyota.hpp>

#include "support/chips.hpp"
#include "support/test.hpp"

namespace field_test {

constexpr auto lumex_glass =
    glasses::lumex.wired_from(22).as_written(); // across two frames, and read both ways
constexpr auto discovery_glass = glasses::discovery.wired_from(10);
constexpr auto shuffled_glass = glasses::discovery.wired_to(
    {31, 2, 72, 14, 25, 6, 47, 8, 19, 60, 11, 12, 53, 4, 15, 36, 17, 48, 9, 20, 67, 22, 1, 24});
constexpr auto radio_board = sf::settings<sf::lc75853>{}.key_rows(6);

// Sixteen segments with the point after the last stroke, then a digit whose point is far away.
constexpr auto mixed_glass = sf::glass_table(R"(
    PIN COM1 COM2 COM3 COM4
    S1  1A1  1A2  1B   1C
    S2  1D1  1D2  1E   1F
    S3  1G1  1G2  1H   1J
    S4  1K   1L   1M   1N
    S5  1DP  1COL 2A   2B
    S6  2C   2D   2E   2F
    S7  2G   3B   3C   3G
    S8  4A+4D+4E+4G 4B 4C -
    S40 2DP  -    -    -
)");

using lumex = sf::panel<quarter::bu97540, lumex_glass>;
using discovery = sf::panel<quarter::lc75805, discovery_glass>;
using shuffled = sf::panel<quarter::bu97540, shuffled_glass>;
using hbuster = sf::panel<sf::lc75823, glasses::hbuster>;
using toyota = sf::panel<sf::lc75853, glasses::toyota, radio_board>;
using mixed = sf::panel<quarter::bu97540, mixed_glass>;

static_assert(lumex::segment_count == 32 && lumex::cell_count == 4 && lumex::icon_count == 1);
static_assert(lumex::where("DP2") == sf::segment{25, sf::common{1}} && lumex::has("col") &&
              !lumex::has("4DP"));
static_assert(discovery::segment_count == 96 && hbuster::segment_count == 127 && toyota::cell_count == 9);
static_assert(hbuster::can_show(hbuster::cells<1, 8>{}, "MIX WAVE") &&
              !hbuster::can_show(hbuster::cell<9>{}, "M"));

template <class Panel, size_t First, size_t Last> void check_against_look_up() {
    constexpr typename Panel::template cells<First, Last> field;
    const sf::detail::glass_map& map = sf::detail::parsed_for<Panel::glass>.map;
    const sf::detail::interpreted_cells plain{map, sf::default_font, {First, Last}};
    dice random{First * 100 + Last};
    recording_bus bus;
    sf::display<Panel, recording_bus> lcd{bus};
    for (unsigned number = 1; number <= Panel::chip::display_bits; ++number) {
        lcd.set(sf::display_bit{number}, random.coin());
    }

    size_t shown = 0;
    size_t shown_with_a_change = 0;
    for (int round = 0; round < 300; ++round) {
        std::string text;
        const std::string_view alphabet = round % 3 == 0   ? "1 "
                                          : round % 3 == 1 ? "0123456789 -.1"
                                                           : "AbCdEFHKMWXxyz*:.";
        for (size_t left = random.below(field.size + 2); left > 0; --left) {
            text += alphabet[random.below(alphabet.size())];
        }
        lcd.flush();
        const typename Panel::image before = lcd.image();
        typename Panel::image expected = before;
        auto store = [&](sf::detail::link each, bool lit) {
            expected.set(map.wired_place(map.at(each)), lit);
        };
        const sf::status result = sf::detail::write_content(plain, store, text);

        INFO(text);
        REQUIRE(lcd.print(field, text.c_str()) == result);
        REQUIRE(lcd.image() == expected);
        if (result != sf::status::ok) {
            continue;
        }
        ++shown;
        shown_with_a_change += expected != before ? 1U : 0U;
        size_t changed = 0;
        for (size_t frame = 0; frame < Panel::frame_count; ++frame) {
            changed += before.frame(frame) != expected.frame(frame) ? 1U : 0U;
        }
        bus.frames.clear();
        lcd.flush();
        REQUIRE(bus.frames.size() == changed);
    }
    CHECK(shown > 50);
    CHECK(shown_with_a_change > 25); // two writers that both wrote nothing would also agree
}

template <class Panel, size_t Cell> std::string showable(std::string_view candidates) {
    std::string found;
    std::copy_if(candidates.begin(), candidates.end(), std::back_inserter(found),
                 [](char each) { return Panel::can_show(typename Panel::template cell<Cell>{}, each); });
    return found;
}

TEST_CASE(
    "compiled fields light the right strokes, touch nothing else, and mark only the frames that changed") {
    check_against_look_up<lumex, 1, 4>();
    check_against_look_up<lumex, 4, 1>();
    check_against_look_up<discovery, 1, 6>();
    check_against_look_up<shuffled, 1, 6>();
    check_against_look_up<hbuster, 1, 8>();
    check_against_look_up<hbuster, 9, 7>();
    check_against_look_up<toyota, 1, 7>();
    check_against_look_up<toyota, 8, 9>();
    check_against_look_up<mixed, 1, 3>();
    check_against_look_up<mixed, 1, 1>();
}

TEST_CASE("an A on the H-Buster glass is the frame that a working driver sent") {
    static constexpr auto board = sf::settings<sf::lc75823>{}.bias(sf::bias::half);
    using panel = sf::panel<sf::lc75823, glasses::hbuster, board>;
    constexpr auto image = panel::image{}.print(panel::cell<1>{}, "A");
    STATIC_REQUIRE(
        image.frame<0>().equals({0x82, 0x65, 0x16, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}));
}

TEST_CASE("each cell shows only what it can show correctly") {
    CHECK(showable<mixed, 2>("0189-AKMTVWXZ+") == "0189-ATZ");
    CHECK(showable<mixed, 3>("0123456789-") == "1-");
    CHECK(showable<mixed, 4>("0123456789-") == "12");
    CHECK(showable<toyota, 8>("0123456789-") == "1");
    CHECK(showable<toyota, 4>("KMNVWX") == "MNVWX"); // H and K are tied, which spoils every form of K
    CHECK(showable<hbuster, 1>("!'+") == "!'+");
}

TEST_CASE("a field may run from right to left") {
    lumex::image image;
    CHECK(image.print(lumex::cells<4, 1>{}, 123) == sf::status::ok);
    CHECK(sf::host::screen_of<lumex>(image).text() == "321 ");
}

TEST_CASE("raw strokes") {
    using sf::stroke;
    hbuster::image image;
    CHECK(image.print(hbuster::cell<2>{}, stroke::a | stroke::g1 | stroke::j | stroke::m) == sf::status::ok);
    CHECK(image ==
          hbuster::image{}.set(sf::display_bit{23}).set(sf::display_bit{21}).set(sf::display_bit{24}));
    CHECK(image.print(hbuster::cell<2>{}, stroke::none) == sf::status::ok);
    CHECK(image == hbuster::image{});
    for (const char* impossible : {"J", "A1", "A.", "AZ", "B1"}) {
        CHECK(image.print(hbuster::cell<2>{}, sf::strokes(impossible)) == sf::status::not_showable);
    }
    CHECK(printed<mixed>(mixed::cell<1>{}, sf::strokes("bc.:")) == "1.:");
}

TEST_CASE("a panel answers questions at run time too") {
    const std::string name = "4col";
    CHECK(discovery::where(name.c_str()) == sf::segment{17, sf::common{3}});
    CHECK(discovery::where("5COL") == sf::segment{});
    CHECK(discovery::has(name.c_str()));
    CHECK(sf::detail::parse(discovery_glass).map.cell_count() == 6);
}

} // namespace field_test

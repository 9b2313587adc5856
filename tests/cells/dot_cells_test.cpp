// Every kind of content in dot cells. '_' is a blank cell.
#include <glasses/oven.hpp>
#include <segframe/chips/bu97550.hpp>

#include "support/constant_text.hpp"
#include "support/pending.hpp"

namespace dot_cells_test {

using sf::decimals;
using sf::milliseconds;

constexpr sf::bitmap hourglass{"#####", ".#.#.", "..#..", "..#..", "..#..", ".#.#.", "#####"};
constexpr auto oven_glass = glasses::oven.font(sf::default_font.glyph("⌛", hourglass).glyph("µ", "BEFG"));
using oven = sf::panel<sf::bu97550<sf::duty::eighth, sf::placeholder_layout>, oven_glass>;
constexpr auto line = oven::cells<11, 20>{};
constexpr auto timer = oven::cells<1, 4>{};
constexpr auto five = oven::cells<13, 17>{}; // it crosses from one frame to the next
constexpr auto icons =
    sf::group(oven::icon("PLAY"), oven::icon("PAUSE"), oven::icon("REPEAT"), oven::icon("SHUFFLE"),
              oven::icon("CLOCK"), oven::icon("TIMER"), oven::icon("BELL"), oven::icon("LOCK"));

static_assert(oven::covered_by<line, timer, icons>);
static_assert(oven::can_show(five, sf::clock_time{0, 0}, sf::clock_time{23, 59}) &&
              !oven::can_show(five, 0, 100'000));
static_assert(oven::image{}.print(oven::cell<20>{}, hourglass) ==
              oven::image{}.print(oven::cell<20>{}, "⌛"));

TEST_CASE("a column is one byte of the frames, with the top row first") {
    constexpr auto play = oven::icon("PLAY");
    const auto frame = oven::image{}.set(play).print(oven::cell<11>{}, 'L').frame<0>();
    CHECK(byte_list{frame.begin() + 1, frame.begin() + 7} == byte_list{0xFF, 0x02, 0x02, 0x02, 0x02, 0x00});
}

TEST_CASE("text and numbers, with points and colons in cells of their own") {
    CHECK(printed<oven>(line, "Bake 180°C") == "Bake_180°C");
    CHECK(printed<oven>(line, "Bake 180 °C") == "---------- overflow");
    CHECK(printed<oven>(five, "5µA") == "----- not showable");
    CHECK(printed<oven>(five, sf::text{"Crème"}.unaccented()) == "Creme");
    CHECK(printed<oven>(five, sf::text{"Mr. Blue"}.clipped()) == "Mr._B overflow");
    CHECK(printed<oven>(five, uint8_t{42}) == "___42");
    CHECK(printed<oven>(five, sf::fixed(-125, decimals{1})) == "-12.5");
    CHECK(printed<oven>(five, sf::rounded(3.14159, decimals{4}).fitted()) == "3.142");
    CHECK(printed<oven>(five, sf::hex(0xBE).suffix("h").zero_padded()) == "00bEh");
    CHECK(printed<oven>(line, sf::clock_time{1, 2, 3}.prefix("⌛")) == "⌛__1:02:03");
    CHECK(printed<oven>(five, sf::strokes("A")) == "----- not showable");
    CHECK(printed<oven>(timer, sf::clock_time{12, 34}) == "12:34");
    CHECK(printed<oven>(timer, "5µA") == "5µA_");
}

TEST_CASE("scrollers, blinkers, fields as values and constant images") {
    sf::scroller banner{"Preheating", milliseconds{1}};
    banner.restart({});
    CHECK(printed<oven>(five, banner.at(milliseconds{3})) == "heati");
    sf::blinker blink{milliseconds{1}};
    blink.restart({});
    CHECK(printed<oven>(five, blink.show(sf::clock_time{12, 34}, milliseconds{1}).only(1, 3)) == "1_:_4");
    CHECK(printed<oven>(five, blink.show(hourglass, milliseconds{1})) == "_____");

    static constexpr auto done = oven::image{}.print(five, "Done");
    rig<oven> desk;
    for (const oven::field each : {oven::field{timer}, oven::field{line}}) {
        desk.lcd.print(each, 8888);
    }
    desk.lcd.show<done>(five);
    desk.flushed();
    CHECK(desk.screen().text() == "8888  Done 888");
}

TEST_CASE("a bitmap of the wrong size is refused") {
    const uint8_t columns[] = {0x41, 0x63, 0x5D, 0x63, 0x41};
    CHECK(printed<oven>(oven::cells<19, 20>{}, sf::bitmap::from_columns(columns, 7)) == "⌛⌛");
    CHECK(printed<oven>(five, sf::bitmap::from_columns(columns, 8)) == "_____ out of range");
    CHECK(printed<oven>(five, sf::bitmap::from_columns(columns, 4, 7)) == "_____ out of range");
    CHECK(printed<oven>(timer, hourglass) == "____ out of range");
    CHECK(is(sf::check_panel<oven::chip>(glasses::oven.font(sf::font{}.glyph('x', sf::bitmap{"#"}))),
             sf::fault::bitmap_size, 1, 1));
}

/// Prints random bitmaps and text, and compares the image with one that is set a dot at a time.
template <class Panel, size_t First, size_t Last> void check_dot_by_dot() {
    const sf::detail::glass_map& map = sf::detail::parsed_for<Panel::glass>.map;
    const sf::detail::glass_places& places =
        sf::detail::placed_for<typename Panel::plan, Panel::glass>.places;
    const sf::detail::dot_extent size = map.dot_size(First);
    const sf::detail::cell_run run{First, Last};
    const typename Panel::template cells<First, Last> field;
    watched<Panel> desk;
    dice random{First + Last};
    desk.scribble(random);
    for (int round = 0; round < 20; ++round) {
        const typename Panel::image before = desk.settle();
        uint8_t columns[8]{};
        std::generate_n(columns, 8,
                        [&] { return static_cast<uint8_t>(random.below(size_t{1} << size.rows)); });
        std::string text(run.size(), ' ');
        std::generate(text.begin(), text.end(), [&] { return static_cast<char>(' ' + random.below(95)); });
        const bool as_text = round % 2 == 0;
        typename Panel::image expected = before;
        for (size_t index = 0; index < run.size(); ++index) {
            const auto letter =
                sf::detail::default_picture(sf::detail::glyph_of(text[index]), size.columns, size.rows);
            for (sf::detail::link each = map.cells[run[index]]; each != 0; each = map.at(each).next) {
                const unsigned column = (as_text ? letter.bits : columns)[map.at(each).dot_column];
                expected.set(places.at(each).crossing(), (column >> map.at(each).dot_row & 1) != 0);
            }
        }
        const sf::status result =
            as_text ? desk.lcd.print(field, text.c_str())
                    : desk.lcd.print(field, sf::bitmap::from_columns(columns, size.columns, size.rows));
        REQUIRE(result == sf::status::ok);
        REQUIRE(desk.lcd.image() == expected);
        REQUIRE(desk.sends_only_changes(before));

        // The same again changes nothing.
        as_text ? desk.lcd.print(field, text.c_str())
                : desk.lcd.print(field, sf::bitmap::from_columns(columns, size.columns, size.rows));
        REQUIRE_FALSE(desk.lcd.pending());
    }
}

constexpr sf::segment corner{1, sf::common{1}};
constexpr auto seven_rows = sf::no_glass.dots(sf::dot_grid{5, 7}.cells(1, 12).from(corner));
constexpr auto turned =
    sf::no_glass.dots(sf::dot_grid{6, 8}.cells(1, 11).from(corner)).upside_down(); // all 528 dots

using gapless = sf::panel<sf::bu97550<sf::duty::seventh, sf::placeholder_layout>, seven_rows>;

// The first and the last glyph of the font, whose runs read the bytes beside them.
static_assert(gapless::image{}.print(gapless::cells<1, 3>{}, "°°°").print(gapless::cells<1, 3>{}, "") ==
              gapless::image{});
static_assert(gapless::image{}.print(gapless::cell<2>{}, hourglass).lit(sf::segment{6, sf::common{7}}));

/// 528 dots, each on a random pin and common.
struct scattered_text : constant_text<6000> {
    constexpr scattered_text() {
        unsigned dots[528]{};
        uint32_t seed = 528;
        for (unsigned index = 0; index < 528; ++index) {
            seed = seed * 1664525 + 1013904223;
            const unsigned other = (seed >> 16) % (index + 1);
            dots[index] = dots[other];
            dots[other] = index;
        }
        add("PIN COM1 COM2 COM3 COM4 COM5 COM6 COM7 COM8");
        for (unsigned place = 0; place < 528; ++place) {
            if (place % 8 == 0) {
                add("\nS", place / 8 < 63 ? place / 8 + 1 : place / 8 + 5); // S64 to S67 are commons
            }
            add(" ", dots[place] / 48 + 1);
            add("-", dots[place] % 48 + 1);
        }
    }
};
constexpr scattered_text scattered_source;
constexpr auto scattered =
    sf::glass_table{scattered_source.text, scattered_source.size}.dots(sf::dot_grid{6, 8}.named("{n}-{d}"));

TEST_CASE(
    "compiled cells set the same dots as a dot-by-dot reference, and mark only the frames that change") {
    check_dot_by_dot<oven, 11, 20>();
    check_dot_by_dot<gapless, 1, 12>();
    check_dot_by_dot<sf::panel<oven::chip, turned>, 11, 1>();
    check_dot_by_dot<sf::panel<oven::chip, scattered>, 1, 11>();
}

TEST_CASE("a hidden colon keeps its cell, if there is room for it") {
    CHECK(printed<oven>(five, sf::clock_time{12, 34}.colon(false)) == "12_34");
    CHECK(printed<oven>(line, sf::clock_time{1, 2, 3}.colon(false).prefix("T:")) == "T:_1_02_03");
    CHECK(printed<oven>(five, sf::clock_time{100, 7}.colon(false)) == "10007");
    CHECK(printed<oven>(five, sf::clock_time{1000, 7}.colon(false)) == "----- overflow");
    CHECK(printed<oven>(timer, sf::clock_time{9, 5}.colon(false)) == "_905");

    rig<oven> desk;
    desk.lcd.print(five, sf::clock_time{12, 34}.colon(false));
    desk.flushed();
    CHECK(desk.screen().shows(five, sf::clock_time{12, 34}.colon(false)));
    desk.lcd.print(five, sf::clock_time{12, 34}.colon(false));
    CHECK_FALSE(desk.lcd.pending());
}

} // namespace dot_cells_test

// Formatters, reading the glass back, and drawing it.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace format_test {

constexpr auto glass = sf::glass_table(R"(
    PIN COM1 COM2 COM3 COM4
    S1  1A   1B   1C   1D
    S2  1E   1F   1G   1DP
    S3  2A   2B   2C   2D
    S4  2E   2F   2G1  2G2
    S5  2H   2J   2K   2L
    S6  2M   2N   1COL <b>&'
    S7  FUEL -    -    -
)");
using panel = sf::panel<sf::lc75824, glass>;
constexpr auto both = panel::cells<1, 2>{};

template <class Content> sf::host::screen showing(const Content& content) {
    constexpr auto fuel = panel::icon("FUEL");
    return sf::host::screen_of<panel>(panel::image{}.print(both, content).set(fuel));
}

TEST_CASE("frames in hex") {
    const sf::image<sf::lc75853> image;
    CHECK(fmt::format("{}", image.frame<1>()) == "42 00 00 00 00 00 00 01");
    CHECK(fmt::format("{}", image) ==
          "42 00 00 00 00 00 00 C0\n42 00 00 00 00 00 00 01\n42 00 00 00 00 00 00 02");
}

TEST_CASE("frames field by field") {
    static constexpr auto board = sf::settings<quarter::bu97540>{}
                                      .key_rows(2)
                                      .frame_rate(sf::hertz{80})
                                      .pwm_port(2, sf::pwm_code{3})
                                      .sleep(sf::wake_rows{2})
                                      .raw(sf::fields::dt{}, "11");
    const auto image = sf::image<quarter::bu97540, board>{}
                           .set(sf::display_bit{9})
                           .set(sf::display_bit{10})
                           .set(sf::display_bit{12});
    const std::string text = fmt::format("{:a}", image);
    for (const char* line :
         {"frame 0: address 47H, 152 bits, DD=00\n  display bits set: D9-10 D12\n",
          "KM=100         2 key rows", "FC=0011        frame rate 78 Hz",
          "BU=010         asleep, the last 2 scan lines wake", "DT=11          not the code for 1/4 duty",
          "PG=100000000   general-purpose ports: 1", "W2=000000011   PWM 2 duty 3/256",
          "frame 3: address 47H, 152 bits, DD=11\n  display bits set: none"}) {
        CHECK_THAT(text, SEGFRAME_CONTAINS(line));
    }
    CHECK_THAT(fmt::format("{:a}", sf::image<quarter::lc75805>{}.set(sf::led{3}, sf::led_channel{1})),
               SEGFRAME_CONTAINS("L3=100         LED 3 on channel 1"));
}

TEST_CASE("a count of one has a singular noun") {
    static constexpr auto board =
        sf::settings<quarter::bu97540>{}.key_rows(1).output_port(1).sleep(sf::wake_rows{1});
    const std::string text = fmt::format("{:a}", sf::image<quarter::bu97540, board>{});
    for (const char* words : {" 1 key row\n", " 1 port\n", "the last scan line wakes\n"}) {
        CHECK_THAT(text, SEGFRAME_CONTAINS(words));
    }
}

TEST_CASE("problems and results in words") {
    CHECK(fmt::format("{}", sf::problem{sf::fault::pin_not_on_chip, 5, 1074}) ==
          "the glass uses a pin that the chip lacks (line 5, pin slave:S74)");
    CHECK(fmt::format("{}", sf::status::not_showable) == "not showable");
    CHECK(fmt::format("{:>14}", sf::status::not_showable) == "  not showable");
    CHECK(fmt::format("{} {}", sf::duty::static_drive, sf::evidence::inferred) == "static inferred");
}

TEST_CASE("a format string prints into a field") {
    panel::image image;
    CHECK(sf::host::print(image, both, "{:.1f}", 2.54) == sf::status::ok);
    CHECK(sf::host::screen_of<panel>(image).text(both) == "2.5");
    CHECK(sf::host::print(image, both, "{}", 100) == sf::status::overflow);

    const volatile int reading = 47;
    CHECK(sf::host::print(image, both, "{}", reading) == sf::status::ok);
    CHECK(sf::host::screen_of<panel>(image).text(both) == "47");
}

TEST_CASE("the glass reads back") {
    CHECK(showing("r.:W").text() == "r.:W");
    CHECK(showing("SS").text() == "5S");
    CHECK(showing("SS").shows(both, "SS"));
    CHECK_FALSE(showing("SS").shows(both, 55));
    CHECK_FALSE(showing("--").shows(both, 555));
    CHECK(showing(sf::stroke::a | sf::stroke::c).text(panel::cell<1>{}) == "\xEF\xBF\xBD");
    CHECK(showing(1).icons() == names{"FUEL"});
    CHECK(showing(1).lit("fuel"));
    CHECK(showing(1).lit("2B"));
    CHECK_FALSE(showing(1).lit("2A"));
    CHECK_THROWS_WITH(showing(1).lit("FULE"), SEGFRAME_CONTAINS("FULE"));
}

TEST_CASE("the glass in a terminal") {
    CHECK(fmt::format("{}", showing("2.*")) == " ---\n"
                                               "    |    \\|/\n"
                                               " ---     ---\n"
                                               "|        /|\\\n"
                                               " --- o\n"
                                               "[FUEL]");
}

TEST_CASE("the glass as SVG, with names escaped") {
    const std::string svg = sf::host::to_svg(showing("7"));
    size_t lit = 0;
    for (size_t at = 0; (at = svg.find("<path stroke=\"#1c2418\"", at + 1)) != std::string::npos;) {
        ++lit;
    }
    CHECK(lit == 3);
    CHECK_THAT(svg, SEGFRAME_CONTAINS("fill=\"#1c2418\">FUEL</text>"));
    CHECK_THAT(svg, SEGFRAME_CONTAINS(">&#60;b&#62;&#38;&#39;</text>"));
}

TEST_CASE("control characters and broken UTF-8 never reach the output") {
    CHECK(sf::detail::printable("a\x1B[2J\x7F\xC2\x9B\x9B\xE2\x80\xAE°\xF0\x9F\x94\x8B\xE2\x82") ==
          "a�[2J����°🔋��");
}

} // namespace format_test

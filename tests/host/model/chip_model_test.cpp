// The model must object to what a chip would not accept.
#include "support/chips.hpp"
#include "support/frames.hpp"
#include "support/test.hpp"

namespace chip_model_test {

using sf::level;
using sf::nanoseconds;

constexpr auto board = sf::settings<quarter::bu97540>{}.key_rows(1);
using panel = sf::panel<quarter::bu97540, sf::no_glass, board>;

/// A bus with a time for each rule, all at the ROHM minimum.
struct sloppy_bus {
    sf::host::wires& wires;
    uint32_t setup = 200; ///< and so the clock's low time, with `before_data`
    uint32_t before_data = 0;
    uint32_t high = 120;
    uint32_t before_enable = 120;
    uint32_t after_enable = 120;

    void send(uint8_t value) const {
        for (unsigned mask = 0x80; mask != 0; mask >>= 1) {
            wires.wait(nanoseconds{before_data});
            wires.data((value & mask) != 0 ? level::high : level::low);
            wires.wait(nanoseconds{setup});
            wires.clock(level::high);
            wires.wait(nanoseconds{high});
            wires.clock(level::low);
        }
    }

    bool write(uint8_t address, const uint8_t* data, size_t size) const {
        send(address);
        wires.wait(nanoseconds{before_enable});
        wires.chip_enable(level::high);
        wires.wait(nanoseconds{after_enable});
        std::for_each(data, data + size, [this](uint8_t each) { send(each); });
        wires.wait(nanoseconds{120});
        wires.chip_enable(level::low);
        return true;
    }
};

std::string complaints(sf::host::chip_model& chip) {
    return fmt::format("{}", fmt::join(chip.take_errors(), "; "));
}

TEST_CASE_METHOD(rig<panel>, "broken minimum times are reported") {
    sloppy_bus sloppy{wires()};
    std::string expected;
    SECTION("none") {}
    SECTION("clock high") {
        sloppy.high = 119;
        sloppy.setup = 300;
        sloppy.before_data = 10;
        expected = "timing: clock high is 119 ns, below the minimum of 120 ns";
    }
    SECTION("cycle") {
        sloppy.setup = 199;
        expected = "timing: clock cycle is 319 ns, below the minimum of 320 ns";
    }
    SECTION("data set-up") {
        sloppy.setup = 100;
        sloppy.before_data = 100;
        expected = "timing: data set-up is 100 ns, below the minimum of 120 ns";
    }
    SECTION("CE too soon") {
        sloppy.before_enable = 50;
        expected = "timing: clock to CE is 50 ns, below the minimum of 120 ns";
    }
    const panel::image image;
    sloppy.write(0xE2, image.frame<1>().payload(), 19);
    CHECK(complaints(chip()) == expected);
}

TEST_CASE_METHOD(rig<panel>, "the other times") {
    sloppy_bus hasty{wires(), 10, 0, 10, 120, 10};
    const panel::image image;
    hasty.write(0xE2, image.frame<1>().payload(), 19);
    const std::string found = complaints(chip());
    for (const char* rule : {"clock low is 10", "data hold is 10", "CE to clock is 20"}) {
        CHECK_THAT(found, SEGFRAME_CONTAINS(rule));
    }

    const uint8_t zeros[4]{};
    sloppy_bus{wires()}.write(0xC2, zeros, 4);
    CHECK(complaints(chip()) == "timing: clock low in a key read is 200 ns, below the minimum of 1600 ns; "
                                "keys were read without a request");

    hasty.write(0x82, zeros, 4); // for another chip
    CHECK(complaints(chip()).empty());
}

TEST_CASE("a frame of the wrong length or DD is ignored, and bad padding is reported") {
    rig<sf::panel<quarter::lc75805>> desk;
    byte_list payload(21);
    payload[0] = 0x80;
    const auto send = [&](size_t size, uint8_t last) {
        payload[size - 1] = last;
        desk.bus().write(0xE1, payload.data(), size);
        payload[size - 1] = 0;
        return complaints(desk.chip());
    };
    CHECK(send(19, 1) == "wrong length: 152 bits, expected 160 or 112");
    CHECK(send(21, 1) == "wrong length: 168 bits, expected 160 or 112");
    CHECK(send(14, 1) == "wrong length: 112 bits, expected 160");
    CHECK_THAT(send(20, 7), SEGFRAME_CONTAINS("unknown DD"));
    CHECK_FALSE(desk.lit({1, sf::common{1}}));
    payload[17] = 0x0C;
    CHECK(send(20, 1) == "non-zero padding: fixed bits are wrong at clock 141-142");
    CHECK(desk.lit({1, sf::common{1}}));
}

TEST_CASE("a reset loses the image until a refresh") {
    rig<sf::panel<sf::lc75824>> desk;
    const auto lit = [&desk] {
        int count = 0;
        for (int number = 1; number <= 204; ++number) {
            count += desk.chip().holds(sf::display_bit{number}) ? 1 : 0;
        }
        return count;
    };
    desk.chip().reset();
    CHECK(lit() > 50);
    desk.lcd.refresh();
    CHECK(lit() == 0);
    CHECK(desk.chip().showing());
}

TEST_CASE_METHOD(rig<panel>, "the key scan takes 9904 periods, and twice that when its two passes disagree") {
    chip().oscillator(sf::hertz{990'400});
    CHECK_THROWS(chip().oscillator(sf::hertz{0}));
    chip().press({6, 1});
    wires().wait(sf::milliseconds{9});
    uint32_t left = 1;
    SECTION("steady") {}
    SECTION("disturbed") {
        chip().press({6, 2});
        left = 11;
    }
    wires().wait(nanoseconds{left * 1'000'000 - 1});
    CHECK(wires().data_out() == level::high);
    wires().wait(nanoseconds{1});
    CHECK(wires().data_out() == level::low);
    wires().chip_enable(level::high);
    CHECK(wires().data_out() == level::high);
}

constexpr auto master =
    sf::settings<quarter::bu97540>{}.external_clock(sf::hertz{100'000}).pwm_rate(sf::hertz{200});
constexpr sf::settings<quarter::bu97540_pair> both{
    master, sf::settings<quarter::bu97540_slave>{}.pwm_rate(sf::hertz{200})};
using pair = sf::panel<quarter::bu97540_pair, sf::no_glass, both>;

TEST_CASE_METHOD(rig<pair>, "a slave runs on its master's clock, and goes to sleep first") {
    chip().oscillator(sf::hertz{100'000});
    CHECK(slave().pwm_rate().value == 195); // 100 kHz / 512
    CHECK(slave().frame_rate() == chip().frame_rate());
    CHECK(sf::settings<quarter::bu97540_pair>::slave_of(master).pwm_rate(sf::hertz{200}).pwm_rate().value ==
          195);
    lcd.sleep();
    SECTION("as the library sends it") { CHECK(flushed().asleep()); }
    SECTION("the other way round") {
        write_frame(bus(), lcd.image().frame<0>());
        CHECK(chip().take_errors() ==
              names{"the master went to sleep before its slave, which now has no clock"});
    }
}

TEST_CASE("an LC75854 leaves reset with its last frame, which the library sends last") {
    sf::host::bench<sf::panel<sf::lc75854>> desk;
    const sf::image<sf::lc75854> image;
    for (const size_t frame : {1U, 2U, 3U, 0U}) {
        write_frame(desk.bus(), image.frame(frame));
    }
    CHECK_FALSE(desk.chip().showing());
    write_frame(desk.bus(), image.frame<3>());
    CHECK(desk.chip().showing());

    recording_bus bus;
    sf::send(bus, image);
    CHECK(bus.take_directions() == std::vector{0, 1, 2, 3});
}

TEST_CASE("an LC75824 needs only its first frame") {
    sf::host::bench<sf::panel<sf::lc75824>> desk;
    desk.wires().inhibit(level::low);
    write_frame(desk.bus(), sf::image<sf::lc75824>{}.frame<0>());
    desk.wires().wait(sf::milliseconds{1});
    desk.wires().inhibit(level::high);
    CHECK(desk.chip().showing());
    CHECK(desk.chip().errors() == no_errors);
}

struct five_megahertz {
    static constexpr sf::bus_timing timing{sf::nanoseconds{100}, sf::nanoseconds{200}};
};

TEST_CASE_METHOD(rig<sf::panel<sf::lc75823>>, "an LC75823 takes 5 MHz, a short frame, and either last bit") {
    const uint8_t last_bits[] = {0x80, 0x19};
    sf::bit_bang_bus<five_megahertz, sf::host::wires>{wires()}.write(0x82, last_bits, 2);
    CHECK(chip().errors() == no_errors);
    CHECK((chip().holds(sf::display_bit{145}) && chip().holds(sf::display_bit{156}) &&
           !chip().holds(sf::display_bit{1})));
    STATIC_REQUIRE(sf::lc75823::timing.phase.value == 160);
}

TEST_CASE_METHOD(rig<panel>, "a cut-off frame can be latched as the frame that its last bits name") {
    constexpr sf::display_bit in_frame_1{130};
    const uint8_t ends_in_dd_01[] = {0x00, 0x01};
    bus().write(0xE2, ends_in_dd_01, 2);
    CHECK_FALSE(chip().holds(in_frame_1));
    CHECK(complaints(chip()) == "wrong length: 16 bits, expected 152");

    chip().latch_cut_off_frames();
    bus().write(0xE2, ends_in_dd_01, 2);
    CHECK(chip().holds(in_frame_1));
    CHECK_FALSE(chip().holds(sf::display_bit{1}));
    CHECK(complaints(chip()) == "wrong length: 16 bits, expected 152");
}

TEST_CASE_METHOD(rig<panel>, "a floating clock is an error only while CE is high") {
    wires().float_clock();
    lcd.refresh();
    CHECK(chip().errors() == no_errors);
    SECTION("it floats first") {
        wires().float_clock();
        wires().chip_enable(level::high);
    }
    SECTION("CE rises first") {
        wires().chip_enable(level::high);
        wires().float_clock();
    }
    CHECK(complaints(chip()) == "the clock line floats while CE is high");
}

} // namespace chip_model_test

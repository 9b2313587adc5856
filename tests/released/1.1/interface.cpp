// A program written against release 1.1, which uses each name and member that 1.1 added. It is built on that
// release too, and must print the same. The buses for STM32, Linux and the Pico are in the files beside it.
#include <segframe.h>

#include <array>

#include <segframe/chips/bu97540.hpp>
#include <segframe/chips/lc75824.hpp>
#include <segframe/chips/lc75826.hpp>
#include <segframe/chips/lc75847.hpp>
#include <segframe/chips/lc75874.hpp>
#include <segframe/chips/lc75883.hpp>
#include <segframe/host/artwork.hpp>
#include <segframe/host/host.hpp>

namespace sf = segframe;

template <class... Value> void say(const Value&... values) {
    (fmt::print("{} ", values), ...);
    fmt::print("\n");
}
template <class... Choice> void say_numbers(Choice... choices) { say(static_cast<unsigned>(choices)...); }
template <class... Type> constexpr bool exist = (sizeof(Type) + ...) != 0;

// Arduino's F() gives a pointer to a class of this name.
class __FlashStringHelper; // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

// Like Arduino's String.
struct own_string {
    static const char* c_str() { return "Ab"; }
};

template <class Layout>
constexpr bool take_layouts = exist<sf::lc75826_with<Layout>, sf::lc75874_with<Layout>,
                                    sf::lc75883_with<Layout>, sf::lc75847<sf::duty::third, Layout>>;

constexpr sf::chip_table make_table() {
    using namespace sf::fields;
    sf::chip_table made{"own", 0x45, sf::duty::half};
    made.fields = {sf::field_of<ct>(3).in_order(sf::bit_order::lsb_first), sf::field_of<dn>(1),
                   sf::field_of<sc>(1)};
    made.direction_bits = 1;
    made.pins = {sf::pins(1, 9)};
    made.claims = {sf::enabled_by<dn>(8, 9)};
    made.biases = {sf::bias::half};
    made.supply = {sf::millivolts{3000}, sf::millivolts{5000}};
    made.contrast =
        sf::contrast_table{6, 20, sf::millivolts{2000}, sf::millivolts{100}, sf::millivolts{4000}};
    made.stated = {sf::in_frames<ct>(1)};
    made.shortest_phase = sf::nanoseconds{100};
    made.leeway = sf::leeway::later_frames_optional;
    made.sent_in_order = true;
    made.doubtful_key_pin = 7;
    return made;
}
constexpr sf::chip_table own_table = make_table();

namespace figure {
using namespace sf::fields;
// CT is not in the frame that the table states, so this would be warned of without as_written.
struct own_frames
    : layout<frame<display_bits<1, 10>, ct, dn, sc, dd<0>>, frame<display_bits<11, 18>, zeros<7>, dd<1>>> {
    static constexpr bool as_written = true;
};
} // namespace figure
using own = sf::define_chip<own_table, figure::own_frames>;
constexpr auto own_board = sf::settings<own>{}.supply(sf::millivolts{5000}).contrast(sf::contrast_step{3});
constexpr auto without_last_pins = sf::settings<sf::lc75826>{}.raw(sf::fields::dn{}, "0");

constexpr auto glass = sf::glass_table(R"(
    // PIN  COM1  COM2  COM3  COM4  Remarks
    // 1    1D    1E    1G    1F    left
    // 2    P1    1C    1B    1A
    // 3    2D    2E    2G    2F
    // 4    P2    2C    2B    2A
    // 5    3D    3E    3G    3F
    // 6    P3    3C    3B    3A
    // 7    4D    4E    4G    4F
    // 8    COL1  4C    4B    4A
    // 9    MINUS HALF  __    none
    // 10   T1    T2    T3    T4
    // 11   T5    _     _     _     right
)")
                           .wired_from(10)
                           .read("P{n}", "{n}DP")
                           .read("COL1", "2COL")
                           .font(sf::default_font.glyph("µ", "BEFG"));
using chip = sf::bu97540<sf::duty::quarter>;
constexpr auto board = sf::settings<chip>{}.key_rows(2).pwm_port(1, sf::brightness::percent(40));
using panel = sf::panel<chip, glass, board>;
constexpr auto digits = panel::cells<1, 4>{};
constexpr auto minus = panel::icon("MINUS");
constexpr auto point_five = panel::icon("HALF");
constexpr auto steps =
    sf::bar(panel::icon("T1"), panel::icon("T2"), panel::icon("T3"), panel::icon("T4"), panel::icon("T5"));
constexpr auto days = sf::choice(panel::icon("T1"), panel::icon("T2"), panel::icon("T3"));
constexpr auto splash = panel::image{}.print(digits, "Err");
constexpr uint8_t pattern[40] = {0x12, 0x34, 0x56, 0x78, 0x9A, 0xBC, 0xDE, 0xF0};
constexpr auto lamp_test = panel::image{}.fill();
constexpr auto patterned = panel::image{}.assign(sf::packed_bits{pattern, sizeof pattern});

constexpr auto fourteen = sf::glass_table(R"(
    PIN  SEG  COM0  COM1  COM2  COM3
    1    4    1D    1E    1F    BELL
    2    3    1L    1K    1J    1I
    3    2    DP1   1C    1B    1A
    4    1    1M    1N    1G    1H
)")
                              .pin_column(2)
                              .wired_from(1)
                              .lettering(sf::lettering::vim878())
                              .as_written();
constexpr auto turned = fourteen.upside_down();
constexpr auto reflected = fourteen.mirrored();
constexpr auto probed = sf::glass_table("BIT NAME\nD6 1C\n1 BELL\nd7 1B").as_written();

struct printing_bus {
    static bool write(uint8_t address, const uint8_t* data, size_t size) {
        fmt::print("{:02X} {:02X}\n", address, fmt::join(data, data + size, " "));
        return true;
    }
};

// A port with send_block needs no transfer.
struct block_port {
    static void begin(sf::hertz fastest) { say(fastest.value); }
    static bool send_block(const uint8_t* data, size_t size) { return printing_bus::write(0, data, size); }
    static void end() {}
    static void chip_enable(sf::level wanted) { say_numbers(wanted); }
    static void wait(sf::nanoseconds /*time*/) {}
};

template <const sf::glass_table& Glass> void say_letter(char letter) {
    using small = sf::panel<sf::lc75824, Glass>;
    typename small::image image;
    const sf::status result = image.print(typename small::template cell<1>{}, letter);
    say(result, image.frame(0), small::where("BELL").pin.value, small::where("1B").common.value);
}

void chips_and_glasses() {
    say(sf::image<sf::lc75826>{}.fill(), sf::image<sf::lc75826, without_last_pins>{}.fill(),
        sf::image<sf::lc75847<sf::duty::quarter>>{}.fill(), sf::image<sf::lc75874>{}.fill(),
        sf::image<sf::lc75883>{}.fill(), sf::image<own, own_board>{}.fill());
    constexpr sf::contrast_table contrast = own_table.contrast;
    say(contrast.last_step, contrast.steps_in_supply, contrast.lowest_lcd.value, contrast.least_drop.value,
        contrast.lowest_supply.value, own_board.lcd_voltage().value, sf::most_glass_rules);
    constexpr sf::bus_timing timing = own_table.timing;
    say(timing.phase.value, timing.cycle.value, timing.read_low.value, own_table.supply.lowest.value,
        own_table.supply.highest.value, own_table.frame_dividers.later, own_table.keys.rows,
        own_table.keys.columns, own_table.ports.count, own_table.ports.first_pin,
        own_table.ports.in_use.later, own_table.pwm.steps, own_table.pwm.offset,
        own_table.pwm.dividers.later);
    say_numbers(sf::leeway::none, sf::leeway::short_frame, sf::cores::one, sf::cores::several);
    for (const char letter : {'K', 'R', '7'}) {
        say_letter<fourteen>(letter);
        say_letter<turned>(letter);
        say_letter<reflected>(letter);
    }
    say_letter<probed>('1');
}

void content() {
    sf::display<panel> lcd;
    const auto show = [&lcd](const auto& shown) {
        const sf::status result = lcd.print(digits, shown);
        say(result, lcd.image().frame(0));
    };
    const char unterminated[] = {'1', '2'};
    const volatile int reading = 42;
    show("12:34");
    show("5µ");
    show(unterminated);
    show(own_string{});
    show(reinterpret_cast<const __FlashStringHelper*>("Err"));
    show(reading);
    show(sf::rounded(123.456, sf::decimals{3}).fitted());
    show(sf::fixed(123456, sf::decimals{3}).fitted());
    show(sf::fixed(-125, sf::decimals{1}).sign(minus));
    show(sf::number(7).sign(minus));
    show(sf::fixed(215, sf::decimals{1}).half(point_five));
    show(sf::fixed(213, sf::decimals{1}).half(point_five));
    show(sf::fixed(-123, sf::decimals{3}).optional_zero());

    constexpr panel::field menu[] = {panel::cell<1>{}, panel::cells<2, 4>{}};
    for (const panel::field& field : menu) {
        lcd.clear(field);
        const sf::status result = lcd.print(field, 12);
        say(result, field.size(), field == menu[0], panel::can_show(field, 7), lcd.image().frame(0));
    }

    const auto light = [&lcd](const auto& target, auto value) {
        const sf::status result = lcd.set(target, value);
        say(result, lcd.image().frame(0));
    };
    enum class day : uint8_t { monday, tuesday };
    for (const int level : {-3, -1, 0, 2, 6}) {
        light(steps.pointer(), level);
        light(steps.from_centre(), level);
        light(days, level);
    }
    light(steps.pointer(), sf::share{1, 4});
    light(steps.from_centre(), sf::share{1, 4});
    light(days, day::tuesday);
}

void whole_frames() {
    printing_bus bus;
    sf::display<panel, printing_bus> lcd{bus};
    const auto flush_after = [&lcd](sf::status result) {
        say(result);
        lcd.flush();
    };
    bool segments[chip::display_bits] = {};
    std::array<bool, chip::display_bits> listed{};
    segments[40] = true;
    listed[41] = true;
    lcd.fill();
    lcd.begin();
    flush_after(lcd.assign(sf::packed_bits{pattern, sizeof pattern}));
    flush_after(lcd.assign(sf::packed_bits{pattern, sizeof pattern, sf::bit_order::lsb_first}));
    flush_after(lcd.assign(sf::packed_bits{pattern, 2}));
    flush_after(lcd.assign(segments));
    flush_after(lcd.assign(listed));
    lcd.show<splash>(panel::cells<1, 2>{});
    flush_after(lcd.frame_rate(sf::hertz{100}));
    flush_after(lcd.frame_rate(sf::hertz{1}));
    flush_after(lcd.pwm_rate(sf::hertz{200}));
    lcd.frame_rate<60>();
    lcd.pwm_rate<300>();
    lcd.flush();
    say(lamp_test, patterned, lamp_test != patterned);

    sf::display<panel> apart;
    sf::outbox<panel, sf::cores::several> shared;
    const sf::outbox<panel, sf::cores::one> local;
    apart.invalidate();
    apart.hand_over(shared);
    say(shared.unsent(), local.unsent());
    shared.failed();
    say(shared.unsent());

    using small = sf::panel<sf::lc75824>;
    block_port port;
    sf::spi_bus<small, block_port> spi{port};
    sf::display<small, decltype(spi)>{spi}.begin();
}

constexpr sf::key up = panel::key<6, 1>;
constexpr sf::key down = panel::key<6, 2>;
using both = sf::chord<up, down>;

void gestures() {
    sf::host::bench<panel> desk;
    using bus = decltype(desk)::bus_type;
    sf::display<panel, bus>{desk.bus()}.begin();
    sf::gesture_keypad<panel, bus, both> keys{desk.bus(), sf::key_options{}, sf::milliseconds{700}};
    const auto watch = [&](unsigned duration) {
        for (unsigned time = 0; time < duration; time += 10) {
            desk.wires().wait(sf::milliseconds{10});
            while (const auto event = keys.poll(desk.wires().now())) {
                say(static_cast<unsigned>(event.action), event.key.column, event.spent, event.is<both>());
            }
        }
    };
    desk.chip().press(up);
    watch(1000);
    desk.chip().release(up);
    watch(300);
    desk.chip().press(up);
    desk.chip().press(down);
    watch(300);
    keys.sleeps_with(sf::wake_rows{1});
    say_numbers(sf::gesture::none, sf::gesture::press, sf::gesture::release, sf::gesture::repeat,
                sf::gesture::long_press, sf::gesture::chord, keys.down(up));
}

void on_the_model() {
    sf::host::bench<panel> desk;
    sf::display<panel, decltype(desk)::bus_type> lcd{desk.bus()};
    lcd.print(digits, "1");
    lcd.begin();
    auto slave = sf::host::chip_model::of<sf::bu97540_slave<sf::duty::quarter>>();
    desk.chip().clock_slave(slave);
    say(desk.chip().frame_rate().value, desk.chip().pwm_rate().value, slave.frame_rate().value,
        desk.chip().take_flashes());

    const sf::host::artwork picture{
        R"(<svg><rect id="_1B"/><rect id="MINUS"/><rect id="HORN"/><script/></svg>)", desk.screen()};
    const std::string drawn = picture.draw(desk.screen());
    say(drawn.substr(0, 4), drawn.find("opacity") > drawn.find("MINUS"), picture.not_drawn().size(),
        picture.not_in_table(), picture.left_out());
    try {
        say(sf::host::artwork{"<html/>", desk.screen()}.left_out());
    } catch (const std::invalid_argument&) {
        say("not SVG");
    }
}

int main() {
    chips_and_glasses();
    content();
    whole_frames();
    gestures();
    on_the_model();
}

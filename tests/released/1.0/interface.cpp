// A program written against the first release, which uses each name that its reference lists. It is built on
// that release too, and must print the same.
#include <segframe/bus/arduino.hpp>
#include <segframe/bus/arduino_spi.hpp>
#include <segframe/chips/bu97520.hpp>
#include <segframe/chips/bu97540.hpp>
#include <segframe/chips/bu97550.hpp>
#include <segframe/chips/bu97601.hpp>
#include <segframe/chips/lc75805.hpp>
#include <segframe/chips/lc75823.hpp>
#include <segframe/chips/lc75824.hpp>
#include <segframe/chips/lc75853.hpp>
#include <segframe/chips/lc75854.hpp>
#include <segframe/host/host.hpp>

namespace sf = segframe;

template <class... Value> void say(const Value&... values) {
    (fmt::print("{} ", values), ...);
    fmt::print("\n");
}
template <class... Choice> void say_numbers(Choice... choices) { say(static_cast<unsigned>(choices)...); }
template <class... Type> constexpr bool exist = (sizeof(Type) + ...) != 0;

using chip = sf::bu97540<sf::duty::quarter>;
using pair = sf::bu97540_pair<sf::duty::quarter>;
using lamps = sf::lc75805<sf::duty::half>;
using follower = sf::bu97601<sf::duty::third, sf::placeholder_layout>;

namespace figure {
using namespace sf::fields;
struct frames : layout<frame<length<160>, display_bits<1, 156>, elements<dr, 1>, sc, bu, ones<1>>> {
    static constexpr sf::evidence evidence = sf::evidence::inferred;
};
static_assert(exist<ct, cu, dt, ep, fc, fl, k, km, lt, oc, p, pf, pg, s, ss, ssc, w<1, 2>, l<1>, all_w, all_l,
                    zeros<1>, dd<0, 1>, sf::control<'X'>>);
} // namespace figure

static_assert(
    exist<sf::bu97520<sf::duty::third, sf::placeholder_layout>, sf::pt6523, sf::sc75823, sf::lc75853,
          sf::bu97550<sf::duty::eighth, sf::placeholder_layout>, sf::lc75823_with<figure::frames>,
          sf::chip_pair<chip, sf::bu97540_slave<sf::duty::quarter>>, pair::master, pair::slave,
          sf::divider_table, sf::code_table<4>, sf::range<sf::hertz>, sf::field_size, sf::pin_run,
          sf::pin_claim, sf::arduino_pins, sf::arduino_inhibit, sf::arduino_spi_bus<chip>>);
template <class Layout>
constexpr bool take_layouts =
    exist<sf::lc75824_with<Layout>, sf::lc75853_with<Layout>, sf::lc75854_with<Layout>>;

constexpr sf::chip_table make_table() {
    using namespace sf::fields;
    sf::chip_table made{"own", 0x45, sf::duty::half};
    made.duty_bits = "1";
    made.fields = {sf::field_of<dt>(1),    sf::field_of<km>(1),      sf::field_of<p>(1),
                   sf::field_of<oc>(1),    sf::field_of<bu>(1),      sf::field_of<pf>(1),
                   sf::field_of<pg>(1, 1), sf::field_of<all_w>(2, 1)};
    made.code_order = sf::bit_order::lsb_first;
    made.direction_bits = 1;
    made.frame_bits = 24;
    made.most_display_bits = 14;
    made.pins = {sf::pins(1, 7), sf::pin_run{8, 8, sf::pin_role::common}};
    made.commons = sf::common_order::descending;
    made.claims = {sf::claimed_by<oc>(sf::pins(7, 7, sf::pin_role::clock))};
    made.biases = {sf::bias::half};
    made.frame_dividers.values = {512};
    made.typical_clock = sf::hertz{50'000};
    made.slowest_clock = sf::hertz{25'000};
    made.external_clock = {sf::hertz{10'000}, sf::hertz{90'000}};
    made.supply = {sf::millivolts{3000}, sf::millivolts{5000}};
    made.sleep_field = bu::id;
    made.keys = sf::key_table{2, 2};
    made.keys.field = km::id;
    made.keys.rows_in_use.values = {2, 1};
    made.keys.row_pins = sf::pins(3, 4);
    made.keys.column_pins = sf::pins(5, 6);
    made.keys.waking_rows.values = {2, 2};
    made.keys.scan_ticks = 800;
    made.ports = sf::port_table{1, 1, {{0, 1}, 1}};
    made.pwm = sf::pwm_table{4, 1, {{64, 32}, 32}};
    made.timing = sf::bus_timing{sf::nanoseconds{200}, sf::nanoseconds{400}, sf::nanoseconds{900}};
    made.start = sf::power_on::held_until_written;
    made.has_inhibit_pin = true;
    return made;
}
constexpr sf::chip_table own_table = make_table();
namespace figure {
using own_frames = layout<frame<display_bits<1, 14>, dt, km, p, oc, bu, pf, pg, w<1>, dd<1>>>;
}
using own = sf::define_chip<own_table, figure::own_frames>;
constexpr auto own_board = sf::settings<own>{}.pwm_port(1, sf::pwm_code{1});

constexpr auto board = sf::settings<chip>{}
                           .bias(sf::bias::half)
                           .inversion(sf::inversion::frame)
                           .frame_rate(sf::hertz{80})
                           .pwm_rate(sf::hertz{200})
                           .supply(sf::millivolts{5000})
                           .contrast(sf::contrast_step{6})
                           .key_rows(2)
                           .pwm_port(1, sf::brightness::percent(40))
                           .output_port(2, sf::level::high);
constexpr auto odd_board = sf::settings<chip>{}
                               .external_clock(sf::hertz{100'000})
                               .blank()
                               .sleep()
                               .sleep(sf::wake_rows{1})
                               .clock_slave()
                               .raw(sf::fields::w<2>{}, "000000011");
constexpr sf::settings<pair> both{board, sf::settings<pair>::slave_of(board).drive_commons()};
constexpr auto dimmed = sf::settings<lamps>{}
                            .dim(sf::led{3}, sf::led_channel{2})
                            .channel_duty(sf::led_channel{2}, sf::brightness{9});
constexpr auto following = sf::settings<follower>{}.external_pwm_port(2);
constexpr auto thrifty = sf::settings<sf::lc75824>{}.low_current();

constexpr auto glass = sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    1    1D    1E    1G    1F
    2    1P    1C    1B    1A
    3    2D    2E    2G    2F
    4    2COL  2C    2B    2A
    5    3D    3E    3G    3F
    6    3DP   3C    3B    3A
    7    4D    4E    4G    4F
    8    FUEL  4C    4B    4A
    9    LOW   HIGH  -     -
)")
                           .wired_to({1, sf::slave_pin(2)})
                           .wired_from(10)
                           .lettering(sf::lettering::standard().letter('P', sf::stroke::point))
                           .font(sf::default_font.glyph('7', "ABCF", "ABC", "BC"));
using panel = sf::panel<chip, glass, board>;
constexpr auto digits = panel::cells<1, 4>{};
constexpr auto fuel = panel::icon("FUEL");
constexpr auto gauge = sf::bar(panel::icon("LOW"), panel::icon("HIGH"));
constexpr sf::image<chip, board> splash = panel::image{}.clear().clear(digits).print(digits, "HI").set(fuel);

// Another glass on the same chip and settings shares the image type.
constexpr auto spare_glass = sf::glass_table("PIN COM1\nS30 SPARE");
static_assert(std::is_same_v<sf::panel<chip, spare_glass, board>::image, panel::image>);

struct printing_bus {
    int write(uint8_t address, const uint8_t* data, size_t size) {
        fmt::print("{:02X} {:02X}\n", address, fmt::join(data, data + size, " "));
        return 1;
    }
};

struct printing_port {
    void begin(sf::hertz fastest) { say(fastest.value); }
    bool transfer(uint8_t& value) { return say(value), true; }
    void end() {}
    void chip_enable(sf::level wanted) { say_numbers(wanted); }
    void inhibit(sf::level wanted) { say_numbers(wanted); }
    void wait(sf::nanoseconds /*time*/) {}
    sf::level data_out() { return sf::level::low; }
};

void values() {
    using sf::status;
    say_numbers(status::ok, status::overflow, status::not_showable, status::out_of_range, status::bus_error,
                status::busy, status::no_request, status::bad_key_data);
    say(sf::duty::static_drive, sf::duty::fifth, sf::duty::seventh, sf::bias::full, sf::bias::third,
        sf::bias::quarter, sf::evidence::documented, sf::evidence::placeholder, sf::evidence::user_supplied);
    say_numbers(sf::pin_role::absent, sf::pin_role::segment, sf::pin_role::unbonded, sf::pin_role::key,
                sf::pin_role::port, sf::pin_role::sync, sf::pin_role::pwm_input, sf::port_mode::unused,
                sf::port_mode::general_purpose, sf::port_mode::pwm, sf::port_mode::external_pwm,
                sf::inversion::line, sf::power_on::undefined, sf::power_on::blank,
                sf::common_order::ascending, sf::align::left, sf::key_action::none, sf::key_action::press,
                sf::key_action::release, sf::key_action::repeat, sf::key_method::timer,
                sf::ghost_keys::accept);
    using sf::stroke;
    say_numbers(stroke::a, stroke::a1, stroke::a2, stroke::b, stroke::c, stroke::d, stroke::d1, stroke::d2,
                stroke::e, stroke::f, stroke::g, stroke::g1, stroke::g2, stroke::h, stroke::j, stroke::k,
                stroke::l, stroke::m, stroke::n, stroke::colon, stroke::none, stroke::unknown,
                sf::strokes("AG1.:") & stroke::g, sf::lettering::st()['Q']);
    const sf::problem found = board.key_rows(9).verdict();
    say(static_cast<bool>(found), found.cause == sf::fault::key_rows_range, found.place[0],
        static_cast<bool>(sf::check_panel(glass, board)),
        static_cast<bool>(sf::check_layout<figure::frames>(own_table)), static_cast<bool>(both.verdict()));
    say(chip::duty, chip::evidence, chip::commons, pair::display_bits, chip::timing.phase.value,
        chip::bit_of({3, sf::common{2}}).value, board.bias(), board.frame_rate().value,
        board.pwm_rate().value, board.key_rows(), board.lcd_voltage().value, sf::brightness::off().value,
        sf::brightness::full().value);
    say_numbers(board.mode_of(1), board.role_of(2), sf::most_glass_bytes, sf::most_glass_segments);
    say(panel::has("3A"), panel::where("FUEL").pin.value, panel::can_show(panel::cell<1>{}, 'W'),
        panel::segment_count, panel::cell_count, panel::icon_count, panel::frame_count, digits.size,
        panel::timing.cycle.value, panel::chip::commons, exist<sf::font>);
    say(sf::image<chip, odd_board>{}, sf::image<pair, both>{}, sf::image<sf::lc75824, thrifty>{},
        sf::image<own, own_board>{}, sf::image<sf::lc75854>{},
        sf::image<lamps, dimmed>{}.set(sf::led{3}).set(sf::led_channel{1}, sf::pwm_code{5}),
        sf::image<follower, following>{}.set(sf::port{1}, sf::external_pwm{}));
}

void drawing() {
    printing_bus bus;
    sf::display<panel, printing_bus> lcd{bus};
    const auto show = [&lcd](const auto& content) {
        const sf::status result = lcd.print(digits, content);
        say(result, lcd.image().frame(0));
    };
    sf::scroller banner{"HELLO", sf::milliseconds{300}};
    sf::blinker blink{sf::milliseconds{500}};
    banner.restart(sf::milliseconds{0});
    blink.restart(sf::milliseconds{0});
    show("1.2");
    show(std::string{"21"} + sf::degree_sign);
    show(std::string_view{"12345"});
    show(-42LL);
    show(sf::number(7).zero_padded());
    show(sf::fixed(125, sf::decimals{1}).align(sf::align::right));
    show(sf::rounded(9.96, sf::decimals{1}));
    show(sf::hex(0xBEEF));
    show(sf::clock_time{9, 5}.zero_padded().colon(true));
    show(sf::clock_time{9, 5, 60});
    show(sf::text{"HiWay", 3}.align(sf::align::centre).clipped());
    show(sf::stroke::a | sf::stroke::d);
    show(banner.at(sf::milliseconds{700}));
    show(blink.show(42, sf::milliseconds{100}));
    lcd.set(fuel, blink.lit(sf::milliseconds{0}));
    lcd.set(gauge, sf::share{1, 2});
    lcd.set(gauge, 2);
    lcd.set(sf::segment{40, sf::common{1}});
    lcd.set(sf::display_bit{200}, true);
    lcd.set(panel::port<1>{}, sf::pwm_code{7});
    lcd.set(sf::port{2}, sf::level::low);
    lcd.contrast(sf::contrast_step{7});
    lcd.blank();
    lcd.sleep(sf::wake_rows{2});
    say(lcd.lit(fuel), lcd.pending(), lcd.begin());
    lcd.blank(false);
    lcd.sleep();
    lcd.wake();
    lcd.clear(digits);
    lcd.flush();
    lcd.show(splash);
    lcd.refresh_next();
    lcd.clear();
    lcd.show<splash>();
    lcd.refresh();
    sf::send(bus, splash);
    sf::send<splash>(bus);
    const sf::frame_view frame = splash.frame<1>();
    say(frame[1], frame.size(), frame.end() - frame.begin(), frame.address(), *frame.payload(),
        frame.payload_size(), frame.equals({1, 2}), frame == splash.frame(1), splash == lcd.image(),
        splash.frame_count);

    sf::display<panel, sf::no_bus> apart;
    sf::outbox<panel> box;
    apart.invalidate();
    apart.hand_over(box);
    box.sent();
    say(box.busy(), box.front());
    box.failed();
    apart.hand_over(box);
    say(box.busy(), box.front());

    using sanyo = sf::panel<sf::lc75823, sf::no_glass>;
    printing_port port;
    sf::spi_bus<sf::shared_by<panel, sanyo>, printing_port, sf::clock_idle::high, sf::bit_order::lsb_first>
        spi{port};
    sf::display<sanyo, decltype(spi)>{spi}.begin(port);
    uint8_t byte = 0;
    say(spi.key_request(), spi.read(0xC2, &byte, 1), spi.idle == sf::clock_idle::high);
}

void on_the_model() {
    sf::host::bench<panel, sf::clock_idle::high> desk;
    using bus = decltype(desk)::bus_type;
    sf::display<panel, bus> lcd{desk.bus()};
    sf::host::print(lcd, digits, "{:5.1f}", 21.5);
    lcd.begin();
    const sf::host::screen shown = desk.screen();
    say(shown, shown.text(), shown.text(digits), shown.shows(digits, " 21.5"), shown.icons(),
        shown.dark_icons(), shown.lit("FUEL"), shown.cells(), static_cast<unsigned>(shown.strokes(2)),
        shown == sf::host::screen_of<panel>(lcd.image()), sf::host::to_svg(shown).substr(0, 4),
        sf::host::to_string(sf::status::ok), desk.lit({13, sf::common{3}}));
    sf::host::chip_model& model = desk.chip();
    const sf::host::output light = model.at(sf::port{1});
    say(model.showing(), model.asleep(), model.contrast().value, model.lit({13, sf::common{3}}),
        model.holds(sf::display_bit{5}), light.on, light.steps, light.off(), light.full(),
        model.first_period(1), model.at(sf::led{1}), model.frames_taken(), model.errors(),
        model.take_errors());
    say_numbers(model.role_of(1), model.mode_of(2));

    sf::keypad<panel, bus> keys{
        desk.bus(),
        {sf::key_method::interrupt, sf::ghost_keys::reject, sf::milliseconds{9}, sf::milliseconds{9}}};
    model.remove_diodes();
    model.oscillator(sf::hertz{500'000});
    model.pwm_input(light);
    model.press(panel::key<6, 1>);
    desk.wires().wait(keys.wait);
    keys.notify();
    const sf::key_event event = keys.poll(desk.wires().now());
    say(static_cast<bool>(event), event.key.row, event.key.column, keys.down(sf::key{6, 1}), keys.asleep(),
        keys.health(), keys.wait.value);
    desk.wires().wait(keys.wait);
    sf::key_state<panel> state;
    const sf::status read = sf::read_keys(desk.bus(), state);
    say(read, state.down({6, 1}), state.any(), state.asleep());
    model.release({6, 1});
    model.reset();
    auto other = sf::host::chip_model::of<sf::lc75823>();
    desk.wires().connect(other);
    desk.wires().inhibit(sf::level::low);
    desk.wires().stick_data_out(sf::level::low);
    say(sf::host::bench<sf::panel<pair>>{}.slave().showing());
}

int main() {
    values();
    drawing();
    on_the_model();
}

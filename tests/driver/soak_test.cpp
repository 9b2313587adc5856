// Everything at once, with faults, against a reference that knows nothing of frames.
#include <map>

#include "support/chips.hpp"
#include "support/test.hpp"

namespace soak_test {

using sf::status;
using sf::host::output;

constexpr int operations_per_chip = 12'000;

constexpr auto unwired = sf::glass_table(R"(
    PIN   1   2   3    4   5   6    7   8   9
    COM1  1A  1D  1G   2A  2D  2G   3A  3D  3G
    COM2  1B  1E  1DP  2B  2E  2DP  3B  3E  MIST
    COM3  1C  1F  HEAT 2C  2F  FAN  3C  3F  -
)");
constexpr auto on_one_chip = unwired.wired_to({9, 10, 11, 13, 14, 15, 21, 17, 16});
constexpr auto spread_out = unwired.wired_to({9, 10, 11, 24, 25, 26, 35, 18, 33});
constexpr auto on_two_chips =
    unwired.wired_to({9, 10, 11, 49, 72, sf::slave_pin(1), sf::slave_pin(2), sf::slave_pin(73), 33});

template <class Chip> constexpr auto rohm = sf::settings<Chip>{}.key_rows(4).pwm_port(1).output_port(3);
template <class Chip> constexpr auto sanyo = sf::settings<Chip>{}.key_rows(4).output_port(3);
constexpr auto ports_only = sf::settings<sf::lc75824>{}.output_port(3);
constexpr sf::settings<quarter::bu97540_pair> paired{rohm<quarter::bu97540>};

using fifth = sf::bu97540<sf::duty::fifth>;
using eighth = sf::bu97550<sf::duty::eighth, sf::placeholder_layout>;

using on_bu97540 = sf::panel<fifth, spread_out, rohm<fifth>>;
using on_bu97540_pair = sf::panel<quarter::bu97540_pair, on_two_chips, paired>;
using on_bu97520 = sf::panel<quarter::bu97520, spread_out, rohm<quarter::bu97520>>;
using on_bu97550 = sf::panel<eighth, spread_out, rohm<eighth>>;
using on_bu97601 = sf::panel<quarter::bu97601, on_one_chip, rohm<quarter::bu97601>>;
using on_lc75805 = sf::panel<sf::lc75805<sf::duty::third>, spread_out>;
using on_lc75823 = sf::panel<sf::lc75823, spread_out>;
using on_lc75824 = sf::panel<sf::lc75824, spread_out, ports_only>;
constexpr auto ports_on_lc75847 = sf::settings<quarter::lc75847>{}.output_port(3);
using on_lc75847 = sf::panel<quarter::lc75847, spread_out, ports_on_lc75847>;
using on_lc75853 = sf::panel<sf::lc75853, spread_out, sanyo<sf::lc75853>>;
using on_lc75854 = sf::panel<sf::lc75854, spread_out, sanyo<sf::lc75854>>;

struct port_state {
    output signal;
    bool pwm = false;
};

struct reference {
    std::string text = "   ";
    std::map<std::string, bool> icons;
    bool loose_segment = false;
    std::array<port_state, 4> ports{};
    std::array<bool, 49> leds{};
    std::array<unsigned, 49> channels{};
    std::array<unsigned, 8> channel_codes{};
    unsigned contrast = 0;
    bool blank = false;
    bool asleep = false;
};

template <class Bus> struct unreliable_bus {
    Bus& real;
    dice& random;
    bool& upset;     ///< set when the chip has gone wrong, and the program was not told
    int cut_off = 0; ///< counts the cut-off frames that were reported

    bool write(uint8_t address, const uint8_t* data, size_t size) {
        switch (random.below(60)) {
        case 0: return false;
        case 1:
        case 2:
            real.write(address, data, random.below(size));
            ++cut_off;
            return false;
        case 3:
            real.write(address, data, random.below(size));
            upset = true;
            return true;
        default: return real.write(address, data, size);
        }
    }
};

template <class Panel> class soak {
  public:
    void run() {
        desk_.chip().latch_cut_off_frames();
        if constexpr (Panel::plan::chips.members.size == 2) {
            desk_.slave().latch_cut_off_frames();
        }
        lcd_.begin();
        desk_.chip().take_errors();
        for (int operation = 0; operation < operations_per_chip; ++operation) {
            const unsigned choice = random_.below(100);
            if (choice < 35) {
                draw();
            } else if (choice < 60) {
                change_outputs();
            } else if (choice < 70) {
                change_power();
            } else if (choice < 72) {
                press_a_key();
            } else if (choice < 74) {
                reset();
            } else {
                send();
            }
        }
        CHECK(comparisons_ > operations_per_chip / 8);
        CHECK(bus_.cut_off > operations_per_chip / 400);
    }

  private:
    static constexpr const sf::chip_table& table = Panel::plan::chips.table();
    static constexpr sf::segment loose{12, sf::common{2}};
    static constexpr typename Panel::template cells<1, 3> field{};

    template <class Field> static constexpr bool has = sf::detail::has_control(table, Field::id);

    static void expect(status result, bool valid) {
        REQUIRE(result == (valid ? status::ok : status::out_of_range));
    }

    void draw() {
        const int value = static_cast<int>(random_.below(1300)) - 150;
        const bool fits = value >= -99 && value <= 999;
        const bool lit = random_.coin();
        static constexpr std::array icons{Panel::icon("FAN"), Panel::icon("HEAT"), Panel::icon("MIST")};
        const unsigned icon = random_.below(3);
        switch (random_.below(10)) {
        case 0:
            lcd_.clear();
            expected_.text = "   ";
            expected_.icons.clear();
            expected_.loose_segment = false;
            break;
        case 1: expect(lcd_.set(loose, expected_.loose_segment = lit), true); break;
        case 2: expect(lcd_.set(sf::segment{107 + icon, sf::common{1}}), false); break;
        case 3:
        case 4:
            lcd_.set(icons[icon], lit);
            expected_.icons[std::array{"FAN", "HEAT", "MIST"}[icon]] = lit;
            break;
        case 5:
        case 6:
            REQUIRE((lcd_.print(field, sf::fixed(value, sf::decimals{1})) == status::ok) == fits);
            expected_.text = fits ? fmt::format("{:4.1f}", value / 10.0) : "---";
            break;
        default:
            REQUIRE((lcd_.print(field, value) == status::ok) == fits);
            expected_.text = fits ? fmt::format("{:3}", value) : "---";
        }
    }

    void change_outputs() {
        if constexpr (table.ports.count != 0) {
            change_port(random_.below(5));
        }
        if constexpr (has<sf::fields::lt>) {
            change_led(random_.coin() ? random_.below(4) : random_.below(50), random_.below(9),
                       random_.below(135));
        }
    }

    void change_port(unsigned number) {
        const bool exists = number >= 1 && number <= 3;
        if constexpr (has<sf::fields::all_w>) {
            if (const unsigned code = random_.below(400); code < 270) {
                const bool valid = exists && code + table.pwm.offset <= 256;
                expect(lcd_.set(sf::port{number}, sf::pwm_code{code}), valid);
                expected_.ports[valid ? number : 0] = {{code + table.pwm.offset, 256}, true};
                return;
            }
        }
        const bool high = random_.coin();
        expect(lcd_.set(sf::port{number}, high), exists);
        expected_.ports[exists ? number : 0] = {{high ? 1U : 0U}, false};
    }

    void change_led(unsigned number, unsigned channel, unsigned code) {
        const bool exists = number >= 1 && number <= 48;
        const bool lit = random_.coin();
        expect(lcd_.set(sf::led{number}, lit), exists);
        expected_.leds[exists ? number : 0] = lit;
        expect(lcd_.set(sf::led{number}, sf::led_channel{channel}), exists && channel <= 7);
        expected_.channels[exists && channel <= 7 ? number : 0] = channel;
        const bool valid = channel >= 1 && channel <= 7 && code <= 127;
        expect(lcd_.set(sf::led_channel{channel}, sf::pwm_code{code}), valid);
        expected_.channel_codes[valid ? channel : 0] = code;
    }

    void change_power() {
        lcd_.blank(expected_.blank = random_.below(6) == 0);
        expected_.asleep = random_.below(6) == 0;
        expected_.asleep ? lcd_.sleep() : lcd_.wake();
        if constexpr (has<sf::fields::ct>) {
            const unsigned step = random_.below(18);
            const unsigned last = table.address == 0x85 ? 6 : 15;
            expect(lcd_.contrast(sf::contrast_step{step}), step <= last);
            expected_.contrast = step <= last ? step : expected_.contrast;
        }
    }

    void press_a_key() {
        if constexpr (table.keys.rows != 0) {
            while (upset_ || unsent()) {
                send();
            }
            sf::keypad<Panel, typename sf::host::bench<Panel>::bus_type> keys{desk_.bus()};
            const sf::key pressed{static_cast<uint8_t>(table.keys.rows - random_.below(4)),
                                  static_cast<uint8_t>(1 + random_.below(table.keys.columns))};
            for (const sf::key_action action : {sf::key_action::press, sf::key_action::release}) {
                action == sf::key_action::press ? desk_.chip().press(pressed) : desk_.chip().release(pressed);
                std::vector<sf::key_event> events;
                for (int step = 0; step < 20; ++step) {
                    desk_.wires().wait(sf::milliseconds{10});
                    while (const sf::key_event event = keys.poll(desk_.wires().now())) {
                        events.push_back(event);
                    }
                }
                REQUIRE((events.size() == 1 && events[0].action == action && events[0].key == pressed));
                REQUIRE(keys.asleep() == expected_.asleep);
            }
        }
    }

    void reset() {
        if constexpr (Panel::plan::chips.members.size == 2) {
            (random_.coin() ? desk_.chip() : desk_.slave()).reset();
        } else {
            desk_.chip().reset();
        }
        upset_ = true;
    }

    bool unsent() const { return lcd_.pending() || box_.unsent(); }

    status hand_over() {
        for (lcd_.hand_over(box_); box_.busy();) {
            const sf::frame_view frame = box_.front();
            bus_.write(frame.address(), frame.payload(), frame.payload_size()) ? box_.sent() : box_.failed();
        }
        return box_.unsent() ? status::bus_error : status::ok;
    }

    status send_everything() {
        if (box_.unsent() || random_.below(3) == 0) {
            lcd_.invalidate();
            return hand_over();
        }
        if (random_.coin()) {
            return lcd_.refresh();
        }
        status result = status::ok;
        for (size_t step = 0; step < Panel::frame_count; ++step) {
            result = lcd_.refresh_next();
        }
        return result;
    }

    /// A failure that was reported must be mended by this alone.
    status send_changes() { return box_.unsent() || random_.below(3) == 0 ? hand_over() : lcd_.flush(); }

    void send() {
        const bool settled = settled_ && !upset_;
        const int cut_off_before = bus_.cut_off;
        if (upset_) {
            desk_.chip().take_errors();
        }
        const status result = std::exchange(upset_, false) ? send_everything() : send_changes();
        REQUIRE(unsent() == (result != status::ok));
        const names errors = desk_.chip().take_errors();
        if (!upset_ && bus_.cut_off == cut_off_before) {
            REQUIRE(errors == no_errors);
        }
        // After a fault, the chip starts from settings that nobody asked for.
        const names flashes = desk_.chip().take_flashes();
        settled_ = !upset_ && result == status::ok;
        if (settled && settled_) {
            REQUIRE(flashes == no_errors);
        }
        if (settled_) {
            compare();
        }
    }

    void compare() {
        ++comparisons_;
        const bool showing = !expected_.blank && !expected_.asleep;
        const sf::host::screen shown = desk_.screen();
        const sf::host::chip_model& chip = desk_.chip();
        REQUIRE(shown.text() == (showing ? expected_.text : "   "));
        bool alike = desk_.lit(loose) == (showing && expected_.loose_segment) &&
                     chip.contrast().value == expected_.contrast;
        for (const char* icon : {"FAN", "HEAT", "MIST"}) {
            alike = alike && shown.lit(icon) == (showing && expected_.icons[icon]);
        }
        for (unsigned number = 1; number <= 3; ++number) {
            const port_state& wanted = expected_.ports[number];
            alike = alike &&
                    chip.at(sf::port{number}) == (wanted.pwm && expected_.asleep ? output{} : wanted.signal);
        }
        for (unsigned number = 1; has<sf::fields::lt> && number <= 48; ++number) {
            const unsigned channel = expected_.channels[number];
            const output dimmed =
                channel == 0 ? output{1} : output{expected_.channel_codes[channel] + 1, 128};
            alike = alike && chip.at(sf::led{number}) ==
                                 (expected_.leds[number] && !expected_.asleep ? dimmed : output{});
        }
        REQUIRE(alike);
    }

    dice random_{table.address * 1000U + Panel::plan::size};
    sf::host::bench<Panel> desk_;
    bool upset_ = false;
    bool settled_ = false;
    unreliable_bus<typename sf::host::bench<Panel>::bus_type> bus_{desk_.bus(), random_, upset_};
    sf::display<Panel, decltype(bus_)> lcd_{bus_};
    sf::outbox<Panel> box_;
    reference expected_;
    int comparisons_ = 0;
};

TEMPLATE_TEST_CASE("soak", "", on_bu97540, on_bu97540_pair, on_bu97520, on_bu97550, on_bu97601, on_lc75805,
                   on_lc75823, on_lc75824, on_lc75847, on_lc75853, on_lc75854) {
    soak<TestType>{}.run();
}

} // namespace soak_test

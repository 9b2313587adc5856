// A climate panel: a set point that two keys change, a fan bar, and a backlight that dims when left alone.
// `climate` is the firmware; `main` plays a user against the model.
#include <segframe/chips/bu97540.hpp>
#include <segframe/host/host.hpp>

namespace sf = segframe;

namespace {

using chip = sf::bu97540<sf::duty::quarter>;
constexpr auto board =
    sf::settings<chip>{}.frame_rate(sf::hertz{80}).key_rows(1).pwm_port(1).pwm_rate(sf::hertz{400});

constexpr auto glass = sf::glass_table(R"(
    PIN  COM1  COM2  COM3  COM4
    S10  1D    1E    1G    1F
    S11  -     1C    1B    1A
    S12  2D    2E    2G    2F
    S13  2DP   2C    2B    2A
    S14  3D    3E    3G    3F
    S15  [°C]  3C    3B    3A
    S16  FAN1  FAN2  FAN3  -
)");

using panel = sf::panel<chip, glass, board>;
constexpr auto set_point = panel::cells<1, 3>{};
constexpr auto celsius = panel::icon("°C");
constexpr auto fan = sf::bar(panel::icon("FAN1"), panel::icon("FAN2"), panel::icon("FAN3"));
constexpr auto backlight = panel::port<1>{};
constexpr sf::key warmer = panel::key<6, 1>;
constexpr sf::key cooler = panel::key<6, 2>;
constexpr sf::key fan_speed = panel::key<6, 3>;

constexpr sf::milliseconds idle_after{5000};
constexpr sf::milliseconds refresh_period{250};

// The set point, in tenths of a degree.
constexpr int coolest = 160;
constexpr int warmest = 300;
constexpr int half_degree = 5;

template <class Bus> class climate {
  public:
    explicit climate(Bus& bus) : lcd_{bus}, keys_{bus} {}

    /// Call it from the main loop. It draws everything each time: only what changed is sent.
    void step(sf::milliseconds now) {
        while (const sf::key_event event = keys_.poll(now)) {
            if (event.action != sf::key_action::release) {
                on_key(event.key);
            }
            last_touch_ = now;
        }
        const bool idle = now.value - last_touch_.value > idle_after.value;
        lcd_.print(set_point, sf::fixed(tenths_, sf::decimals{1}));
        lcd_.set(celsius);
        lcd_.set(fan, fan_level_);
        lcd_.set(backlight, sf::brightness::percent(idle ? 10 : 100));

        // Send the frames again in turn, so that a chip that has lost them recovers within a second.
        if (now.value - last_refresh_.value >= refresh_period.value) {
            last_refresh_ = now;
            lcd_.refresh_next();
        } else {
            lcd_.flush();
        }
    }

  private:
    void on_key(sf::key pressed) {
        if (pressed == warmer && tenths_ < warmest) {
            tenths_ += half_degree;
        }
        if (pressed == cooler && tenths_ > coolest) {
            tenths_ -= half_degree;
        }
        if (pressed == fan_speed) {
            fan_level_ = fan_level_ == fan.size ? 0 : fan_level_ + 1;
        }
    }

    sf::display<panel, Bus> lcd_;
    sf::keypad<panel, Bus> keys_;
    sf::milliseconds last_touch_;
    sf::milliseconds last_refresh_;
    int tenths_ = 210;
    size_t fan_level_ = 1;
};

} // namespace

int main() {
    sf::host::bench<panel> desk;
    climate firmware{desk.bus()};
    const auto run = [&](int milliseconds) {
        for (; milliseconds > 0; milliseconds -= 10) {
            firmware.step(desk.wires().now());
            desk.wires().wait(sf::milliseconds{10});
        }
    };
    const auto hold = [&](sf::key which, int milliseconds) {
        desk.chip().press(which);
        run(milliseconds);
        desk.chip().release(which);
        run(200);
    };
    const auto show = [&](const char* title) {
        fmt::print("{}: {}, backlight {}\n{}\n\n", title, desk.screen().text(), desk.chip().at(sf::port{1}),
                   desk.screen());
    };

    run(100);
    show("Power on");
    hold(warmer, 100);
    hold(fan_speed, 100);
    show("Warmer, more fan");
    hold(cooler, 1000);
    show("Cooler, held");
    desk.chip().reset();
    run(6000);
    show("After a brown-out and six idle seconds");
    return desk.chip().errors().empty() ? 0 : 1;
}

// A thermostat: half degrees, a minus icon, weekdays, a setting that blinks, a long press and a key lock.
// `thermostat` is the firmware; `main` plays a user against the model.
#include <segframe/chips/bu97540.hpp>
#include <segframe/host/host.hpp>

namespace sf = segframe;

namespace {

using chip = sf::bu97540<sf::duty::quarter>;
constexpr auto board = sf::settings<chip>{}.frame_rate(sf::hertz{80}).key_rows(1);

constexpr auto glass = sf::glass_table(R"(
    PIN  COM1   COM2   COM3   COM4
    S1   1D     1E     1G     1F
    S2   MINUS  1C     1B     1A
    S3   2D     2E     2G     2F
    S4   [.5]   2C     2B     2A
    S5   3D     3E     3G     3F
    S6   3DP    3C     3B     3A
    S7   4D     4E     4G     4F
    S8   4DP    4C     4B     4A
    S9   5D     5E     5G     5F
    S10  LOCK   5C     5B     5A
    S11  MON    TUE    WED    THU
    S12  FRI    SAT    SUN    LEVEL
    S13  COLD2  COLD1  WARM1  WARM2
)");

using panel = sf::panel<chip, glass, board>;
constexpr auto degrees = panel::cells<1, 2>{};
constexpr auto energy = panel::cells<3, 5>{};
constexpr auto minus = panel::icon("MINUS");
constexpr auto point_five = panel::icon(".5");
constexpr auto padlock = panel::icon("LOCK");
constexpr auto weekday =
    sf::choice(panel::icon("MON"), panel::icon("TUE"), panel::icon("WED"), panel::icon("THU"),
               panel::icon("FRI"), panel::icon("SAT"), panel::icon("SUN"));
constexpr auto deviation = sf::bar(panel::icon("COLD2"), panel::icon("COLD1"), panel::icon("LEVEL"),
                                   panel::icon("WARM1"), panel::icon("WARM2"))
                               .from_centre();
constexpr auto setting = panel::image{}.print(energy, "SEt");

constexpr sf::key warmer = panel::key<6, 1>;
constexpr sf::key cooler = panel::key<6, 2>;
constexpr sf::key enter = panel::key<6, 3>;
using lock_keys = sf::chord<warmer, cooler>;

constexpr int half_degree = 5; // temperatures are in tenths of a degree

struct readings {
    volatile int tenths = 215; // an interrupt handler writes these two
    volatile uint32_t watt_hours = 1234;
    int day = 2;
};

template <class Bus> class thermostat {
  public:
    explicit thermostat(Bus& bus) : lcd_{bus}, keys_{bus} {}

    /// Call it from the main loop. It draws everything each time: only what changed is sent.
    void step(sf::milliseconds now, const readings& room) {
        while (const auto event = keys_.poll(now)) {
            if (event.template is<lock_keys>()) {
                locked_ = !locked_;
            } else if (!locked_) {
                on_key(event, now);
            }
        }
        draw(now, room);
        lcd_.flush();
    }

  private:
    template <class Event> void on_key(const Event& event, sf::milliseconds now) {
        if (event.action == sf::gesture::long_press && event.key == enter) {
            editing_ = !editing_;
            blink_.restart(now);
        }
        // A release is `spent` if its press was already used, as a long press or in a chord.
        const bool is_tap = event.action == sf::gesture::release && !event.spent;
        if (editing_ && is_tap && event.key == warmer) {
            wanted_ += half_degree;
        }
        if (editing_ && is_tap && event.key == cooler) {
            wanted_ -= half_degree;
        }
    }
    static auto in_halves(int tenths) {
        return sf::fixed(tenths, sf::decimals{1}).half(point_five).sign(minus);
    }

    void draw(sf::milliseconds now, const readings& room) {
        const int tenths = room.tenths;
        if (editing_) {
            lcd_.print(degrees, blink_.show(in_halves(wanted_), now));
            lcd_.template show<setting>(energy);
        } else {
            lcd_.print(degrees, in_halves(tenths));
            lcd_.print(energy, sf::fixed(room.watt_hours, sf::decimals{3}).fitted());
        }
        lcd_.set(weekday, room.day);
        lcd_.set(deviation, (tenths - wanted_) / 10);
        lcd_.set(padlock, locked_);
        lcd_.frame_rate(sf::hertz{tenths < 0 ? 50 : 80}); // cold liquid crystal is slow
    }

    sf::display<panel, Bus> lcd_;
    sf::gesture_keypad<panel, Bus, lock_keys> keys_;
    sf::blinker blink_{sf::milliseconds{500}};
    int wanted_ = 200;
    bool editing_ = false;
    bool locked_ = false;
};

} // namespace

int main() {
    sf::host::bench<panel> desk;
    thermostat firmware{desk.bus()};
    readings room;
    const auto run = [&](int milliseconds) {
        for (; milliseconds > 0; milliseconds -= 10) {
            firmware.step(desk.wires().now(), room);
            desk.wires().wait(sf::milliseconds{10});
        }
    };
    const auto hold = [&](std::initializer_list<sf::key> keys, int milliseconds) {
        for (const sf::key each : keys) {
            desk.chip().press(each);
        }
        run(milliseconds);
        for (const sf::key each : keys) {
            desk.chip().release(each);
        }
        run(200);
    };
    const auto show = [&](const char* title) {
        const sf::host::screen shown = desk.screen();
        fmt::print("{}: \"{}\" \"{}\" {}\n{}\n\n", title, shown.text(degrees), shown.text(energy),
                   fmt::join(shown.icons(), " "), shown);
    };

    run(100);
    show("Power on");
    hold({enter}, 1200);
    show("Enter, held");
    hold({warmer}, 100);
    show("Warmer, while it blinks");
    run(400);
    show("And a moment later");
    hold({enter}, 1200);
    hold({warmer, cooler}, 200);
    hold({enter}, 1200);
    room.tenths = -35;
    room.watt_hours = 45678;
    run(100);
    show("Locked, in a frost");
    return desk.chip().errors().empty() ? 0 : 1;
}

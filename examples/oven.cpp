// An oven with a line of dot-matrix characters, icons and a timer, on a BU97550 at 1/8 duty.
//
// The frame layout of the BU97550 in this library is a placeholder. This example runs on the model, but its
// frames will not work on a real chip. docs/layouts.md says how to supply the real layout.
//
// With --svg, it prints one screen as a picture.
#include <segframe/chips/bu97550.hpp>
#include <segframe/host/host.hpp>

#include "glasses/oven.hpp"

namespace sf = segframe;

namespace {

constexpr sf::bitmap hourglass{"#####", ".#.#.", "..#..", "..#..", "..#..", ".#.#.", "#####"};
constexpr auto glass = glasses::oven.font(sf::default_font.glyph("⌛", hourglass));

using panel = sf::panel<sf::bu97550<sf::duty::eighth, sf::placeholder_layout>, glass>;
constexpr auto timer = panel::cells<1, 4>{};
constexpr auto line = panel::cells<11, 20>{};
constexpr auto timer_icon = panel::icon("TIMER");
constexpr auto bell = panel::icon("BELL");

static_assert(panel::can_show(timer, sf::clock_time{0, 0}, sf::clock_time{99, 59}));
static_assert(panel::can_show(line, sf::number(30).prefix("Bake").suffix("°C"), sf::number(300)));

void draw_baking(sf::display<panel>& lcd, int celsius, sf::clock_time time_left) {
    lcd.print(line, sf::number(celsius).prefix("Bake").suffix("°C"));
    lcd.print(timer, time_left);
    lcd.set(timer_icon);
    lcd.set(bell, false);
}

void draw_message(sf::display<panel>& lcd, sf::scroller& message, sf::milliseconds now) {
    lcd.print(line, message.at(now));
    lcd.clear(timer);
    lcd.set(timer_icon, false);
    lcd.set(bell);
}

} // namespace

int main(int argc, char** argv) {
    sf::host::bench<panel> desk;
    sf::display<panel, decltype(desk)::bus_type> lcd{desk.bus()};
    const auto show = [&](const char* title) {
        lcd.flush();
        fmt::print("{}: \"{}\"\n{}\n\n", title, desk.screen().text(line), desk.screen());
    };

    draw_baking(lcd, 180, sf::clock_time{12, 45});
    if (argc > 1 && std::string_view{argv[1]} == "--svg") {
        lcd.flush();
        fmt::print("{}", sf::host::to_svg(desk.screen()));
        return 0;
    }
    fmt::print("The layout of the BU97550 is a placeholder: these frames will not work on a real chip.\n\n");
    show("Baking");

    sf::scroller message{"⌛ Time is up. Enjoy!", sf::milliseconds{300}};
    message.restart(sf::milliseconds{0});
    draw_message(lcd, message, sf::milliseconds{0});
    show("Finished");
    draw_message(lcd, message, sf::milliseconds{3000});
    show("Three seconds later");
    return desk.chip().errors().empty() ? 0 : 1;
}

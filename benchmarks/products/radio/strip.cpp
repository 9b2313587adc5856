// The strip: the clock and two temperatures.
#include "radio.hpp"

namespace radio {
namespace {
constexpr int16_t icy_tenths = 30;
constexpr uint8_t coolest_halves = 32, warmest_halves = 60;

sf::blinker half_second{sf::milliseconds{500}};
} // namespace

void draw_strip(strip_display& lcd, const controls& state, const readings& news, sf::milliseconds now) {
    const sf::clock_time time{news.hours, news.minutes};
    if (state.setting_clock) {
        lcd.print(clock, half_second.show(time, now));
    } else {
        lcd.print(clock, time.colon(half_second.lit(now)));
    }
    lcd.set(alarm, news.alarm_set);

    lcd.print(outside, sf::fixed(news.outside_tenths, sf::decimals{1}).sign(minus).half(outside_half));
    lcd.set(ice, news.outside_tenths <= icy_tenths && half_second.lit(now));
    lcd.set(celsius);

    if (news.inside_halves < coolest_halves || news.inside_halves > warmest_halves) {
        lcd.print(inside, news.inside_halves < coolest_halves ? "LO" : "HI");
        lcd.set(inside_half, false);
    } else {
        lcd.print(inside, sf::fixed(news.inside_halves * 5, sf::decimals{1}).half(inside_half));
    }
}
} // namespace radio

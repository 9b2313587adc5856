// The front panel: the station or the song, and the volume.
#include "radio.hpp"

namespace radio {
namespace {
constexpr sf::milliseconds scroll_step{300};
constexpr uint32_t volume_shown_ms = 1500;

sf::scroller title{"", scroll_step};
sf::blinker flash{sf::milliseconds{400}};

void draw_station(front_display& lcd, const controls& state, const readings& news, sf::milliseconds now) {
    if (state.playing == band::am) {
        lcd.print(label, "AM");
        lcd.print(figure, state.am_khz);
        return;
    }
    lcd.print(label, "FM");
    const auto frequency = sf::fixed(state.fm_10khz, sf::decimals{2});
    if (news.seeking) {
        lcd.print(figure, flash.show(frequency, now));
    } else {
        lcd.print(figure, frequency);
    }
}

void draw_song(front_display& lcd, const controls& state, const readings& news, sf::milliseconds now) {
    if (news.title[0] == '\0') {
        lcd.print(line, sf::text{"NO DISC"}.align(sf::align::centre));
    } else if (news.seconds_played < 2) {
        lcd.print(label, "TRK");
        lcd.print(figure, sf::number(state.track).zero_padded());
    } else {
        lcd.print(line, title.at(now));
    }
}
} // namespace

void draw_front(front_display& lcd, const controls& state, readings& news, sf::milliseconds now) {
    if (news.new_title) {
        title = sf::scroller{news.title, scroll_step};
        news.new_title = false;
    }
    lcd.blank(!state.on);

    const bool shows_volume = now.value - state.volume_changed.value < volume_shown_ms;
    if (shows_volume) {
        lcd.print(label, "VOL");
        lcd.print(figure, state.volume);
    } else if (state.playing == band::player) {
        draw_song(lcd, state, news, now);
    } else {
        draw_station(lcd, state, news, now);
    }
    lcd.set(band_icons, state.playing);
    lcd.set(megahertz, !shows_volume && state.playing == band::fm);
    lcd.set(kilohertz, !shows_volume && state.playing == band::am);
    lcd.set(stereo_icon, news.stereo);

    if (state.preset != 0) {
        lcd.print(preset, state.preset);
    } else {
        lcd.clear(preset);
    }
    lcd.set(preset_icon, state.preset != 0);

    lcd.set(mute_icon, state.muted && flash.lit(now));
    lcd.set(volume_bar, sf::share{state.volume, loudest});
}
} // namespace radio

// What each key does. A short press of the power key acts on its release, as a long press sets the clock.
#include "radio.hpp"

namespace radio {
namespace {

void change_volume(controls& state, int step, sf::milliseconds now) {
    const int wanted = state.volume + step;
    if (wanted >= 0 && wanted <= loudest) {
        state.volume = static_cast<uint8_t>(wanted);
    }
    state.volume_changed = now;
}

void tune(controls& state, int step) {
    state.preset = 0;
    if (state.playing == band::fm) {
        state.fm_10khz = static_cast<uint16_t>(state.fm_10khz + 5 * step);
    } else if (state.playing == band::am) {
        state.am_khz = static_cast<uint16_t>(state.am_khz + 9 * step);
    } else {
        state.track = static_cast<uint8_t>(state.track + step);
    }
}

void on_press_or_repeat(sf::key pressed, controls& state, sf::milliseconds now) {
    if (pressed == louder) {
        change_volume(state, 1, now);
    } else if (pressed == quieter) {
        change_volume(state, -1, now);
    } else if (pressed == forward) {
        tune(state, 1);
    } else if (pressed == back) {
        tune(state, -1);
    } else if (pressed.row == preset_row) {
        state.preset = pressed.column;
    }
}

void on_short_press(sf::key released, controls& state) {
    if (released == power) {
        state.on = !state.on;
    } else if (released == source) {
        state.playing = state.playing == band::fm   ? band::am
                        : state.playing == band::am ? band::player
                                                    : band::fm;
    }
}

} // namespace

void handle_keys(keypad& keys, controls& state, sf::milliseconds now) {
    while (const auto event = keys.poll(now)) {
        if (event.is<mute_chord>()) {
            state.muted = !state.muted;
        } else if (event.action == sf::gesture::press || event.action == sf::gesture::repeat) {
            on_press_or_repeat(event.key, state, now);
        } else if (event.action == sf::gesture::long_press && event.key == power) {
            state.setting_clock = !state.setting_clock;
        } else if (event.action == sf::gesture::release && !event.spent) {
            on_short_press(event.key, state);
        }
    }
}
} // namespace radio

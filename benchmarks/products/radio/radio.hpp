// The radio's state, its screens and its keys.
#pragma once
#include "glass.hpp"

namespace radio {
enum class band : uint8_t { fm, am, player };

inline constexpr uint8_t loudest = 40;

/// What the keys change.
struct controls {
    bool on = true;
    bool muted = false;
    bool setting_clock = false;
    band playing = band::fm;
    uint8_t volume = 12;
    uint8_t preset = 0; // 0 for none
    uint8_t track = 1;
    uint16_t fm_10khz = 8790;
    uint16_t am_khz = 999;
    sf::milliseconds volume_changed{};
};

/// What the tuner, the player and the car report.
struct readings {
    char title[40];
    bool new_title, stereo, seeking, alarm_set;
    uint8_t hours, minutes;
    uint16_t seconds_played;
    int16_t outside_tenths; // in steps of half a degree
    uint8_t inside_halves;
};

void handle_keys(keypad& keys, controls& state, sf::milliseconds now);
void draw_front(front_display& lcd, const controls& state, readings& news, sf::milliseconds now);
void draw_strip(strip_display& lcd, const controls& state, const readings& news, sf::milliseconds now);
} // namespace radio

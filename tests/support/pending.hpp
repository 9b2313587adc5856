// Which frames a display would send, and which really differ.
#pragma once

#include "test.hpp"

template <class Panel> struct watched {
    recording_bus bus;
    sf::display<Panel, recording_bus> lcd{bus};

    /// Flushes, and returns the frames as they stand.
    typename Panel::image settle() {
        lcd.flush();
        bus.frames.clear();
        return lcd.image();
    }

    /// Flushes. Returns whether exactly the frames that differ from `before` were sent.
    bool sends_only_changes(const typename Panel::image& before) {
        lcd.flush();
        const typename Panel::image after = lcd.image();
        std::vector<byte_list> changed;
        for (size_t index = 0; index < Panel::frame_count; ++index) {
            if (before.frame(index) != after.frame(index)) {
                changed.emplace_back(after.frame(index).begin(), after.frame(index).end());
            }
        }
        return std::is_permutation(changed.begin(), changed.end(), bus.frames.begin(), bus.frames.end());
    }

    /// Ports and key pins get noise too.
    void scribble(dice& random) {
        for (unsigned number = 1; number <= Panel::chip::display_bits; ++number) {
            lcd.set(sf::display_bit{number}, random.coin());
        }
    }
};

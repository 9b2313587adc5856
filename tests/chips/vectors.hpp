// Helpers for the tests that vectors.cmake writes.
#pragma once

#include "support/chips.hpp"
#include "support/test.hpp"

/// In the vectors, a field that is not given is 0.
template <class Chip> constexpr sf::settings<Chip> all_zero() {
    sf::settings<Chip> made;
    sf::detail::access::state(made) = sf::detail::initial_frames{Chip::resolved};
    return made;
}

/// The list starts with a 0, so that it is never empty.
template <class Image, size_t Count> constexpr Image with_bits(const unsigned (&lit)[Count]) {
    Image image;
    for (size_t index = 1; index < Count; ++index) {
        image.set(sf::display_bit{lit[index]});
    }
    return image;
}

template <class Image> constexpr bool reads(const Image& image, std::string_view expected) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    size_t next = 0;
    for (size_t frame = 0; frame < Image::frame_count; ++frame, next += 2) {
        for (const uint8_t each : image.frame(frame)) {
            if (expected.at(next) != digits[each / 16U] || expected.at(next + 1) != digits[each % 16U]) {
                return false;
            }
            next += 3;
        }
    }
    return next == expected.size() + 3;
}

template <class Image> std::string hex_of(const Image& image) {
    names frames;
    for (size_t frame = 0; frame < Image::frame_count; ++frame) {
        frames.push_back(fmt::format("{}", image.frame(frame)));
    }
    return fmt::format("{}", fmt::join(frames, " / "));
}

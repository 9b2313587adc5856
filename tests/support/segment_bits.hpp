// Where each segment of a chip lies in its image, found one segment at a time.
#pragma once

#include "test.hpp"

/// Pairs of a bit's position in the image and its D number.
using placed_bits = std::vector<std::pair<unsigned, unsigned>>;

/// A chip with its default settings.
struct default_chip {
    sf::detail::initial_frames initial;
    sf::detail::chip_set chips{initial};
    unsigned commons = sf::detail::commons_of(chips.table());

    explicit default_chip(const sf::detail::resolved_chip& chip)
        : initial{sf::detail::initial_frames::defaults(chip)} {}

    sf::detail::bit_runs runs() const {
        return sf::detail::usable_runs(sf::detail::bit_runs_of(chips), sf::detail::segment_runs_of(chips),
                                       commons);
    }

    /// Whether the list has each segment of the chip once, and nothing else.
    bool has_exactly(placed_bits found) const {
        placed_bits expected;
        for (unsigned pin = 1; pin <= sf::detail::most_pins; ++pin) {
            for (unsigned common = 1; chips.role_of(pin) == sf::pin_role::segment && common <= commons;
                 ++common) {
                const unsigned number = chips.display_bit_at(pin, common);
                expected.emplace_back(sf::detail::position_of(initial.resolved(), sf::display_bit{number}),
                                      number);
            }
        }
        std::sort(found.begin(), found.end());
        std::sort(expected.begin(), expected.end());
        return found == expected;
    }
};

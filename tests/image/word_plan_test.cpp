// The word moves of every chip in the catalog, for 32-bit and 64-bit cores.
#include <chip/catalog.hpp>

#include "support/segment_bits.hpp"

namespace word_plan_test {
namespace detail = sf::detail;

/// Follows the moves as the code does, and lists the display bit that reaches each position. `step` is 8 for
/// a buffer of packed bits, and 1 for bools.
placed_bits follow_moves(const default_chip& chip, size_t core_width, unsigned step) {
    const auto display_bits = static_cast<unsigned>(chip.chips.display_bits);
    const unsigned buffer_bits = (display_bits + step - 1) / step * step;
    placed_bits found;
    for (const detail::word_move& move : detail::word_moves_of<64>(chip.chips, chip.runs(), core_width)) {
        const detail::word_source source = detail::source_of(move, buffer_bits, step);
        const auto word_bits = static_cast<unsigned>(8 * move.width);
        const unsigned end_of_read = source.first + word_bits + (source.one_more ? 8 : 0);
        REQUIRE(move.offset + move.width <= chip.chips.size);
        REQUIRE(source.first % step == 0);
        REQUIRE(end_of_read <= buffer_bits);
        REQUIRE((!source.one_more || (step == 8 && source.shift >= 1 && source.shift <= 7)));

        const uint64_t mask = move.mask();
        for (unsigned place = 0; place < word_bits; ++place) {
            const unsigned index = source.first + place + static_cast<unsigned>(source.shift);
            const bool in_mask = (mask >> (place / 8 * 8 + 7 - place % 8) & 1) != 0;
            if (in_mask && index >= source.first && index < end_of_read) {
                found.emplace_back(move.offset * 8 + place, index + 1);
            }
        }
    }
    return found;
}

TEST_CASE(
    "on every chip and duty, the moves stay inside the image and the buffer, and place each segment once") {
    for (const detail::resolved_chip* each : sf::tool::catalog()) {
        const default_chip chip{*each};
        for (const size_t core_width : {size_t{4}, size_t{8}}) {
            INFO(each->table.name << " with " << chip.commons << " commons, by words of " << core_width);
            CHECK(chip.has_exactly(follow_moves(chip, core_width, 8)));
            CHECK(chip.has_exactly(follow_moves(chip, core_width, 1)));
        }
    }
}

} // namespace word_plan_test

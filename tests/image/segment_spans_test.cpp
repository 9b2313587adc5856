// The spans of every chip in the catalog.
#include <chip/catalog.hpp>

#include "support/segment_bits.hpp"

namespace segment_spans_test {

TEST_CASE("on every chip and duty, the spans hold each segment once, and fetch it from its own packed bit") {
    for (const sf::detail::resolved_chip* each : sf::tool::catalog()) {
        const default_chip chip{*each};
        placed_bits found;
        for (const sf::detail::segment_span& span : sf::detail::spans_of<64>(chip.runs())) {
            for (unsigned index = 0; index < span.count * 8; ++index) {
                const unsigned second = (index % 8 + span.shift) / 8 * span.reach;
                const unsigned packed_byte = span.source + index / 8 + second;
                if ((span.mask & sf::detail::mask_of(index)) != 0) {
                    found.emplace_back(span.offset * 8 + index,
                                       packed_byte * 8 + (index + span.shift) % 8 + 1);
                }
            }
        }
        INFO(each->table.name << " with " << chip.commons << " commons");
        CHECK(chip.has_exactly(found));
    }
}

} // namespace segment_spans_test

// Any bytes as a layout file. One that is accepted must give every display bit a place of its own.
#include <set>

#include <chip/chip_file.hpp>
#include <chip/layout_file.hpp>
#include <segframe/chips/lc75853.hpp>
#include <segframe/host/view/annotate.hpp>

namespace sf = segframe;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    try {
        sf::tool::text_input input{"layout", {reinterpret_cast<const char*>(data), size}};
        const bool own = size != 0 && data[0] == 'm';
        const sf::detail::resolved_chip resolved =
            own ? sf::tool::read_own_chip(input, "mine", "").value_or(sf::lc75853::resolved)
                : sf::tool::read_layout(input, sf::lc75853::resolved.table);
        std::set<unsigned> places{sf::detail::nowhere};
        for (unsigned number = 1; number <= resolved.display_bits; ++number) {
            const unsigned place = sf::detail::position_of(resolved, sf::display_bit{number});
            if (place >= resolved.size * 8 || !places.insert(place).second) {
                std::abort();
            }
        }
        sf::detail::annotate(sf::detail::initial_frames::defaults(resolved).read(), resolved.frames.size - 1);
    } catch (const sf::tool::failure&) { // NOLINT(bugprone-empty-catch): a clean refusal is a pass
    }
    return 0;
}

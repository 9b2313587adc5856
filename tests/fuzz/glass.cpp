// Any bytes as a glass table. One that is accepted must put every segment on a bit of its own, and draw
// safely.
#include <input/glass_file.hpp>
#include <segframe/chips/bu97540.hpp>
#include <segframe/host/host.hpp>

namespace sf = segframe;

namespace {

using chip = sf::bu97540_pair<sf::duty::fifth>;

void require(bool holds) {
    if (!holds) {
        std::abort();
    }
}

void check_accepted(const sf::glass_table& table) {
    const sf::detail::parsed_glass parsed = sf::detail::parse(table);
    sf::image<chip> image;
    for (const sf::detail::glass_segment& each : parsed.map.segments) {
        require(!image.lit(parsed.map.segment_of(each)));
        require(image.set(parsed.map.segment_of(each)) == sf::status::ok);
    }
    const sf::host::screen shown{table, parsed.map, [&image](sf::segment place) { return image.lit(place); }};
    require(shown.icons().size() == parsed.map.icon_count);
    require(!sf::host::to_svg(shown).empty() &&
            (shown.text() + sf::host::to_string(shown)).find('\x1B') == std::string::npos);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string_view text{reinterpret_cast<const char*>(data), size};
    const sf::glass_table plain{text.data(), text.size()};
    for (const sf::glass_table& table : {plain, plain.wired_from(1).lettering(sf::lettering::st())}) {
        if (!sf::check_panel<chip>(table)) {
            check_accepted(table);
        }
    }
    try {
        sf::tool::text_input input{"glass", text};
        const sf::tool::glass_file file{input, {}, nullptr};
    } catch (const sf::tool::failure&) { // NOLINT(bugprone-empty-catch): a clean refusal is a pass
    }
    return 0;
}

// Any bytes as a glass table. One that is accepted must put every segment on a bit of its own, and draw
// safely.
#include <glass/advice.hpp>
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
    static const sf::settings<chip> board;
    const auto placed = sf::detail::place(parsed, sf::detail::chip_set_of(sf::detail::access::state(board)));
    sf::image<chip> image;
    for (size_t index = 0; index < parsed.map.segments.size; ++index) {
        require(!image.lit(placed.places.of[index].crossing()));
        require(image.set(placed.places.of[index].crossing()) == sf::status::ok);
    }
    const sf::host::screen shown{table, parsed.map, placed.places,
                                 [&image](sf::segment place) { return image.lit(place); }};
    require(shown.icons().size() == parsed.map.icon_count);
    require(!sf::host::to_svg(shown).empty() &&
            (shown.text() + sf::host::to_string(shown)).find('\x1B') == std::string::npos);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string_view text{reinterpret_cast<const char*>(data), size};
    const sf::glass_table plain{text.data(), text.size()};
    // A first line with = in it is also tried as a rule.
    sf::tool::glass_options options;
    if (const std::string_view line = text.substr(0, text.find('\n'));
        line.find('=') != std::string_view::npos) {
        options.rules.emplace_back(line);
    }
    options.upside_down = size % 2 == 1;
    options.mirrored = size % 3 == 1;
    const sf::glass_table ruled = sf::tool::with_options(text, options);
    for (const sf::glass_table& table : {plain, plain.wired_from(1).lettering(sf::lettering::st()), ruled}) {
        if (!sf::check_panel<chip>(table)) {
            check_accepted(table);
        }
    }
    try {
        sf::tool::text_input input{"glass", text};
        const sf::tool::glass_file file{input, options, nullptr};
        if (file.faults().empty()) {
            sf::tool::advice_on(file);
        }
    } catch (const sf::tool::failure&) { // NOLINT(bugprone-empty-catch): a clean refusal is a pass
    }
    return 0;
}

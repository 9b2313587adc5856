// Any bytes as a glass table and its options. A table that is accepted must put every segment on a bit of its
// own, and draw safely.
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

/// Each dot cell has exactly one dot at each column and row.
void check_dot_cells(const sf::detail::glass_map& map) {
    size_t dots = 0;
    for (size_t cell = 0; cell <= sf::detail::last_cell; ++cell) {
        const sf::detail::dot_extent size = map.dot_size(cell);
        for (unsigned dot = 0; dot < size.columns * size.rows; ++dot, ++dots) {
            require(map.find_dot(cell, dot % size.columns, dot / size.columns) != 0);
        }
    }
    for (const sf::detail::glass_segment& each : map.segments) {
        dots -= each.is_dot() ? 1U : 0U;
    }
    require(dots == 0);
}

/// Takes the options from the lines at the start of the text, where they also stay as titles. A line that
/// starts with a digit and has = in it is a --dots value. Any other line with = in it is a rule.
sf::tool::glass_options options_in(std::string_view text) {
    sf::tool::glass_options options;
    options.upside_down = text.size() % 2 == 1;
    options.mirrored = text.size() % 3 == 1;
    options.pin_column = text.size() % 5 == 1 ? 1 : 0;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        if (line.find('=') == std::string_view::npos) {
            break;
        }
        (sf::detail::is_digit(line[0]) ? options.dots : options.rules).emplace_back(line);
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return options;
}

void check_accepted(const sf::glass_table& table) {
    const sf::detail::parsed_glass parsed = sf::detail::parse(table);
    static const sf::settings<chip> board;
    const auto placed = sf::detail::place(parsed, sf::detail::chip_set_of(sf::detail::access::state(board)));
    check_dot_cells(parsed.map);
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

void check(const sf::glass_table& table) {
    if (!sf::check_panel<chip>(table)) {
        check_accepted(table);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string_view text{reinterpret_cast<const char*>(data), size};
    const sf::glass_table plain{text.data(), text.size()};
    check(plain);
    check(plain.wired_from(1).lettering(sf::lettering::st()));
    try {
        const sf::tool::glass_options options = options_in(text);
        check(sf::tool::with_options(text, options));
        check(sf::tool::with_options("", options));
        sf::tool::text_input input{"glass", text};
        const sf::tool::glass_file file{input, options, nullptr};
        if (file.faults().empty()) {
            sf::tool::advice_on(file);
            sf::tool::advice_on_dots(file);
        }
    } catch (const sf::tool::failure&) { // NOLINT(bugprone-empty-catch): a clean error is a pass
    }
    return 0;
}

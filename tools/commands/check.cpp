// `segframe check`
#include <segframe/host/view/terminal.hpp>

#include "../common/counted.hpp"
#include "../glass/advice.hpp"
#include "commands.hpp"

namespace segframe::tool {
namespace {

/// Which digits and capitals a segment cell can show, by the shorter of the two lists.
std::string describe_characters(const glass_file& glass, size_t cell) {
    const detail::cell_shape shape = detail::shape_of(glass.map(), cell);
    std::string shown;
    std::string missing;
    for (const char each : std::string_view{"0123456789-ABCDEFGHIJKLMNOPQRSTUVWXYZ"}) {
        const bool can_show = shape.draw(glass.source().glyphs, detail::glyph_of(each)) != 0;
        (can_show ? shown : missing) += each;
    }
    if (missing.empty()) {
        return "shows every digit and letter";
    }
    if (shown.empty()) {
        return "shows no digit or letter";
    }
    return shown.size() < missing.size() ? "shows only " + shown : "cannot show " + missing;
}

std::string describe_cell(const glass_file& glass, size_t cell) {
    const detail::glass_map& map = glass.map();
    if (map.is_dot_cell(cell)) {
        return fmt::format("cell {}: {} by {} dots", cell, map.dot_size(cell).columns,
                           map.dot_size(cell).rows);
    }
    size_t electrodes = 0;
    for (detail::link each = map.cells[cell]; each != 0; each = map.at(each).next) {
        electrodes += detail::overlaps(map.at(each).strokes, detail::marks) ? 0U : 1U;
    }
    return fmt::format("cell {}: {}{}{}; {}", cell, counted(electrodes, "segment"),
                       map.find_stroke(cell, stroke::point) != 0 ? ", point" : "",
                       map.find_stroke(cell, stroke::colon) != 0 ? ", colon" : "",
                       describe_characters(glass, cell));
}

void list_cells_and_icons(const glass_file& glass, const host::screen& dark, std::string_view remark) {
    fmt::print("{}: {}, {}{}\n", counted(glass.map().segments.size, "segment"),
               counted(dark.cells().size(), "cell"), counted(glass.map().icon_count, "icon"), remark);
    for (const size_t cell : dark.cells()) {
        fmt::print("{}\n", describe_cell(glass, cell));
    }
    if (glass.map().icon_count != 0) {
        fmt::print("icons: {}\n", detail::printable(fmt::format("{}", fmt::join(dark.dark_icons(), ", "))));
    }
}

/// The screen that shows `text` in a field and nothing else. Nothing if the text cannot be shown there.
std::optional<host::screen> screen_showing(const glass_file& glass, detail::cell_run field,
                                           const char* text) {
    // There may be no chip, and so no real places. Each segment that is lit gets this pin, and the rest get
    // 0.
    constexpr uint16_t lit_pin = 1;
    detail::glass_places places;
    auto store = [&places](detail::link each, bool lit) {
        places.of[each - 1].pin = lit ? lit_pin : uint16_t{0};
    };
    if (detail::check_cells(glass.map(), field)) {
        return std::nullopt;
    }
    const detail::interpreted_cells cells{glass.map(), glass.source().glyphs, field};
    if (detail::write_content(cells, store, text) != status::ok) {
        return std::nullopt;
    }
    return host::screen{glass.table(), glass.map(), places,
                        [](segment place) { return place.pin == lit_pin; }};
}

/// True if the cells are read with falling numbers: the glass is turned sideways, or rules have given a point
/// to each cell but the lowest.
bool reads_falling(const glass_file& glass, const std::vector<size_t>& cells) {
    const bool has_rules = glass.source().rules.size != 0;
    return glass.source().turn.sideways ||
           (has_rules && detail::points_lead(glass.map(), {cells.front(), cells.back()}));
}

/// The runs from one of `cells` to another that might hold the sample, the longest first.
std::vector<detail::cell_run> likely_fields(const glass_file& glass, const std::vector<size_t>& cells) {
    constexpr size_t shortest = 3;
    const size_t longest = glass.map().is_dot_cell(cells.front()) ? 5 : 4; // there, the point takes a cell
    const bool falling = reads_falling(glass, cells);
    std::vector<detail::cell_run> fields;
    for (size_t size = longest; size >= shortest; --size) {
        for (const size_t first : cells) {
            const size_t last = falling ? first + 1 - size : first + size - 1;
            if (std::find(cells.begin(), cells.end(), last) != cells.end()) {
                fields.push_back({first, last});
            }
        }
    }
    return fields;
}

/// Draws `cells`, with 12.34 or the nearest thing to it in the first field that can show it.
void draw_sample(const glass_file& glass, std::vector<size_t> cells,
                 const std::vector<detail::cell_run>& fields) {
    std::sort(cells.begin(), cells.end());
    for (const char* text : {"12.34", "1234", "12.3", "123"}) {
        for (const detail::cell_run field : fields) {
            const std::optional<host::screen> shown = screen_showing(glass, field, text);
            if (!shown) {
                continue;
            }
            if (field.first > field.last) {
                std::reverse(cells.begin(), cells.end());
            }
            fmt::print("\n{} in cells {}-{}{}:\n{}\n", text, field.first, field.last,
                       std::string_view{text} == "12.34" ? "" : ", as 12.34 cannot be shown",
                       detail::drawing_of(*shown, cells));
            return;
        }
    }
    fmt::print("\n12.34 cannot be shown{}.\n",
               glass.map().is_dot_cell(cells.front()) ? " in the dot cells" : "");
}

/// Draws one sample in the segment cells, and one in the dot cells.
void draw_samples(const glass_file& glass, const std::vector<size_t>& cells) {
    std::vector<size_t> segment_cells;
    std::vector<size_t> dot_cells;
    for (const size_t cell : cells) {
        (glass.map().is_dot_cell(cell) ? dot_cells : segment_cells).push_back(cell);
    }
    for (const std::vector<size_t>& alike : {segment_cells, dot_cells}) {
        if (!alike.empty()) {
            draw_sample(glass, alike, likely_fields(glass, alike));
        }
    }
}

/// The field that --cells names, if the flag was given. Fails unless the glass has that field.
std::optional<detail::cell_run> chosen_field(const glass_file& glass, const std::string& cells) {
    if (cells.empty()) {
        return std::nullopt;
    }
    const std::optional<detail::cell_run> field = cells_named(cells);
    if (!field || detail::check_cells(glass.map(), *field)) {
        throw failure{"--cells {}: expected cells of the glass in reading order, such as 1-4", cells};
    }
    return field;
}

} // namespace

void check(const options& given) {
    std::optional<target> chosen;
    const detail::chip_set* chips = nullptr;
    if (!given.chip.name.empty()) {
        chips = &chosen.emplace(given.chip).configure(target::baseline::library_defaults, given.assignments);
    }
    const std::unique_ptr<glass_file> glass = load_glass(given.glass, chips);
    if (!glass) {
        throw failure{"--glass needs a file name"};
    }
    const std::optional<detail::cell_run> field = chosen_field(*glass, given.cells);
    print_advice(*glass, advice_on_dots(*glass));

    const host::screen dark = glass->screen([](segment) { return false; });
    list_cells_and_icons(*glass, dark,
                         chips == nullptr ? " (no --chip, so pins and commons were not checked)" : "");
    fmt::print("\nEverything lit:\n{}\n", host::to_string(glass->screen([](segment) { return true; })));
    if (field) {
        print_advice(*glass, advice_on(*glass, *field));
        draw_sample(*glass, dark.cells(), {*field});
    } else {
        draw_samples(*glass, dark.cells());
    }
}

} // namespace segframe::tool

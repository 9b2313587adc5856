// `segframe check`
#include <segframe/host/view/terminal.hpp>

#include "../glass/advice.hpp"
#include "commands.hpp"

namespace segframe::tool {
namespace {

std::string describe_cell(const glass_file& glass, size_t cell) {
    const detail::glass_map& map = glass.map();
    size_t electrodes = 0;
    for (detail::link each = map.cells[cell]; each != 0; each = map.at(each).next) {
        electrodes += detail::overlaps(map.at(each).strokes, detail::marks) ? 0U : 1U;
    }
    const detail::cell_shape shape = detail::shape_of(map, cell);
    std::string shown;
    std::string missing;
    for (const char each : std::string_view{"0123456789-ABCDEFGHIJKLMNOPQRSTUVWXYZ"}) {
        (shape.draw(glass.source().glyphs, detail::glyph_of(each)) != 0 ? shown : missing) += each;
    }
    return fmt::format("cell {}: {} segments{}{}; {}", cell, electrodes,
                       map.find_stroke(cell, stroke::point) != 0 ? ", point" : "",
                       map.find_stroke(cell, stroke::colon) != 0 ? ", colon" : "",
                       missing.empty()                 ? "shows every digit and letter"
                       : shown.empty()                 ? "shows no digit or letter"
                       : shown.size() < missing.size() ? "shows only " + shown
                                                       : "cannot show " + missing);
}

/// The segments that text lights in a field; nothing if it cannot be shown.
std::optional<detail::glass_places> lit_by(const glass_file& glass, detail::cell_run field,
                                           const char* text) {
    detail::glass_places lit; // pin 1 stands for a segment that is on
    auto store = [&lit](detail::link each, bool on) { lit.of[each - 1].pin = on ? 1 : 0; };
    const bool shown =
        !detail::check_cells(glass.map(), field) &&
        detail::write_content(detail::interpreted_cells{glass.map(), glass.source().glyphs, field}, store,
                              text) == status::ok;
    return shown ? std::optional{lit} : std::nullopt;
}

/// Four cells in a row, wherever they start. Where each point follows its digit, they tell the direction.
std::vector<detail::cell_run> likely_fields(const glass_file& glass, const std::vector<size_t>& cells) {
    const bool falling =
        glass.source().turn.sideways ||
        (glass.source().rules.size != 0 && detail::points_lead(glass.map(), {cells.front(), cells.back()}));
    std::vector<detail::cell_run> fields;
    for (const size_t size : {size_t{4}, size_t{3}}) {
        for (const size_t cell : cells) {
            fields.push_back(falling ? detail::cell_run{cell, cell + 1 - size}
                                     : detail::cell_run{cell, cell + size - 1});
        }
    }
    return fields;
}

void draw_sample(const glass_file& glass, std::vector<size_t> cells,
                 const std::vector<detail::cell_run>& fields) {
    std::sort(cells.begin(), cells.end());
    for (const char* text : {"12.34", "1234", "12.3", "123"}) {
        for (const detail::cell_run field : fields) {
            const auto lit = lit_by(glass, field, text);
            if (!lit) {
                continue;
            }
            if (field.first > field.last) {
                std::reverse(cells.begin(), cells.end());
            }
            const host::screen shown{glass.table(), glass.map(), *lit,
                                     [](segment place) { return place.pin == 1; }};
            fmt::print("\n{} in cells {}-{}{}:\n{}\n", text, field.first, field.last,
                       std::string_view{text} == "12.34" ? "" : ", as 12.34 cannot be shown",
                       detail::drawing_of(shown, cells));
            return;
        }
    }
    fmt::print("\n12.34 cannot be shown.\n");
}

} // namespace

void check(const options& given) {
    std::optional<target> chosen;
    const detail::chip_set* const chips =
        given.chip.name.empty()
            ? nullptr
            : &chosen.emplace(given.chip).configure(target::baseline::library_defaults, given.assignments);
    const std::unique_ptr<glass_file> glass = load_glass(given.glass, chips);
    if (!glass) {
        throw failure{"--glass needs a file name"};
    }

    const std::optional<detail::cell_run> field = cells_named(given.cells);
    if (!given.cells.empty() && (!field || detail::check_cells(glass->map(), *field))) {
        throw failure{"--cells {}: expected cells of the glass in reading order, such as 1-4", given.cells};
    }

    const host::screen dark = glass->screen([](segment) { return false; });
    fmt::print("{} segments: {} cells, {} icons{}\n", glass->map().segments.size, dark.cells().size(),
               glass->map().icon_count,
               chips == nullptr ? " (no --chip, so pins and commons were not checked)" : "");
    for (const size_t cell : dark.cells()) {
        fmt::print("{}\n", describe_cell(*glass, cell));
    }
    if (glass->map().icon_count != 0) {
        fmt::print("icons: {}\n", detail::printable(fmt::format("{}", fmt::join(dark.dark_icons(), ", "))));
    }

    fmt::print("\nEverything lit:\n{}\n", host::to_string(glass->screen([](segment) { return true; })));
    if (field) {
        print_advice(*glass, advice_on(*glass, *field));
    }
    if (!dark.cells().empty()) {
        draw_sample(*glass, dark.cells(), field ? std::vector{*field} : likely_fields(*glass, dark.cells()));
    }
}

} // namespace segframe::tool

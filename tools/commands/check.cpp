// `segframe check`
#include "../commands.hpp"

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
}

} // namespace segframe::tool

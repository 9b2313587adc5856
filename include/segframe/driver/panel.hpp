// A chip, a glass and the settings, checked against each other.
#pragma once

#include "../content/coverage.hpp"
#include "../content/named_icons.hpp"
#include "../content/printer.hpp"
#include "../content/range_proof.hpp"
#include "../content/rounded.hpp"
#include "../image/image.hpp"
#include "keys.hpp"
#include "leds.hpp"
#include "ports.hpp"

namespace segframe {
namespace detail {

/// The first problem in the settings, then in the glass on its chip, then in the font.
constexpr problem first_panel_problem(const problem& in_settings, const problem& in_glass,
                                      const glass_map& map, const glass_table& glass) {
    if (in_settings) {
        return in_settings;
    }
    return in_glass ? in_glass : check_bitmaps(map, access::state(glass).glyphs);
}

/// The type behind `sf::panel`. It has no objects: its members name the fields, icons, ports and keys of one
/// product, and each is checked by the compiler.
template <class Plan, const glass_table& Glass> class basic_panel {
    static constexpr const glass_map& map = parsed_for<Glass>.map;

  public:
    /// For the library's own layers: where each bit is in the frames.
    using plan = Plan;

    /// The glass table, with its options.
    static constexpr const glass_table& glass = Glass;

    /// For the library's own layers: the first error, which `sf::panel` reports at compile time.
    static constexpr problem verdict =
        first_panel_problem(Plan::verdict, placed_for<Plan, Glass>.report.found, map, Glass);

    /// The driver chip, or the pair of chips.
    using chip = typename Plan::chip;
    /// The frames for this chip and these settings, as a value that can be drawn on. It works at compile time
    /// too.
    using image = basic_image<Plan>;

    /// A field: the cells from `First` to `Last`, by their numbers in the table. They are in reading order,
    /// so `cells<4, 1>` starts at cell 4. It does not compile if the glass lacks one of them.
    template <size_t First, size_t Last>
    using cells = typename checked<cell_range<Plan, Glass, First, Last>>::type;
    /// A field of one cell. It does not compile if the glass lacks that cell.
    template <size_t Number> using cell = cells<Number, Number>;

    /// Holds any `cells` or `cell` of this panel, so that a field can be chosen at run time, kept in an
    /// array, or passed to a function.
    using field = any_field<Plan, Glass>;

    /// An output port, counted from 1. It does not compile unless the settings enable that port.
    template <size_t Number> using port = typename checked<fixed_port<Plan, Number>>::type;

    /// The key at this row and column of the matrix, each counted from 1. It does not compile unless the
    /// settings scan that row.
    template <size_t Row, size_t Column>
    static constexpr segframe::key key = checked<checked_key<Plan, Row, Column>>::type::value;

    /// The shortest times that the chip's bus allows.
    static constexpr bus_timing timing = chip::timing;
    /// The number of frames that hold the whole image.
    static constexpr size_t frame_count = Plan::frame_count;
    /// The number of segments of the glass: strokes, marks, dots and icons.
    static constexpr size_t segment_count = map.segments.size;
    /// The number of cells of the glass.
    static constexpr size_t cell_count = map.cell_count();
    /// The number of icons of the glass.
    static constexpr size_t icon_count = map.icon_count;

    /// Whether the table has this icon or stroke: "FUEL", "3A".
    static constexpr bool has(const char* name) { return find_name<Glass>(name) != 0; }

    /// The chip's pin and common for an icon or stroke. The pin is 0 if the table has no such name.
    static constexpr segment where(const char* name) {
        const link found = find_name<Glass>(name);
        return found == 0 ? segment{} : placed_for<Plan, Glass>.places.at(found).crossing();
    }

    /// The icon of this name, for `set`. A single stroke, such as "2DP", can be taken as an icon too. Keep
    /// the result in a `constexpr` variable: then a wrong name does not compile, and the name stays out of
    /// flash.
    static constexpr detail::icon<Plan, tag_of<Glass>> icon(const char* name)
        SEGFRAME_REFUSE_IF(find_name<Glass>(name) == 0, "the glass has no icon of this name") {
        return icon_at<Plan, Glass>(find_name<Glass>(name));
    }

    /// A bar of `Count` steps from numbered names: `bar<6>("FUEL{n}")` is FUEL1 to FUEL6, or FUEL0 to FUEL5
    /// if the glass has FUEL0. Each further pattern adds an icon to every step. Keep the result in a
    /// `constexpr` variable. It does not compile if a name is missing.
    template <size_t Count, class... More>
    static constexpr auto bar(const char* pattern, More... more) SEGFRAME_REFUSE_IF(
        !(has_steps<Glass>(Count, pattern) && ... && has_steps<Glass>(Count, more)),
        "the glass has no icon of this name for one of the bar's steps; write {n} for the number") {
        const char* const patterns[] = {pattern, more...};
        return bar_from_patterns<Plan, Glass, Count>(patterns);
    }

    /// True if printing this content in the field would return `ok`.
    template <class Field, class Content>
    static constexpr bool can_show(Field cells, const Content& content) {
        return trial_print<Plan>(cells, content) == status::ok;
    }

    /// True if the field can show every value from one bound to the other, with the options and decimals of
    /// the first bound. The bounds are both integers or `sf::fixed`, or both `sf::clock_time`. It is meant
    /// for `static_assert`.
    template <class Field, class First, class Second>
    static constexpr bool can_show(Field cells, const First& first, const Second& second) {
        auto scratch = frame_store<Plan, false>::zeroed();
        const auto prints = [&scratch, cells](const auto& content) {
            return printer<Field>::print(scratch, cells, content) == status::ok;
        };
        return shows_range(prints, first, second);
    }

    /// For `static_assert`: true if each segment of the glass belongs to exactly one of these fields, icons,
    /// groups and bars. Otherwise it does not compile, and the error gives the pin and common of the first
    /// segment that is left over or claimed twice. Each part is a `constexpr` variable outside any function.
    template <const auto&... Parts>
    static constexpr bool covered_by = checked<glass_coverage<Plan, Glass, Parts...>>::type::holds;

  private:
    // Warnings are given only if there is no error, which would be their likely cause.
    static constexpr problem warning = verdict ? problem{} : first_warning(map, access::state(Glass));
    static constexpr problem pin_warning =
        verdict || access::state(Glass).as_written
            ? problem{}
            : key_pin_warning(map, placed_for<Plan, Glass>.places, Plan::chips);
    static_assert(warns_of<warning>() && warns_of<pin_warning>());
};

/// Checks the arguments of `sf::panel` before they are used, so that the first error says what to write.
template <class Chip, const auto& Glass, const auto& Settings> struct panel_from {
    static_assert(one_of<decltype(&Glass), const glass_table*, glass_table*>,
                  "segframe: the order is sf::panel<chip, glass, settings>; without a table, the glass is "
                  "sf::no_glass");
    static_assert(is_constant<Glass>, "segframe: declare the glass table constexpr, outside any function");

    using type = typename checked<basic_panel<image_plan<Chip, Settings>, Glass>>::type;
};

} // namespace detail

/// A chip, its glass and its settings, as one type: `using panel = sf::panel<chip, glass, settings>`. It
/// names the product's fields, icons, ports and keys. It does not compile if the three disagree. The glass
/// and the settings must be `constexpr` variables outside any function.
template <class Chip, const auto& Glass = no_glass, const auto& Settings = detail::default_settings<Chip>>
using panel = typename detail::panel_from<Chip, Glass, Settings>::type;

/// Checks a glass and settings as `panel` does, but returns the first error instead of failing to compile.
/// The result converts to false if there is none. It also works at run time.
template <class Chip>
constexpr problem check_panel(const glass_table& glass, const settings<Chip>& board = settings<Chip>{}) {
    if (board.verdict()) {
        return board.verdict();
    }
    const detail::parsed_glass parsed = detail::parse(glass);
    // `chip_set_of` is unqualified, so that the one for a pair is found even if its header is included later.
    const detail::placed_glass placed = detail::place(parsed, chip_set_of(detail::access::state(board)));
    return detail::first_panel_problem({}, placed.report.found, parsed.map, glass);
}

} // namespace segframe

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

template <class Plan, const glass_table& Glass> class basic_panel {
    static constexpr const glass_map& map = parsed_for<Glass>.map;

  public:
    /// For the library's own layers.
    using plan = Plan;
    static constexpr const glass_table& glass = Glass;
    static constexpr problem verdict =
        first_panel_problem(Plan::verdict, placed_for<Plan, Glass>.report.found, map, Glass);

    using chip = typename Plan::chip;
    using image = basic_image<Plan>;

    /// A field, in reading order: `cells<4, 1>` runs from right to left.
    template <size_t First, size_t Last>
    using cells = typename checked<cell_range<Plan, Glass, First, Last>>::type;
    template <size_t Number> using cell = cells<Number, Number>;

    /// Any of those as a value, for variables, arrays and arguments.
    using field = any_field<Plan, Glass>;

    /// A port that the settings enable.
    template <size_t Number> using port = typename checked<fixed_port<Plan, Number>>::type;

    /// A key in the rows that the settings scan.
    template <size_t Row, size_t Column>
    static constexpr segframe::key key = checked<checked_key<Plan, Row, Column>>::type::value;

    static constexpr bus_timing timing = chip::timing;
    static constexpr size_t frame_count = Plan::frame_count;
    static constexpr size_t segment_count = map.segments.size;
    static constexpr size_t cell_count = map.cell_count();
    static constexpr size_t icon_count = map.icon_count;

    /// Whether the table has this icon or stroke: "FUEL", "3A".
    static constexpr bool has(const char* name) { return find_name<Glass>(name) != 0; }

    /// Where an icon or stroke is; pin 0 if there is none.
    static constexpr segment where(const char* name) {
        const link found = find_name<Glass>(name);
        return found == 0 ? segment{} : placed_for<Plan, Glass>.places.at(found).crossing();
    }

    /// Keep the result in a `constexpr` variable: then the name is checked, and stays out of flash.
    /// A single stroke, such as "2DP", can be taken as an icon too.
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
    static constexpr problem warning = verdict ? problem{} : first_warning(map, access::state(Glass));
    static constexpr problem pin_warning =
        verdict || access::state(Glass).as_written
            ? problem{}
            : key_pin_warning(map, placed_for<Plan, Glass>.places, Plan::chips);
    static_assert(warns_of<warning>() && warns_of<pin_warning>());
};

template <class Chip, const auto& Glass, const auto& Settings> struct panel_from {
    static_assert(one_of<decltype(&Glass), const glass_table*, glass_table*>,
                  "segframe: the order is sf::panel<chip, glass, settings>; without a table, the glass is "
                  "sf::no_glass");
    static_assert(is_constant<Glass>, "segframe: declare the glass table constexpr, outside any function");

    using type = typename checked<basic_panel<image_plan<Chip, Settings>, Glass>>::type;
};

} // namespace detail

/// Fails to compile if the glass, the chip and the settings disagree. The glass and the settings must be
/// `constexpr` variables outside any function.
template <class Chip, const auto& Glass = no_glass, const auto& Settings = detail::default_settings<Chip>>
using panel = typename detail::panel_from<Chip, Glass, Settings>::type;

/// The checks behind `panel`, as a value: the first problem, if there is one.
template <class Chip>
constexpr problem check_panel(const glass_table& glass, const settings<Chip>& board = settings<Chip>{}) {
    if (board.verdict()) {
        return board.verdict();
    }
    const detail::parsed_glass parsed = detail::parse(glass);
    const detail::placed_glass placed =
        detail::place(parsed, detail::chip_set_of(detail::access::state(board)));
    return detail::first_panel_problem({}, placed.report.found, parsed.map, glass);
}

} // namespace segframe

// Advice on segments that are not read as a point or a colon, but may be one.
#include "advice_evidence.hpp"
#include "advice_readings.hpp"
#include "advice_subjects.hpp"

namespace segframe::tool::advising {
namespace {

enum class name_kind : uint8_t {
    other,
    point,       ///< a point, and nothing else
    dot,         ///< a point, or a dot of a colon
    colon,       ///< a colon, or one of its dots
    maybe_dot,   ///< a point, a dot of a colon, or an icon
    maybe_colon, ///< a colon or an icon
};

name_kind kind_of(const named_segment& icon) {
    if (is_one_of(icon.letters, {"DP", "."})) {
        return name_kind::point;
    }
    if (icon.letters == "DOT") {
        return name_kind::dot;
    }
    if (!icon.number) {
        return name_kind::other; // a lone COL or POINT is commonly used as an icon
    }
    if (is_one_of(icon.letters, {"POINT", "DECIMAL"})) {
        return name_kind::dot;
    }
    if (is_one_of(icon.letters, {"COL", "COLON", ":"})) {
        return name_kind::colon;
    }
    if (is_one_of(icon.letters, {"P", "PT", "DT", "DEC"})) {
        return name_kind::maybe_dot;
    }
    return is_one_of(icon.letters, {"CL", "CN"}) ? name_kind::maybe_colon : name_kind::other;
}

/// True for a name such as 1P, if the lettering says that its letter names icons.
bool is_icon_by_lettering(glass_view glass, const named_segment& icon) {
    return icon.number_first && icon.letters.size() == 1 &&
           is_icon_letter(glass.source.letters, icon.letters[0]);
}

bool has_any(const detail::glass_map& map, stroke mark) {
    return std::any_of(map.segments.begin(), map.segments.end(),
                       [mark](const detail::glass_segment& each) { return each.strokes == mark; });
}

/// Adds the readings as points. The numbers in the names give readings of their own, unless they only repeat
/// what the pins say and the letters are weak evidence.
void add_point_readings(reading_list& list, const mark_evidence& evidence, name_kind kind) {
    list.add_by_pins(stroke::point);
    if (kind != name_kind::maybe_dot || !evidence.each_is_on_pin_of_its_number()) {
        list.add_by_names(stroke::point, 0);
    }
    if (!evidence.each_has_pin_with_strokes()) {
        list.add_by_names(stroke::point, -1);
        list.add_by_names(stroke::point, +1);
    }
}

std::string taken_as_icons(const name_family& family) {
    return fmt::format("{} {}", names_of(family),
                       agreeing(family, "is taken as an icon", "are taken as icons"));
}

/// The advice where the evidence proves that the members are this mark, beside the strokes on their pins.
std::optional<advice> certain_advice(glass_view glass, const name_family& family, stroke mark) {
    reading_list list{glass, family};
    list.add_by_pins(mark);
    if (list.readings().empty()) {
        return std::nullopt;
    }
    const std::string noun = mark == stroke::point ? "point" : "colon";
    const bool from_right = numbering_of(glass) == detail::row_numbering::from_right;
    const char* const direction =
        from_right ? " The pins show that the cells are numbered from the right." : "";
    return advice{family.front().segment->line,
                  fmt::format("{}. {}.{} To read {}", taken_as_icons(family), describe_pins(glass, family),
                              direction,
                              agreeing(family, "it as the " + noun + " beside those strokes",
                                       "them as the " + noun + "s beside those strokes")),
                  {{"", list.readings().front().change}}};
}

/// Completes unsure advice. There is none if the members cannot be marks at all.
std::optional<advice> unsure_advice(glass_view glass, const name_family& family, reading_list& list) {
    if (list.readings().empty()) {
        return std::nullopt;
    }
    list.add_one_by_one();
    list.add_as_icons();
    return advice{family.front().segment->line,
                  fmt::format("{}, but it is unsure what {}. {}", taken_as_icons(family),
                              agreeing(family, "it is", "they are"), describe_pins(glass, family)),
                  list.readings(), how_to_tell_gap(glass, family.back())};
}

std::optional<advice> on_icons_like_points(glass_view glass, const name_family& family, name_kind kind) {
    if (kind == name_kind::maybe_dot && has_any(glass.map, stroke::point)) {
        return std::nullopt; // the glass has another name for its points
    }
    const mark_evidence evidence{glass, family};
    const bool may_be_colons = kind != name_kind::point && evidence.may_be_colons();
    if (kind != name_kind::maybe_dot && !may_be_colons && evidence.proves_points()) {
        if (std::optional<advice> certain = certain_advice(glass, family, stroke::point)) {
            return certain;
        }
    }
    reading_list list{glass, family};
    add_point_readings(list, evidence, kind);
    if (may_be_colons) {
        list.add_as_clock_colons();
    }
    return unsure_advice(glass, family, list);
}

std::optional<advice> on_icons_like_colons(glass_view glass, const name_family& family, name_kind kind) {
    if (kind == name_kind::colon && mark_evidence{glass, family}.proves_colons()) {
        if (std::optional<advice> certain = certain_advice(glass, family, stroke::colon)) {
            return certain;
        }
    }
    reading_list list{glass, family};
    if (family.front().number_first) {
        list.add_by_names(stroke::colon, 0); // 2: names a cell, as 2A does
    }
    list.add_as_clock_colons();
    list.add_by_pins(stroke::colon);
    list.add_by_names(stroke::colon, 0);
    return unsure_advice(glass, family, list);
}

} // namespace

std::vector<advice> on_icons_like_marks(glass_view glass) {
    std::vector<advice> found;
    for (const name_family& family : families_of(glass.map, is_plain_icon)) {
        const name_kind kind = kind_of(family.front());
        if (kind == name_kind::other || is_icon_by_lettering(glass, family.front()) ||
            !mark_evidence{glass, family}.is_near_digits()) {
            continue;
        }
        const bool like_colons = kind == name_kind::colon || kind == name_kind::maybe_colon;
        const std::optional<advice> made = like_colons ? on_icons_like_colons(glass, family, kind)
                                                       : on_icons_like_points(glass, family, kind);
        if (made) {
            found.push_back(*made);
        }
    }
    return found;
}

advice on_strokes_like_points(glass_view glass, const name_family& strokes) {
    reading_list list{glass, strokes};
    add_point_readings(list, mark_evidence{glass, strokes}, name_kind::maybe_dot);
    list.add_one_by_one();
    list.add_as_icons();
    return {strokes.front().segment->line,
            fmt::format("{} {} the only diagonal or upright of a cell, so it is unsure what {}. {}",
                        names_of(strokes), agreeing(strokes, "is taken as", "are each taken as"),
                        agreeing(strokes, "it is", "they are"), describe_pins(glass, strokes)),
            list.readings(), how_to_tell_gap(glass, strokes.back())};
}

} // namespace segframe::tool::advising

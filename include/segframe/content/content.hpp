// Sends each kind of content to its writer.
#pragma once

#include "../cells/field.hpp"
#include "../image/canvas.hpp"
#include "adapted_writer.hpp"
#include "blinker.hpp"
#include "clock_time.hpp"
#include "hiding_writer.hpp"
#include "labelled_writer.hpp"
#include "scroller.hpp"
#include "text_writer.hpp"

namespace segframe::detail {

template <class Type> inline constexpr bool is_string = one_of<Type, const char*, char*, char[]>;

template <class Type> inline constexpr bool is_styled_number = false;
template <class Unsigned> inline constexpr bool is_styled_number<styled_number<Unsigned>> = true;

template <class Type> inline constexpr bool is_adapted_number = false;
template <class Unsigned, class Sign, class Half>
inline constexpr bool is_adapted_number<styled_number<Unsigned, number_adaptations<Sign, Half>>> = true;

/// Shows a number that has no adaptations. A bad option changes nothing, and returns `out_of_range`.
template <class Store, class Cells, class Unsigned>
SEGFRAME_INLINE constexpr status write_parts(Store& store, Cells cells, const number_parts<Unsigned>& parts) {
    if (parts.format.is_bad()) {
        return status::out_of_range;
    }
    return write_number(store, cells, parts.value, parts.format);
}

/// Shows the same strokes in every cell.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_strokes(Store& store, Cells cells, stroke wanted) {
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        if (!cells.show_strokes(store, cell, wanted)) {
            return write_dashes(store, cells, status::not_showable);
        }
    }
    return status::ok;
}

/// Shows the same picture in every cell. If it does not fit one of them, nothing changes.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_picture(Store& store, Cells cells, const dot_picture& picture) {
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        if (!cells.fits(cell, picture)) {
            return status::out_of_range;
        }
    }
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        cells.show_picture(store, cell, picture);
    }
    return status::ok;
}

/// Shows any content in a field: it chooses the writer by the content's type. For a type that is not content,
/// it fails to compile and says what to write. The overloads below take content that wraps other content.
template <class Cells, class Store, class Content>
SEGFRAME_INLINE constexpr status write_content(Cells cells, Store& store, const Content& content) {
    if constexpr (array_size<Content> != 0) {
        return write_array(store, cells, content);
    } else if constexpr (!is_same_v<Content, remove_cv_t<Content>>) {
        const remove_cv_t<Content> once = content; // the content is volatile, so read it once
        return write_content(cells, store, once);
    } else if constexpr (is_flash_string<Content>) {
        return write_string<kept_in::flash>(store, cells, reinterpret_cast<const char*>(content));
    } else if constexpr (is_adapted_number<Content>) {
        return write_adapted(store, cells, content);
    } else if constexpr (is_string<Content>) {
        return write_string(store, cells, content);
    } else if constexpr (is_integer<Content>) {
        return write_number(store, cells, bits_of_integer(content), format_for<Content>());
    } else if constexpr (is_styled_number<Content>) {
        return write_parts(store, cells, access::state(content));
    } else if constexpr (is_same_v<Content, clock_time>) {
        return write_clock(store, cells, access::state(content).hours, access::state(content).tail);
    } else if constexpr (is_same_v<Content, char>) {
        return write_character(store, cells, content);
    } else if constexpr (is_same_v<Content, text>) {
        return write_styled_text(store, cells, access::state(content));
    } else if constexpr (is_same_v<Content, scrolled_text>) {
        return write_scrolled(store, cells, content);
    } else if constexpr (is_same_v<Content, stroke>) {
        return write_strokes(store, cells, content);
    } else if constexpr (is_same_v<Content, bitmap>) {
        return write_picture(store, cells, access::state(content));
    } else if constexpr (is_same_v<Content, nothing>) {
        return write_blank(store, cells);
    } else if constexpr (has_data_and_size<const Content>) {
        return write_text(store, cells, counted_chars{content.data(), content.size()});
    } else if constexpr (has_c_str<const Content>) {
        return write_string(store, cells, content.c_str());
    } else {
        static_assert(!is_floating_point_v<Content>,
                      "segframe: say how many decimals to show: sf::rounded(value, sf::decimals{2})");
        static_assert(
            !__is_enum(Content),
            "segframe: for an enum, print its number, static_cast<int>(value), or a name of your own");
        static_assert(!is_same_v<Content, bool>,
                      "segframe: for a bool, set() an icon, or print(field, value ? \"On\" : \"OFF\")");
        static_assert(is_floating_point_v<Content> || __is_enum(Content) || is_same_v<Content, bool>,
                      "segframe: print() takes a string, a character, an integer, strokes, or one of "
                      "sf::text, number, fixed, rounded, hex, clock_time and bitmap");
        return status::not_showable;
    }
}

template <class Cells, class Store, class Number>
SEGFRAME_INLINE constexpr status write_content(Cells cells, Store& store, const labelled<Number>& content) {
    return write_labelled(store, cells, access::state(content).number, access::state(content).around);
}

/// Turns off the sign and half icons that some content brings along, if it has any.
template <class Store, class Content>
SEGFRAME_INLINE constexpr void hide_icons(Store& store, const Content& content) {
    if constexpr (is_adapted_number<Content>) {
        write_icons(store, adaptations_of(content), false, false);
    }
}
template <class Store, class Number>
SEGFRAME_INLINE constexpr void hide_icons(Store& store, const labelled<Number>& content) {
    hide_icons(store, access::state(content).number);
}

/// Shows the content in the lit phase. In the dark phase, it blanks the field and the content's icons.
template <class Cells, class Store, class Content>
SEGFRAME_INLINE constexpr status write_content(Cells cells, Store& store, const shown_if<Content>& blinking) {
    if (blinking.shown) {
        return write_content(cells, store, blinking.content.get());
    }
    hide_icons(store, blinking.content.get());
    return write_blank(store, cells);
}

/// Shows the content. In the dark phase, it then blanks the cells that blink.
template <class Cells, class Store, class Content>
SEGFRAME_INLINE constexpr status write_content(Cells cells, Store& store,
                                               const partly_shown_if<Content>& blinking) {
    if (blinking.first + blinking.count > cells.size()) {
        return status::out_of_range;
    }
    const Store before = snapshot_of(store);
    const status result = write_content(cells, store, blinking.content.get());
    if (!blinking.shown && result != status::out_of_range) {
        const int first = cells.begin() + static_cast<int>(blinking.first);
        hide_glyphs(store, cells.part(first, first + static_cast<int>(blinking.count)), before);
    }
    return result;
}

} // namespace segframe::detail

// Sends each kind of content to its writer.
#pragma once

#include "../glass/field.hpp"
#include "../image/canvas.hpp"
#include "animation.hpp"
#include "number_writer.hpp"
#include "rounded.hpp"

namespace segframe::detail {

template <class Type, class = void> inline constexpr bool has_data_and_size = false;
template <class Type>
inline constexpr bool
    has_data_and_size<Type, decltype(void(text{instance<Type>().data(), instance<Type>().size()}))> = true;

template <class Type, class = void> inline constexpr bool has_c_str = false;
template <class Type>
inline constexpr bool has_c_str<Type, decltype(void(text{instance<Type>().c_str()}))> = true;

template <class Type> inline constexpr bool is_string = one_of<Type, const char*, char*>;
template <size_t Size> inline constexpr bool is_string<char[Size]> = true;

template <class Type> inline constexpr bool is_styled_number = same<Type, clock_time>;
template <class Unsigned> inline constexpr bool is_styled_number<styled_number<Unsigned>> = true;

template <class Cells, class Store>
SEGFRAME_INLINE constexpr status write_string(const Cells& cells, Store& store, const char* characters) {
    return characters == nullptr ? status::out_of_range
                                 : write_text(cells, store, terminated_chars{characters}, constant<0>{});
}

template <class Cells, class Store> constexpr status write_blank(const Cells& cells, Store& store) {
    for (size_t cell = 0; cell < cells.size(); ++cell) {
        cells.put(store, cell, 0);
    }
    return status::ok;
}

/// The same strokes in every cell.
template <class Cells, class Store>
constexpr status write_strokes(const Cells& cells, Store& store, stroke wanted) {
    for (size_t cell = 0; cell < cells.size(); ++cell) {
        const auto lit = cells.draw(cell, wanted);
        if (lit == 0 && wanted != stroke::none) {
            return show_dashes(cells, store, status::not_showable);
        }
        cells.put(store, cell, lit);
    }
    return status::ok;
}

template <class Cells, class Store, class Content>
SEGFRAME_INLINE constexpr status write_content(const Cells& cells, Store& store, const Content& content) {
    if constexpr (is_string<Content>) {
        return write_string(cells, store, content);
    } else if constexpr (is_integer<Content>) {
        return write_integer(cells, store, content);
    } else if constexpr (is_styled_number<Content>) {
        return write_parts(cells, store, access::state(content));
    } else if constexpr (same<Content, char>) {
        const char alone[] = {content, '\0'};
        return write_string(cells, store, alone);
    } else if constexpr (same<Content, text>) {
        return write_styled(cells, store, access::state(content));
    } else if constexpr (same<Content, scrolled_text>) {
        return write_scrolled(cells, store, content);
    } else if constexpr (same<Content, stroke>) {
        return write_strokes(cells, store, content);
    } else if constexpr (same<Content, nothing>) {
        return write_blank(cells, store);
    } else if constexpr (has_data_and_size<const Content>) {
        return write_text(cells, store, counted_chars{content.data(), content.size()}, constant<0>{});
    } else if constexpr (has_c_str<const Content>) {
        return write_string(cells, store, content.c_str());
    } else {
        static_assert(!is_floating<Content>,
                      "segframe: say how many decimals to show: sf::rounded(value, sf::decimals{2})");
        static_assert(is_floating<Content>,
                      "segframe: print() takes a string, a character, an integer, strokes, or one of "
                      "sf::text, number, fixed, rounded, hex and clock_time");
        return status::not_showable;
    }
}

template <class Cells, class Store, class Content>
constexpr status write_content(const Cells& cells, Store& store, const shown_if<Content>& blinking) {
    return blinking.shown ? write_content(cells, store, blinking.content) : write_blank(cells, store);
}

template <class Plan, const glass_table& Glass, size_t First, size_t Last>
struct printer<cell_range<Plan, Glass, First, Last>> {
    template <class Store, class Content>
    static SEGFRAME_INLINE constexpr status print(Store& store, const Content& content) {
        require_own<Store, Plan>();
        return write_content(compiled_cells<Plan, Glass, First, Last>{}, store, content);
    }
};

} // namespace segframe::detail

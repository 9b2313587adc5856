// Sends each kind of content to its writer.
#pragma once

#include "../glass/field.hpp"
#include "../image/canvas.hpp"
#include "../image/constant_writes.hpp"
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

/// The same strokes in every cell.
template <class Cells, class Store> constexpr status write_strokes(Cells cells, Store& store, stroke wanted) {
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        const auto lit = cells.draw(cell, wanted);
        if (lit == 0 && wanted != stroke::none) {
            return write_dashes(cells, store, status::not_showable);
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
        return write_integer<magnitude_for<Content>, is_signed<Content>>(cells, store,
                                                                         bits_of_integer(content));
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
        return write_counted(cells, store, counted_chars{content.data(), content.size()}, constant<0>{});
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

template <class Plan, const glass_table& Glass> struct field_printer {
    template <class Store, class Field, class Content>
    static SEGFRAME_INLINE constexpr status print(Store& store, Field field, const Content& content) {
        require_own<Store, Plan>();
        return write_content(cells_of(field), store, content);
    }
};

template <class Plan, const glass_table& Glass>
struct printer<any_field<Plan, Glass>> : field_printer<Plan, Glass> {
    template <const auto& Image, class Store> static constexpr void show(Store& /*store*/) {
        static_assert(never<Store>, "segframe: show<image>() needs the cells themselves, such as "
                                    "panel::cells<1, 4>{}; for a panel::field, use print()");
    }
};

template <class Plan, const glass_table& Glass, size_t First, size_t Last>
struct printer<cell_range<Plan, Glass, First, Last>> : field_printer<Plan, Glass> {
    /// For each byte of the image, the bits that belong to the field.
    static constexpr array<uint8_t, Plan::size> masks() {
        const glass_map& map = parsed_for<Glass>.map;
        array<uint8_t, Plan::size> found{};
        for (size_t cell = smaller(First, Last); cell <= larger(First, Last); ++cell) {
            for (link each = map.cells[cell]; each != 0; each = map.at(each).next) {
                put_bit(found.items, placed_for<Plan, Glass>.places.at(each).position, true);
            }
        }
        return found;
    }

    template <const auto& Image, class Store> static SEGFRAME_INLINE constexpr void show(Store& store) {
        require_own<Store, Plan>();
        constant_writes<printer, Image>::apply(store);
    }
};

} // namespace segframe::detail

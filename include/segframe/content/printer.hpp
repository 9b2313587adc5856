// Joins fields to the drawing calls of images and displays.
#pragma once

#include "../image/constant_writes.hpp"
#include "content.hpp"
#include "small_integer_writer.hpp"

namespace segframe::detail {

/// Checks that the icons which some content brings along belong to the panel. Most content has none.
template <class Content> struct icons_of {
    template <class Plan, class Glass> static constexpr bool belong_to() { return true; }
};
template <class OwnPlan, class OwnGlass> struct icons_of<icon<OwnPlan, OwnGlass>> {
    template <class Plan, class Glass> static constexpr bool belong_to() {
        static_assert(is_same_v<Plan, OwnPlan>,
                      "segframe: this field, icon or port belongs to another panel");
        return warns_if<fault::other_glass, is_foreign<Glass, icon<OwnPlan, OwnGlass>>()>();
    }
};
template <class Unsigned, class Sign, class Half>
struct icons_of<styled_number<Unsigned, number_adaptations<Sign, Half>>> {
    template <class Plan, class Glass> static constexpr bool belong_to() {
        return icons_of<typename items_of<Sign>::type>::template belong_to<Plan, Glass>() &&
               icons_of<typename items_of<Half>::type>::template belong_to<Plan, Glass>();
    }
};
template <class Number> struct icons_of<labelled<Number>> : icons_of<Number> {};
template <class Content> struct icons_of<partly_shown_if<Content>> : icons_of<Content> {};
template <class Content> struct icons_of<shown_if<Content>> : icons_of<Content> {};

template <class Plan, const glass_table& Glass> struct glass_of<any_field<Plan, Glass>> {
    using type = tag_of<Glass>;
};
template <class Plan, const glass_table& Glass, size_t First, size_t Last>
struct glass_of<cell_range<Plan, Glass, First, Last>> : glass_of<any_field<Plan, Glass>> {};

/// True if the compiler knows that the field runs from a lower cell number to a higher one.
template <class Field> inline constexpr bool rises = false;
template <class Plan, const glass_table& Glass, size_t First, size_t Last>
inline constexpr bool rises<cell_range<Plan, Glass, First, Last>> = First <= Last;

/// `print` for both kinds of field: `panel::cells`, and `panel::field`.
template <class Plan, const glass_table& Glass> struct field_printer {
    template <class Store, class Field, class Content>
    static SEGFRAME_INLINE constexpr status print(Store& store, Field field, const Content& content) {
        require_own<Store, Plan>();
        static_assert(icons_of<Content>::template belong_to<Plan, tag_of<Glass>>());
        if constexpr (is_small_integer<Content> && rises<Field> &&
                      compiled_cells<Plan, Glass>::has_one_kind_of_digit) {
            return write_small_integer(store, cells_of(field), content);
        } else {
            return write_content(cells_of(field), store, content);
        }
    }
};

template <class Plan, const glass_table& Glass>
struct printer<any_field<Plan, Glass>> : field_printer<Plan, Glass> {
    template <const auto& Image, class Store> static constexpr void show(Store& /*store*/) {
        static_assert(always_false<Store>, "segframe: show<image>() needs the cells themselves, such as "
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

    /// Copies the field's bits from a constant image into the store.
    template <const auto& Image, class Store> static SEGFRAME_INLINE constexpr void show(Store& store) {
        require_own<Store, Plan>();
        constant_writes<printer, Image>::apply(store);
    }
};

} // namespace segframe::detail

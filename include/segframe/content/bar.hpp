// Lists of icons: bar graphs, and a choice of one.
#pragma once

#include "../image/canvas.hpp"
#include "bar_level.hpp"

namespace segframe {

namespace detail {

template <class Plan, class Glass, size_t Count, bar_style Style = bar_style::filled> struct icon_bar {
    static constexpr size_t size = Count;
    icon<Plan, Glass> icons[Count];

    /// Level n lights the nth icon alone.
    [[nodiscard]] constexpr auto pointer() const {
        return as<bar_style::pointer>(make_index_sequence<Count>{});
    }

    /// A level above 0 lights icons after the middle, and one below 0 before it. An odd bar's middle stays
    /// lit.
    [[nodiscard]] constexpr auto from_centre() const {
        return as<bar_style::from_centre>(make_index_sequence<Count>{});
    }

  private:
    template <bar_style Other, size_t... Index> constexpr auto as(index_sequence<Index...> /*icons*/) const {
        return icon_bar<Plan, Glass, Count, Other>{{icons[Index]...}};
    }
};

template <class Plan, class Glass, size_t Count, bar_style Style>
struct glass_of<icon_bar<Plan, Glass, Count, Style>> {
    using type = Glass;
};

/// Lights some icons of a list, and turns the others off. One copy serves every bar of a panel.
template <class Store, class Icon>
SEGFRAME_OUT_OF_LINE constexpr status light_icons(Store& store, const Icon* icons, size_t count,
                                                  lit_steps lit) {
    const size_t first = lit.first();
    const size_t lit_count = lit.end() - first;
    for (size_t index = count; index-- != 0;) {
        const auto& place = icons[index].place;
        uint8_t& held = store.bytes.items[place.offset];
        const unsigned wrong_bits = index - first < lit_count ? ~unsigned{held} : unsigned{held};
        if ((wrong_bits & place.mask) != 0) {
            held ^= place.mask;
            store.touch(place.frame_bit);
        }
    }
    return lit.result();
}

/// Sets one icon of a bar on AVR. `lit` is how many icons from this one on are lit; the result is the same
/// for the next icon.
template <class Store, class Offset, class FrameBit>
SEGFRAME_OUT_OF_LINE constexpr size_t light_one(Store& store, Offset offset, uint8_t mask, FrameBit frame_bit,
                                                size_t lit) {
    bit_place<typename Store::plan>{offset, mask, frame_bit}.write(store, lit != 0);
    return lit == 0 ? 0 : lit - 1;
}

template <class Plan, class Glass, size_t Count, bar_style Style>
struct setter<icon_bar<Plan, Glass, Count, Style>> {
    using bar = icon_bar<Plan, Glass, Count, Style>;

    template <class Store, class Level>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const bar& icons, Level level) {
        require_own<Store, Plan>();
        if constexpr (is_integer<Level>) {
            return light(store, icons, steps_for_level<Style>(level_of(level), Count));
        } else if constexpr (Style == bar_style::choice && __is_enum(Level)) {
            return light(store, icons,
                         steps_for_level<Style>(level_of(static_cast<long long>(level)), Count));
        } else {
            static_assert(Style != bar_style::choice,
                          "segframe: a choice is set to an index from 0, or an enum");
            static_assert(Style == bar_style::choice,
                          "segframe: a bar is set to a number of icons, or to sf::share{value, whole}");
            return status::out_of_range;
        }
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const bar& icons, const share& level) {
        static_assert(Style != bar_style::choice, "segframe: a choice is set to an index from 0, or an enum");
        require_own<Store, Plan>();
        if (level.whole == 0) {
            return status::out_of_range;
        }
        return light(store, icons, steps_for_share<Style>(level.value, level.whole, Count));
    }

  private:
    template <class Store>
    static SEGFRAME_INLINE constexpr status light(Store& store, const bar& icons, lit_steps lit) {
        if constexpr (flash_is_apart) {
            light_by_calls(store, icons, lit.first(), lit.end(), make_index_sequence<Count>{});
            return lit.result();
        } else {
            return light_icons(store, icons.icons, Count, lit);
        }
    }

    /// A call for each icon, so that the list is code and not a copy in RAM.
    template <class Store, size_t... Index>
    static SEGFRAME_INLINE constexpr void light_by_calls(Store& store, const bar& icons, size_t first,
                                                         size_t end, index_sequence<Index...> /*icons*/) {
        if constexpr (Style == bar_style::filled) {
            ((end = light_one(store, icons.icons[Index].place.offset, icons.icons[Index].place.mask,
                              icons.icons[Index].place.frame_bit, end)),
             ...);
        } else {
            (light_one(store, icons.icons[Index].place.offset, icons.icons[Index].place.mask,
                       icons.icons[Index].place.frame_bit, Index >= first && Index < end ? 1 : 0),
             ...);
        }
    }
};

template <bar_style Style, class Plan, class Glass, class... More>
constexpr auto list_of_icons(icon<Plan, Glass> first, More... more) {
    static_assert((is_convertible_v<More, icon<Plan, Glass>> && ...),
                  "segframe: list icons of one panel, each from panel::icon(\"NAME\")");
    return icon_bar<Plan, Glass, 1 + sizeof...(More), Style>{{first, more...}};
}

template <bar_style Style, class... Other> constexpr void list_of_icons(Other... /*other*/) {
    static_assert(always_false<Other...>,
                  "segframe: list icons of one panel, each from panel::icon(\"NAME\")");
}

} // namespace detail

/// Icons in the order that they light. `lcd.set(bar, 3)` lights the first three.
template <class... Icons> constexpr auto bar(Icons... icons) {
    return detail::list_of_icons<detail::bar_style::filled>(icons...);
}

/// Icons of which one is lit: `lcd.set(days, 0)` lights the first. Any other index lights none, and is
/// reported.
template <class... Icons> constexpr auto choice(Icons... icons) {
    return detail::list_of_icons<detail::bar_style::choice>(icons...);
}

} // namespace segframe

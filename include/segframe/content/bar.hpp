// Lists of icons: bar graphs, and a choice of one.
#pragma once

#include "../image/canvas.hpp"

namespace segframe {

/// A bar level given as `value` out of `whole`. It is rounded to the nearest icon. A value that was negative
/// before it was cast counts as less than nothing.
struct share {
    uint32_t value;
    uint32_t whole;
};

namespace detail {

enum class bar_style : uint8_t { filled, pointer, from_centre, choice };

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

/// Lights the icons up to `dark`, and puts out the rest. One copy serves every bar.
template <class Store, class Icon>
SEGFRAME_OUT_OF_LINE constexpr void fill_icons(Store& store, const Icon* next, const Icon* dark,
                                               const Icon* end) {
    unsigned changed = 0;
    for (; next != dark; ++next) {
        changed |= next->place.change(store, true) ? next->place.frame_bit : 0U;
    }
    for (; next != end; ++next) {
        changed |= next->place.change(store, false) ? next->place.frame_bit : 0U;
    }
    if (changed != 0) {
        store.touch(changed);
    }
}

template <class Store, class Offset, class Flag>
SEGFRAME_OUT_OF_LINE constexpr size_t fill_one(Store& store, Offset offset, uint8_t mask, Flag frame_bit,
                                               size_t lit) {
    bit_place<typename Store::plan>{offset, mask, frame_bit}.write(store, lit != 0);
    return lit == 0 ? 0 : lit - 1;
}

/// How many of `steps` a share is, to the nearest, without a division.
constexpr size_t steps_of(share level, size_t steps) {
    size_t found = 0;
    for (uint64_t halfway = level.whole; halfway <= uint64_t{level.value} * 2 * steps;
         halfway += uint64_t{level.whole} * 2) {
        ++found;
    }
    return found;
}

template <class Plan, class Glass, size_t Count, bar_style Style>
struct setter<icon_bar<Plan, Glass, Count, Style>> {
    using bar = icon_bar<Plan, Glass, Count, Style>;

    /// A level beyond either end shows that end, and is reported.
    template <class Store, class Level>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const bar& icons, Level level) {
        require_own<Store, Plan>();
        if constexpr (Style == bar_style::choice) {
            static_assert(is_integer<Level> || __is_enum(Level),
                          "segframe: a choice is set to an index from 0, or an enum");
            const size_t index = saturated<size_t, Count>(static_cast<long long>(level));
            light(store, icons, index, smaller(index + 1, Count));
            return index < Count ? status::ok : status::out_of_range;
        } else if constexpr (!is_integer<Level>) {
            static_assert(always_false<Level>,
                          "segframe: a bar is set to a number of icons, or to sf::share{value, whole}");
            return status::out_of_range;
        } else if constexpr (Style == bar_style::from_centre) {
            const auto wide = static_cast<unsigned long long>(level); // NOLINT(bugprone-signed-char-misuse)
            const size_t size = saturated<size_t, side + 1>(is_negative(level) ? 0 - wide : wide);
            show(store, icons, is_negative(level) ? side - smaller(size, side) : side + smaller(size, side));
            return size <= side ? status::ok : status::out_of_range;
        } else {
            const size_t size = saturated<size_t, Count + 1>(level);
            show(store, icons, is_negative(level) ? 0 : smaller(size, Count));
            return size <= Count ? status::ok : status::out_of_range;
        }
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const bar& icons, share level) {
        static_assert(Style != bar_style::choice, "segframe: a choice is set to an index from 0, or an enum");
        require_own<Store, Plan>();
        if (level.whole == 0) {
            return status::out_of_range;
        }
        const bool within = level.value <= level.whole;
        level.value = within ? level.value : level.value >> 31 > level.whole >> 31 ? 0 : level.whole;
        show(store, icons,
             Style == bar_style::pointer ? 1 + steps_of(level, Count - 1)
                                         : steps_of(level, Style == bar_style::filled ? Count : 2 * side));
        return within ? status::ok : status::out_of_range;
    }

  private:
    static constexpr size_t side = Count / 2;

    /// `step` counts from the lowest level.
    template <class Store>
    static SEGFRAME_INLINE constexpr void show(Store& store, const bar& icons, size_t step) {
        if constexpr (Style == bar_style::filled) {
            light(store, icons, 0, step);
        } else if constexpr (Style == bar_style::pointer) {
            light(store, icons, larger<size_t>(step, 1) - 1, step);
        } else {
            light(store, icons, smaller(step, side), larger(step, side) + Count % 2);
        }
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr void light(Store& store, const bar& icons, size_t first, size_t end) {
        if constexpr (flash_is_apart) {
            light_by_calls(store, icons, first, end, make_index_sequence<Count>{});
        } else {
            if constexpr (Style != bar_style::filled) {
                fill_icons(store, icons.icons, icons.icons, icons.icons + first);
            }
            fill_icons(store, icons.icons + first, icons.icons + end, icons.icons + Count);
        }
    }

    /// A call for each icon, so that the list is code and not a copy in RAM.
    template <class Store, size_t... Index>
    static SEGFRAME_INLINE constexpr void light_by_calls(Store& store, const bar& icons, size_t first,
                                                         size_t end, index_sequence<Index...> /*icons*/) {
        if constexpr (Style == bar_style::filled) {
            ((end = fill_one(store, icons.icons[Index].place.offset, icons.icons[Index].place.mask,
                             icons.icons[Index].place.frame_bit, end)),
             ...);
        } else {
            (fill_one(store, icons.icons[Index].place.offset, icons.icons[Index].place.mask,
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

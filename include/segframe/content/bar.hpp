// Bar graphs, and a choice of one.
#pragma once

#include "group.hpp"

namespace segframe {
namespace detail {

/// Whether two steps of a bar can have the same icon. Groups often do: TRIP with A, and TRIP with B.
enum class step_overlap : uint8_t { never, possible };

/// A bar graph or a choice, for `set`. It has `Count` steps, each of `Width` icons or LEDs. `sf::bar`,
/// `sf::choice` and `panel::bar` make one.
template <class Item, size_t Count, size_t Width, bar_style Style,
          share_rounding Rounding = share_rounding::nearest, step_overlap Overlap = step_overlap::never>
struct item_bar {
    static_assert(Count * Width <= most_steps);

    /// The number of steps.
    static constexpr size_t size = Count;
    /// The icons or LEDs of the first step, then those of the second, and so on.
    Item icons[Count * Width];

    /// A bar on which level n lights the nth step alone, and level 0 lights none. A share always lights one
    /// step: 0 lights the first, a full share lights the last, and the other steps are evenly spaced between
    /// them.
    [[nodiscard]] constexpr auto pointer() const { return as<bar_style::pointer, Rounding>(); }

    /// A bar on which level n lights n steps after the middle, and level -n lights n steps before it. If the
    /// number of steps is odd, the middle step is always lit. A share of 0 lights the whole first half, half
    /// a share is level 0, and a full share lights the whole second half.
    [[nodiscard]] constexpr auto from_centre() const { return as<bar_style::from_centre, Rounding>(); }

    /// A bar that rounds a share up, not to the nearest step. On a plain bar, any share above 0 then lights
    /// the first step.
    [[nodiscard]] constexpr auto rounded_up() const { return as<Style, share_rounding::up>(); }

  private:
    template <bar_style OtherStyle, share_rounding OtherRounding> constexpr auto as() const {
        item_bar<Item, Count, Width, OtherStyle, OtherRounding, Overlap> made{};
        for (size_t index = 0; index < Count * Width; ++index) {
            made.icons[index] = icons[index];
        }
        return made;
    }
};

template <class Item, size_t Count, size_t Width, bar_style Style, share_rounding Rounding,
          step_overlap Overlap>
struct glass_of<item_bar<Item, Count, Width, Style, Rounding, Overlap>> : glass_of<Item> {};

template <class Item, size_t Count, size_t Width, bar_style Style, share_rounding Rounding,
          step_overlap Overlap>
struct setter<item_bar<Item, Count, Width, Style, Rounding, Overlap>> {
    using bar = item_bar<Item, Count, Width, Style, Rounding, Overlap>;

    template <class Store, class Level>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const bar& steps, Level level) {
        if constexpr (is_integer<Level>) {
            return light(store, steps, steps_for_level<Style>(level_of(level), Count));
        } else if constexpr (Style == bar_style::choice && __is_enum(Level)) {
            return light(store, steps,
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
    static SEGFRAME_INLINE constexpr status apply(Store& store, const bar& steps, const share& level) {
        static_assert(Style != bar_style::choice, "segframe: a choice is set to an index from 0, or an enum");
        if (level.whole == 0) {
            return status::out_of_range;
        }
        return light(store, steps, steps_for_share<Style, Rounding>(level.value, level.whole, Count));
    }

  private:
    template <class Store>
    static SEGFRAME_INLINE constexpr status light(Store& store, const bar& steps, lit_steps lit) {
        if constexpr (Overlap == step_overlap::possible && !is_same_v<Item, led>) {
            return light_shared_icons(store, steps.icons, Count * Width, lit.times(Width));
        } else {
            constexpr bool starts_at_first = Style == bar_style::filled;
            return light_items<starts_at_first>(store, steps.icons, lit.times(Width));
        }
    }
};

/// The number of icons in the largest step. Smaller steps repeat their last icon up to that number.
template <class... Members> constexpr size_t widest_member() {
    size_t widest = 1;
    ((widest = larger(widest, items_of<Members>::count)), ...);
    return widest;
}

template <bar_style Style, class... Steps>
using bar_of = item_bar<typename common_item<Steps...>::type, sizeof...(Steps), widest_member<Steps...>(),
                        Style, share_rounding::nearest,
                        widest_member<Steps...>() == 1 ? step_overlap::never : step_overlap::possible>;

template <bar_style Style, class... Steps> constexpr bar_of<Style, Steps...> make_bar(Steps... steps) {
    bar_of<Style, Steps...> made{};
    auto* next = made.icons;
    (append_items(next, steps, widest_member<Steps...>()), ...);
    return made;
}

} // namespace detail

/// A bar graph from its steps, in the order that they light. A step is an icon, a group or an LED.
/// `lcd.set(bar, 3)` lights the first three, and `lcd.set(bar, sf::share{70, 100})` lights 70% of them. With
/// a level beyond either end, `set` returns `out_of_range` but still changes the bar: it shows that end.
template <class... Steps> constexpr detail::bar_of<detail::bar_style::filled, Steps...> bar(Steps... steps) {
    return detail::make_bar<detail::bar_style::filled>(steps...);
}

/// Icons, groups or LEDs of which one is lit: `lcd.set(days, 0)` lights the first. Any other index lights
/// none, and `set` returns `out_of_range`.
template <class... Steps>
constexpr detail::bar_of<detail::bar_style::choice, Steps...> choice(Steps... steps) {
    return detail::make_bar<detail::bar_style::choice>(steps...);
}

} // namespace segframe

// Bar graphs over a list of icons.
#pragma once

#include "../image/canvas.hpp"

namespace segframe {

/// A bar level given as `value` out of `whole`. It is rounded to the nearest icon.
struct share {
    uint32_t value;
    uint32_t whole;
};

namespace detail {

template <class Plan, size_t Count> struct icon_bar {
    static constexpr size_t size = Count;
    icon<Plan> icons[Count];
};

/// One copy serves every bar.
template <class Store, class Icon>
SEGFRAME_OUT_OF_LINE constexpr void fill_icons(Store& store, const Icon* next, const Icon* dark,
                                               const Icon* end) {
    unsigned changed = 0;
    for (; next != dark; ++next) {
        changed |= next->place.change(store, true) ? next->place.flag : 0U;
    }
    for (; next != end; ++next) {
        changed |= next->place.change(store, false) ? next->place.flag : 0U;
    }
    if (changed != 0) {
        store.touch(changed);
    }
}

template <class Plan, size_t Count> struct setter<icon_bar<Plan, Count>> {
    template <class Store, class Level>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const icon_bar<Plan, Count>& bar,
                                                  Level level) {
        static_assert(is_integer<Level>,
                      "segframe: a bar is set to a number of icons, or to sf::share{value, whole}");
        require_own<Store, Plan>();
        const size_t lit = saturated<size_t, Count + 1>(level);
        if (lit > Count) {
            return status::out_of_range;
        }
        fill(store, bar, lit, indices_below<Count>{});
        return status::ok;
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const icon_bar<Plan, Count>& bar,
                                                  share level) {
        if (level.whole == 0 || level.value > level.whole) {
            return status::out_of_range;
        }
        size_t lit = 0;
        for (uint64_t halfway = level.whole; halfway <= uint64_t{level.value} * 2 * Count;
             halfway += uint64_t{level.whole} * 2) {
            ++lit;
        }
        return apply(store, bar, lit);
    }

  private:
    template <class Store, size_t... Index>
    static SEGFRAME_INLINE constexpr void fill(Store& store, const icon_bar<Plan, Count>& bar, size_t lit,
                                               indices<Index...> /*icons*/) {
        if constexpr (flash_is_apart) {
            // A call for each icon, so that the list is code and not a copy in RAM.
            ((lit = fill_one(store, bar.icons[Index].place.offset, bar.icons[Index].place.mask,
                             bar.icons[Index].place.flag, lit)),
             ...);
        } else {
            fill_icons(store, bar.icons, bar.icons + lit, bar.icons + Count);
        }
    }

    template <class Store, class Offset, class Flag>
    SEGFRAME_OUT_OF_LINE static constexpr size_t fill_one(Store& store, Offset offset, uint8_t mask,
                                                          Flag flag, size_t lit) {
        bit_place<Plan>{offset, mask, flag}.write(store, lit != 0);
        return lit == 0 ? 0 : lit - 1;
    }
};

} // namespace detail

/// Icons in the order that they light. `lcd.set(bar, 3)` lights the first three.
template <class Plan, class... More> constexpr auto bar(detail::icon<Plan> first, More... more) {
    return detail::icon_bar<Plan, 1 + sizeof...(More)>{{first, more...}};
}

} // namespace segframe

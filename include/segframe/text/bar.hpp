// Bar graphs over a list of icons.
#pragma once

#include "../core/targets.hpp"

namespace segframe {

/// A bar level given as `value` out of `whole`. It is rounded to the nearest icon.
struct share {
    uint32_t value;
    uint32_t whole;
};

namespace detail {

template <class Setup, size_t Count> struct icon_bar {
    static constexpr size_t size = Count;
    icon<Setup> icons[Count];
};

template <class Setup, size_t Count> struct setter<icon_bar<Setup, Count>> {
    template <class Store, class Level>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const icon_bar<Setup, Count>& bar,
                                                  Level level) {
        static_assert(is_integer<Level>,
                      "segframe: a bar is set to a number of icons, or to sf::share{value, whole}");
        require_own<Store, Setup>();
        const auto lit = static_cast<unsigned long long>(level); // NOLINT(bugprone-signed-char-misuse)
        if (lit > Count) {
            return status::out_of_range;
        }
        fill(store, bar, static_cast<size_t>(lit), indices_below<Count>{});
        return status::ok;
    }

    template <class Store>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const icon_bar<Setup, Count>& bar,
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
    static SEGFRAME_INLINE constexpr void fill(Store& store, const icon_bar<Setup, Count>& bar, size_t lit,
                                               indices<Index...> /*icons*/) {
        if constexpr (flash_is_apart) { // unrolled, so that the list becomes code instead of a copy in RAM
            (bar.icons[Index].place.write(store, Index < lit), ...);
        } else {
            for (size_t index = 0; index < Count; ++index) {
                bar.icons[index].place.write(store, index < lit);
            }
        }
    }
};

} // namespace detail

/// Icons in the order that they light. `lcd.set(bar, 3)` lights the first three.
template <class Setup, class... More> constexpr auto bar(detail::icon<Setup> first, More... more) {
    return detail::icon_bar<Setup, 1 + sizeof...(More)>{{first, more...}};
}

} // namespace segframe

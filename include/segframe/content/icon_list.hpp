// Lights a list of icons or of LEDs. Groups, bars and choices are all such lists.
#pragma once

#include "../image/canvas.hpp"
#include "bar_level.hpp"

namespace segframe::detail {

template <class Plan, class Glass>
SEGFRAME_INLINE constexpr bool is_same_item(const icon<Plan, Glass>& left, const icon<Plan, Glass>& right) {
    return left.place.offset == right.place.offset && left.place.mask == right.place.mask;
}

SEGFRAME_INLINE constexpr bool is_same_item(led left, led right) { return left == right; }

/// True if `item` is one of the items that `lit` names.
template <class Item>
SEGFRAME_INLINE constexpr bool is_among_lit(const Item& item, const Item* items, lit_steps lit) {
    for (const Item* each = items + lit.first(); each != items + lit.end(); ++each) {
        if (is_same_item(*each, item)) {
            return true;
        }
    }
    return false;
}

/// Lights some icons of a list in which an icon can stand more than once. It is lit if any of its places is.
template <class Store, class Plan, class Glass>
SEGFRAME_OUT_OF_LINE constexpr status light_shared_icons(Store& store, const icon<Plan, Glass>* icons,
                                                         size_t count, lit_steps lit) {
    require_own<Store, Plan>();
    for (const icon<Plan, Glass>* each = icons; each != icons + count; ++each) {
        each->place.write(store, is_among_lit(*each, icons, lit));
    }
    return lit.result();
}

/// Lights some icons of a list, and turns the others off. One copy serves every bar of a panel.
template <class Store, class Icon>
SEGFRAME_OUT_OF_LINE constexpr status light_icons(Store& store, const Icon* icons, size_t count,
                                                  lit_steps lit) {
    const size_t first = lit.first();
    const size_t lit_count = lit.end() - first;
    for (size_t index = 0; index != count; ++index) {
        const auto& place = icons[index].place;
        uint8_t& held = store.bytes.items[place.offset];
        const bool wanted = index - first < lit_count; // an index before `first` wraps to a large number
        const unsigned wrong_bits = wanted ? ~unsigned{held} : unsigned{held};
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

/// Lights the icons before `end`, and turns the others off, on AVR. It makes one call for each icon, so that
/// the list becomes code in flash, and not a copy in RAM.
template <class Store, class Icon, size_t... Index>
SEGFRAME_INLINE constexpr void light_by_calls(Store& store, const Icon* icons, size_t end,
                                              index_sequence<Index...> /*icons*/) {
    ((end = light_one(store, icons[Index].place.offset, icons[Index].place.mask, icons[Index].place.frame_bit,
                      end)),
     ...);
}

/// Lights the icons from `first` up to `end`, and turns the others off, on AVR.
template <class Store, class Icon, size_t... Index>
SEGFRAME_INLINE constexpr void light_by_calls(Store& store, const Icon* icons, size_t first, size_t end,
                                              index_sequence<Index...> /*icons*/) {
    (light_one(store, icons[Index].place.offset, icons[Index].place.mask, icons[Index].place.frame_bit,
               Index >= first && Index < end ? 1 : 0),
     ...);
}

/// Lights the items that `lit` names, and turns the others off. `FromFirst` promises that `lit.first()` is 0.
template <bool FromFirst, class Store, class Plan, class Glass, size_t Count>
SEGFRAME_INLINE constexpr status light_items(Store& store, const icon<Plan, Glass> (&icons)[Count],
                                             lit_steps lit) {
    require_own<Store, Plan>();
    if constexpr (!flash_is_apart) {
        return light_icons(store, icons, Count, lit);
    } else if constexpr (FromFirst) {
        light_by_calls(store, icons, lit.end(), make_index_sequence<Count>{});
    } else {
        light_by_calls(store, icons, lit.first(), lit.end(), make_index_sequence<Count>{});
    }
    return lit.result();
}

/// Lights some LEDs of a list, and turns the others off. If the chip lacks one of them, nothing changes.
/// `Led` is always `led`. It is a template parameter because `setter<led>` is defined later, in
/// driver/leds.hpp.
template <class Store, class Led>
SEGFRAME_OUT_OF_LINE constexpr status light_leds(Store& store, const Led* leds, size_t count, lit_steps lit) {
    for (size_t index = 0; index != count; ++index) {
        if (leds[index].value - 1 >= led_count<typename Store::plan>) {
            return status::out_of_range;
        }
    }
    for (size_t index = 0; index != count; ++index) {
        setter<Led>::apply(store, leds[index], is_among_lit(leds[index], leds, lit));
    }
    return lit.result();
}

template <bool FromFirst, class Store, size_t Count>
SEGFRAME_INLINE constexpr status light_items(Store& store, const led (&leds)[Count], lit_steps lit) {
    return light_leds(store, leds, Count, lit);
}

} // namespace segframe::detail

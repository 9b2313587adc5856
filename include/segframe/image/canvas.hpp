// The drawing calls, and what `set` can be applied to. Later layers add fields, ports, LEDs and bars.
#pragma once

#include "packed_bits.hpp"

namespace segframe::detail {

template <class Target> struct setter {
    template <class Store, class Value>
    static constexpr status apply(Store& /*store*/, const Target& /*target*/, Value /*value*/) {
        static_assert(never<Target>,
                      "segframe: set() takes an icon, bar, segment, display_bit, port, led or led_channel. "
                      "For a name: constexpr auto x = panel::icon(\"NAME\"); for a field, use print()");
        return status::out_of_range;
    }
};

template <> struct setter<pin> {
    template <class Store, class Value>
    static constexpr status apply(Store& /*store*/, pin /*target*/, Value /*value*/) {
        static_assert(
            never<Value>,
            "segframe: join the pin and the common: set(sf::segment{sf::pin{10}, sf::common{1}}, true)");
        return status::out_of_range;
    }
};

template <class Plan> struct icon {
    bit_place<Plan> place;
};

template <class Store, class Plan> constexpr void require_own() {
    static_assert(same<typename Store::plan, Plan>,
                  "segframe: this field, icon or port belongs to another panel");
}

template <class Plan, class Other> SEGFRAME_INLINE constexpr bit_place<Other> place_of(icon<Other> target) {
    static_assert(same<Plan, Other>, "segframe: this icon belongs to another panel");
    return target.place;
}
template <class Plan> constexpr bit_place<Plan> place_of(segment target) {
    return segment_places<Plan>::find(target);
}
template <class Plan> constexpr bit_place<Plan> place_of(display_bit target) {
    return display_bit_places<Plan>::find(target.value);
}

struct bit_setter {
    template <class Store, class Target, class Value>
    static SEGFRAME_INLINE constexpr status apply(Store& store, Target target, Value lit) {
        static_assert(same<Value, bool>, "segframe: a segment or icon is set to true or false");
        const auto place = place_of<typename Store::plan>(target);
        if (place.mask == 0) {
            return status::out_of_range;
        }
        place.write(store, lit);
        return status::ok;
    }
};

template <class Plan> struct setter<icon<Plan>> : bit_setter {};
template <> struct setter<segment> : bit_setter {};
template <> struct setter<display_bit> : bit_setter {};

/// Text fields specialise this in a later layer.
template <class Field> struct printer {
    template <class Store, class... Content>
    static constexpr status print(Store& /*store*/, const Content&... /*content*/) {
        static_assert(never<Field>,
                      "segframe: the first argument must be a field, such as panel::cells<1, 4>{}");
        return status::out_of_range;
    }

    template <const auto& Image, class Store> static constexpr void show(Store& /*store*/) {
        static_assert(never<Field>, "segframe: show<image>() takes a field such as panel::cells<1, 4>{}");
    }
};

template <class Store> Store store_of(const Store& store);

/// The content that leaves a field blank.
struct nothing {};

/// The calls that an image and a display have in common. Each changes the frames in place.
template <class Store> class canvas {
  public:
    /// Shows text or a number in a field. If it cannot, the field shows dashes and the result says why.
    template <class Field, class Content>
    SEGFRAME_INLINE constexpr status print(Field field, const Content& content) & {
        return printer<Field>::print(state_, field, content);
    }

    template <class Content> constexpr void print(const Content& /*content*/) {
        static_assert(never<Content>,
                      "segframe: print() needs a field first: print(panel::cells<1, 4>{}, content)");
    }

    /// Switches an icon, segment, port or LED, or gives a port, channel or bar its level.
    template <class Target, class Value = bool>
    SEGFRAME_INLINE constexpr status set(const Target& target, Value value = true) & {
        return setter<Target>::apply(state_, target, value);
    }

    /// Turns off every segment. Ports, LEDs and settings stay.
    constexpr void clear() & { flood_segments<0x00>(state_); }

    /// Turns on every segment, as a lamp test. Ports, LEDs and settings stay.
    constexpr void fill() & { flood_segments<0xFF>(state_); }

    /// Sets every segment from `packed_bits` or an array of bool, D1 first. Too few change nothing.
    template <class Bits> SEGFRAME_INLINE constexpr status assign(const Bits& bits) & {
        return assign_any(state_, bits);
    }

    /// `show<error>(field)` takes one field from a constant image, and links no font and no writer.
    template <const auto& Image, class Field> SEGFRAME_INLINE constexpr void show(Field /*field*/) & {
        require_own<Store, typename decltype(store_of(access::state(Image)))::plan>();
        printer<Field>::template show<Image>(state_);
    }

    template <class Field> constexpr void clear(Field field) & { print(field, nothing{}); }

    /// Whether an icon, segment or display bit is set. False for one that does not exist.
    template <class Target> constexpr bool lit(Target target) const {
        return place_of<typename Store::plan>(target).read(state_);
    }

  protected:
    friend access;
    Store state_;
};

} // namespace segframe::detail

// The drawing calls, and what `set` can be applied to. Later layers add fields, ports, LEDs and bars.
#pragma once

#include "../diagnostics/warning.hpp"
#include "packed_bits.hpp"

namespace segframe::detail {

template <class Target> struct setter {
    template <class Store, class Value>
    static constexpr status apply(Store& /*store*/, const Target& /*target*/, Value /*value*/) {
        static_assert(
            always_false<Target>,
            "segframe: set() takes an icon, group, bar, segment, display_bit, port, led or led_channel. "
            "For a name: constexpr auto x = panel::icon(\"NAME\"); for a field, use print()");
        return status::out_of_range;
    }
};

template <> struct setter<pin> {
    template <class Store, class Value>
    static constexpr status apply(Store& /*store*/, pin /*target*/, Value /*value*/) {
        static_assert(
            always_false<Value>,
            "segframe: join the pin and the common: set(sf::segment{sf::pin{10}, sf::common{1}}, true)");
        return status::out_of_range;
    }
};

/// `Glass` is a type that stands for the glass table.
template <class Plan, class Glass> struct icon {
    bit_place<Plan> place;

    constexpr icon() = default;
    constexpr explicit icon(bit_place<Plan> where) : place{where} {}

    template <class Other> constexpr icon(icon<Plan, Other> other) : place{other.place} {
        static_assert(warns_if<fault::other_glass, true, Other>());
    }
};

/// The glass that an icon, bar or field was named on; `void` for anything else.
template <class Target> struct glass_of {
    using type = void;
};
template <class Plan, class Glass> struct glass_of<icon<Plan, Glass>> {
    using type = Glass;
};

/// `Own` is `void` for an image, whose type every glass shares, and for a display without a table.
template <class Own, class Target> constexpr bool is_foreign() {
    return !is_same_v<Own, void> && !one_of<typename glass_of<Target>::type, void, Own>;
}

template <class Store, class Plan> constexpr void require_own() {
    static_assert(is_same_v<typename Store::plan, Plan>,
                  "segframe: this field, icon or port belongs to another panel");
}

template <class Plan, class Other, class Glass>
SEGFRAME_INLINE constexpr const bit_place<Other>& place_of(const icon<Other, Glass>& target) {
    static_assert(is_same_v<Plan, Other>, "segframe: this icon belongs to another panel");
    return target.place;
}
template <class Plan> constexpr bit_place<Plan> place_of(segment target) {
    return segment_places<Plan>::find(target);
}
template <class Plan> constexpr bit_place<Plan> place_of(display_bit target) {
    return display_bit_places<Plan>::find(target.value);
}

template <class Plan, class Target, unless<Target, segment> = true, unless<Target, display_bit> = true,
          class... None>
constexpr bit_place<Plan> place_of(const Target& /*target*/, None... /*none*/) {
    static_assert(always_false<Target>,
                  "segframe: lit() takes an icon, an sf::segment or an sf::display_bit");
    return {};
}

template <class Store, class Target> constexpr bool is_lit(const Store& store, const Target& target) {
    return place_of<typename Store::plan>(target).read(store);
}

struct bit_setter {
    template <class Store, class Target, class Value>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const Target& target, Value lit) {
        static_assert(
            is_same_v<Value, bool>,
            "segframe: a segment or icon is set to true or false: for a number, write set(icon, value != 0)");
        const auto& place = place_of<typename Store::plan>(target);
        if (place.mask == 0) {
            return status::out_of_range;
        }
        place.write(store, lit);
        return status::ok;
    }
};

template <class Plan, class Glass> struct setter<icon<Plan, Glass>> : bit_setter {};
template <> struct setter<segment> : bit_setter {};
template <> struct setter<display_bit> : bit_setter {};

/// Text fields specialise this in a later layer.
template <class Field> struct printer {
    template <class Store, class... Content>
    static constexpr status print(Store& /*store*/, const Content&... /*content*/) {
        static_assert(always_false<Field>,
                      "segframe: the first argument must be a field, such as panel::cells<1, "
                      "4>{}; for an icon, use set()");
        return status::out_of_range;
    }

    template <const auto& Image, class Store> static constexpr void show(Store& /*store*/) {
        static_assert(always_false<Field>,
                      "segframe: show<image>() takes a field such as panel::cells<1, 4>{}");
    }
};

template <class Store> Store store_of(const Store& store);

/// The content that leaves a field blank.
struct nothing {};

/// The calls that an image and a display have in common. Each changes the frames in place.
template <class Store, class Glass = void> class canvas {
  public:
    /// Shows text or a number in a field. If it cannot, the field shows dashes and the result says why.
    template <class Field, class Content, enable_if_t<!is_integer<remove_cv_t<Content>>, bool> = true>
    SEGFRAME_DRAWING_CALL constexpr status print(Field field, const Content& content) & {
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Field>()>());
        return printer<Field>::print(state_, field, content);
    }

    /// By value, since no reference binds to a volatile bit-field.
    template <class Field, class Integer, enable_if_t<is_integer<Integer>, bool> = true>
    SEGFRAME_DRAWING_CALL constexpr status print(Field field, Integer value) & {
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Field>()>());
        return printer<Field>::print(state_, field, value);
    }

    template <class Field, class Content, class Option, class... More>
    constexpr void print(Field /*field*/, const Content& /*content*/, const Option& /*option*/,
                         const More&... /*more*/) {
        static_assert(always_false<Field>,
                      "segframe: print() takes a field and one content, which carries its options: "
                      "print(field, sf::rounded(value, sf::decimals{1}))");
    }

    template <class Content> constexpr void print(const Content& /*content*/) {
        static_assert(always_false<Content>,
                      "segframe: print() needs a field first: print(panel::cells<1, 4>{}, content)");
    }

    /// Switches an icon, segment, port or LED, or gives a port, channel or bar its level.
    template <class Target, class Value = bool>
    SEGFRAME_DRAWING_CALL constexpr status set(const Target& target, Value value = true) & {
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Target>()>());
        return setter<Target>::apply(state_, target, value);
    }

    template <class Plan, class Other, class Value = bool>
    SEGFRAME_DRAWING_CALL constexpr status set(icon<Plan, Other>&& target, Value value = true) & {
        warn_if_folded(target.place.mask);
        return set(target, value);
    }

    /// Turns off every segment. Ports, LEDs and settings stay.
    constexpr void clear() & { flood_segments<0x00>(state_); }

    /// Turns on every segment, as a lamp test. Ports, LEDs and settings stay.
    constexpr void fill() & { flood_segments<0xFF>(state_); }

    /// Sets every segment from `packed_bits` or an array of bool, D1 first. Too few change nothing.
    template <class Bits> SEGFRAME_DRAWING_CALL constexpr status assign(const Bits& bits) & {
        return assign_any(state_, bits);
    }

    /// `show<error>(field)` takes one field from a constant image, and links no font and no writer.
    template <const auto& Image, class Field> SEGFRAME_DRAWING_CALL constexpr void show(Field /*field*/) & {
        require_own<Store, typename decltype(store_of(access::state(Image)))::plan>();
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Field>()>());
        printer<Field>::template show<Image>(state_);
    }

    template <class Field> constexpr void clear(Field field) & { print(field, nothing{}); }

    /// Whether an icon, segment or display bit is set. False for one that does not exist.
    template <class Target> constexpr bool lit(const Target& target) const {
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Target>()>());
        return is_lit(state_, target);
    }

  protected:
    friend access;
    Store state_;
};

} // namespace segframe::detail

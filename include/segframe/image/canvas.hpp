// The drawing calls that images and displays share.
//
// A `canvas` owns a *store*: the bytes of the frames and, in a display, the set of frames that have changed.
// frame_store.hpp lists what a store offers. The calls here only check their arguments and pass the store on.
//
// This layer knows nothing of fields, ports, LEDs or bars. `set` and `print` reach them through class
// templates, which later layers specialise for their own types:
//
//     set(target, value)      calls   setter<Target>::apply(store, target, value)
//     print(field, content)   calls   printer<Field>::print(store, field, content)
//     show<image>(field)      calls   printer<Field>::show<image>(store)
//
// The compiler picks the specialisation where a program makes the call, so its header may come after this
// one. If there is none, it picks the general template, whose `static_assert` says what the call takes.
//
//     setter    icon, segment, display_bit   this file
//               bars, groups                 content/bar.hpp, content/group.hpp
//               ports                        driver/ports.hpp
//               led, led_channel             driver/leds.hpp
//     printer   cell_range, any_field        content/printer.hpp
//
// To add a kind of target, specialise `setter`. Its `apply` returns a `status`, and calls `store.touch` for
// each frame that it changes. If the target's type names a plan, check it with `require_own`. If the target
// comes from a glass table, also specialise `glass_of`, so that using it on another glass is a warning.
#pragma once

#include "../diagnostics/warning.hpp"
#include "packed_bits.hpp"

namespace segframe::detail {

/// Carries out `set` for one type of target. This general form is for types that `set` does not take, and
/// does not compile.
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

/// Catches `set(pin, common)`, and says what to write.
template <> struct setter<pin> {
    template <class Store, class Value>
    static constexpr status apply(Store& /*store*/, pin /*target*/, Value /*value*/) {
        static_assert(
            always_false<Value>,
            "segframe: join the pin and the common: set(sf::segment{sf::pin{10}, sf::common{1}}, true)");
        return status::out_of_range;
    }
};

/// One named segment of a glass, as `panel::icon("NAME")` returns it. Pass it to `set` or `lit`. `Glass` is a
/// type that stands for the glass table.
template <class Plan, class Glass> struct icon {
    bit_place<Plan> place; ///< its bit in the frames

    /// An icon with no segment. `set` returns `out_of_range` for it.
    constexpr icon() = default;
    constexpr explicit icon(bit_place<Plan> where) : place{where} {}

    /// Converts an icon of another glass on the same chip and settings, with a compiler warning.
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

/// True if `Target` was named on a glass other than `Own`. It is false if either glass is unknown. `Own` is
/// unknown, and so `void`, for a display without a table and for an image, whose type every glass shares.
template <class Own, class Target> constexpr bool is_foreign() {
    return !is_same_v<Own, void> && !one_of<typename glass_of<Target>::type, void, Own>;
}

/// Does not compile unless the store is for the chip and settings of `Plan`.
template <class Store, class Plan> constexpr void require_own() {
    static_assert(is_same_v<typename Store::plan, Plan>,
                  "segframe: this field, icon or port belongs to another panel");
}

/// The bit of the frames that an icon, a segment or a display bit stands for. Its mask is 0 if there is none.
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

/// Catches any other argument of `lit`, and says what to write.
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

/// The `setter` of every target that is one display bit.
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

/// Carries out `print` and `show` for one type of field. This general form is for types that are not fields,
/// and does not compile.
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

/// Only for `decltype`: gives the type of a store without its reference and `const`.
template <class Store> Store store_of(const Store& store);

/// The content that leaves a field blank.
struct nothing {};

/// The drawing calls that an image and a display have in common. Each changes the frames in memory, and sends
/// nothing. `Glass` stands for the glass table, or is `void` if that is not known.
template <class Store, class Glass = void> class canvas {
  public:
    /// Replaces what a field shows with text, a number or other content. If the content is too long, the
    /// result is `overflow`. If a cell cannot show its part, the result is `not_showable`. In both cases the
    /// field shows dashes. If the content itself is not valid, the result is `out_of_range` and nothing
    /// changes.
    template <class Field, class Content, enable_if_t<!is_integer<remove_cv_t<Content>>, bool> = true>
    SEGFRAME_DRAWING_CALL constexpr status print(Field field, const Content& content) & {
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Field>()>());
        return printer<Field>::print(state_, field, content);
    }

    /// Replaces what a field shows with an integer, in decimal and aligned to the right. If that fails, the
    /// field shows dashes and the result is `overflow` or `not_showable`. The integer is taken by value, so
    /// it may be a volatile bit-field.
    template <class Field, class Integer, enable_if_t<is_integer<Integer>, bool> = true>
    SEGFRAME_DRAWING_CALL constexpr status print(Field field, Integer value) & {
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Field>()>());
        return printer<Field>::print(state_, field, value);
    }

    /// Does not compile. It catches options that follow the content, and says what to write.
    template <class Field, class Content, class Option, class... More>
    constexpr void print(Field /*field*/, const Content& /*content*/, const Option& /*option*/,
                         const More&... /*more*/) {
        static_assert(always_false<Field>,
                      "segframe: print() takes a field and one content, which carries its options: "
                      "print(field, sf::rounded(value, sf::decimals{1}))");
    }

    /// Does not compile. It catches a call without a field, and says what to write.
    template <class Content> constexpr void print(const Content& /*content*/) {
        static_assert(always_false<Content>,
                      "segframe: print() needs a field first: print(panel::cells<1, 4>{}, content)");
    }

    /// Turns an icon, group, segment, display bit, port or LED on or off, or gives a port, LED channel or bar
    /// its level. Returns `out_of_range` if the target or the value is not valid. Then nothing changes,
    /// except that a bar shows its nearest end.
    template <class Target, class Value = bool>
    SEGFRAME_DRAWING_CALL constexpr status set(const Target& target, Value value = true) & {
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Target>()>());
        return setter<Target>::apply(state_, target, value);
    }

    /// Turns a temporary icon on or off. GCC warns if the icon was named inside the call, as in
    /// `set(panel::icon("NAME"))`, because that builds only with optimisation. Name it in a `constexpr`
    /// variable.
    template <class Plan, class Other, class Value = bool>
    SEGFRAME_DRAWING_CALL constexpr status set(icon<Plan, Other>&& target, Value value = true) & {
        warn_if_folded(target.place.mask);
        return set(target, value);
    }

    /// Turns off every segment. Ports, LEDs and settings stay.
    constexpr void clear() & { flood_segments<0x00>(state_); }

    /// Turns on every segment, as a lamp test. Ports, LEDs and settings stay.
    constexpr void fill() & { flood_segments<0xFF>(state_); }

    /// Sets every segment from `packed_bits`, or from an array or container of bool. D1 comes first, and
    /// spare bits are ignored. Ports, LEDs and settings stay. If there are too few bits, it returns
    /// `out_of_range` and changes nothing.
    template <class Bits> SEGFRAME_DRAWING_CALL constexpr status assign(const Bits& bits) & {
        return assign_any(state_, bits);
    }

    /// Copies one field from a constant image: `show<error>(panel::cells<1, 4>{})`. The rest of the glass
    /// stays. Unlike `print`, it adds no font and no writer to the program. It does not compile for a
    /// `panel::field`, or for an image of another chip or other settings.
    template <const auto& Image, class Field> SEGFRAME_DRAWING_CALL constexpr void show(Field /*field*/) & {
        require_own<Store, typename decltype(store_of(access::state(Image)))::plan>();
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Field>()>());
        printer<Field>::template show<Image>(state_);
    }

    /// Turns off every cell of a field, with its points and colons.
    template <class Field> constexpr void clear(Field field) & { print(field, nothing{}); }

    /// True if an icon, segment or display bit is on in the frames, whether or not they have been sent. False
    /// for one that does not exist.
    template <class Target> constexpr bool lit(const Target& target) const {
        static_assert(warns_if<fault::other_glass, is_foreign<Glass, Target>()>());
        return is_lit(state_, target);
    }

  protected:
    friend access;
    Store state_;
};

} // namespace segframe::detail

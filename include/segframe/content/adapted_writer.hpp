// Writes a number that has adaptations: `fitted`, `optional_zero`, or a `sign` or `half` icon.
//
// `write_adapted_with` does it in these steps:
//
// 1. It splits the number into a sign and a magnitude.
// 2. With a half icon, it removes the decimals. They must be .0 or .5.
// 3. With `fitted`, it prints the number into a scratch store. While that fails, it drops one decimal and
//    tries again. It remembers the dropped digits, so that 1.249 becomes 1.2, and never 1.25 and then 1.3.
// 4. It prints the number into the real store, with one of the writers of number_writer.hpp. With
//    `optional_zero`, that writer first tries the number with its zero in a scratch store.
// 5. It sets the two icons. If the number could not be shown, both are off.
#pragma once

#include "number.hpp"
#include "number_writer.hpp"

namespace segframe::detail {

/// A magnitude that loses its decimals one by one, and is always rounded from the true value.
template <class Unsigned> struct shortened {
    Unsigned kept;             ///< the digits that remain, not rounded
    unsigned last_dropped = 0; ///< the digit that followed `kept`
    bool more_dropped = false; ///< whether a digit other than 0 followed `last_dropped`

    constexpr void drop_a_decimal() {
        more_dropped = more_dropped || last_dropped != 0;
        last_dropped = take_digit<10>(kept);
    }

    /// `kept`, rounded to nearest by the dropped digits. `earlier` is how a float was rounded to give the
    /// digits.
    SEGFRAME_INLINE constexpr Unsigned rounded(rounding_direction earlier) const {
        const bool is_tie = last_dropped == 5 && !more_dropped;
        const bool up = is_tie ? tie_goes_up(earlier) : last_dropped >= 5;
        return up ? kept + 1 : kept;
    }

    /// An exact tie goes to the even neighbour. If a float was rounded down to the tie, its value is above
    /// it.
    SEGFRAME_INLINE constexpr bool tie_goes_up(rounding_direction earlier) const {
        return earlier == rounding_direction::exact ? kept % 2 == 1 : earlier == rounding_direction::down;
    }
};

/// Shows 0.12 as .12. The cell of the zero takes the point, and the minus sign if it can.
template <class Store, class Cells, class Unsigned>
constexpr status write_without_zero(Store& store, Cells cells, Unsigned magnitude, digit_format format) {
    const auto end =
        format.has(digit_format::zero_padded) ? cells.end() : end_of_number<10>(cells, magnitude, format);
    const auto first_place = end - static_cast<int>(format.places());
    if (first_place <= cells.begin()) {
        return write_dashes(store, cells, status::overflow);
    }

    // First the decimals, as a number of their own with leading zeros.
    const digit_format places_alone = digit_format{}.with_least_digits(format.places());
    status result = write_digits<10>(store, cells.part(first_place, end), magnitude, places_alone);

    // Then the point, if it takes a cell of its own.
    bool minus_due = format.has(digit_format::negative);
    mark_set mark = mark_set::point;
    auto cell = first_place;
    if (cells.gives_a_cell_to(mark)) {
        const missing lacking = cells.show(store, --cell, cells.glyph_for(mark), mark_set::none);
        if (result == status::ok && lacking != missing::nothing) {
            result = status::not_showable;
        }
        mark = mark_set::none;
    }

    // Then the other cells, from the right. The first one gets the point if it is still due. The first one
    // that has a dash gets the minus sign.
    for (; cell != cells.begin(); mark = mark_set::none) {
        const missing lacking =
            cells.show(store, --cell, cells.glyph_for(minus_due ? filler::dash : filler::blank), mark);
        minus_due = minus_due && includes(lacking, missing::glyph);
        if (result == status::ok && includes(lacking, missing::mark)) {
            result = status::not_showable;
        }
    }
    if (minus_due) {
        result = status::overflow;
    }
    return result == status::ok ? write_blank(store, cells.part(end, cells.end()))
                                : write_dashes(store, cells, result);
}

/// A store for a trial print, whose only use is its result. A failed try on the real store would make frames
/// pending.
template <class Plan, bool Tracked>
SEGFRAME_INLINE constexpr auto scratch_like(const frame_store<Plan, Tracked>& /*store*/) {
    return frame_store<Plan, Tracked>::zeroed();
}

/// A `number_writer` that shows 0.12 with its zero if that fits, and otherwise as .12.
template <class Store, class Cells, class Unsigned>
SEGFRAME_OUT_OF_LINE constexpr status write_with_optional_zero(Store& store, Cells cells, Unsigned magnitude,
                                                               digit_format format) {
    const auto with_zero = writer_in_base<10, Store, Cells, Unsigned>(format);
    const bool is_below_one = format.marks() != 0 && count_digits<10>(magnitude) <= format.places();
    if (is_below_one) {
        Store scratch = scratch_like(store);
        if (with_zero(scratch, cells, magnitude, format) == status::overflow) {
            return write_without_zero(store, cells, magnitude, format);
        }
    }
    return with_zero(store, cells, magnitude, format);
}

/// Sets one icon. The host's `segment_states` has an overload of its own.
template <class Plan, bool Tracked, class Icon>
SEGFRAME_INLINE constexpr void write_icon(frame_store<Plan, Tracked>& store, const Icon& icon, bool lit) {
    icon.place.write(store, lit);
}

/// True if a number has this sign or half icon. An icon with an empty mask is none.
constexpr bool is_given(no_icon /*icon*/) { return false; }
template <class Icon> SEGFRAME_INLINE constexpr bool is_given(const Icon& icon) {
    return items_of<Icon>::at(icon, 0).place.mask != 0;
}

/// Turns the icon or group of a sign or a half on or off, if the number has one.
template <class Store, class Icon>
SEGFRAME_OUT_OF_LINE constexpr void write_icon_if_given(Store& store, const Icon& icon, bool lit) {
    for (size_t index = 0; is_given(icon) && index < items_of<Icon>::count; ++index) {
        write_icon(store, items_of<Icon>::at(icon, index), lit);
    }
}

/// Sets the sign and half icons of a number. `beside` gives a number both types of icon or neither, so one
/// test serves for the two.
template <class Store, class Sign, class Half>
SEGFRAME_INLINE constexpr void write_icons(Store& store, const number_adaptations<Sign, Half>& asked,
                                           bool negative, bool half) {
    if constexpr (!is_same_v<Sign, no_icon>) {
        write_icon_if_given(store, asked.sign, negative);
        write_icon_if_given(store, asked.half, half);
    }
}

/// A number on its way to the cells, while its adaptations are applied.
template <class Unsigned> struct adapted_number {
    shortened<Unsigned> magnitude;
    digit_format format;
    rounding_direction earlier;
    bool below_zero;
    bool half = false;     ///< whether the half icon is to be lit
    bool negative = false; ///< whether a minus is shown: `below_zero`, and not rounded to zero

    SEGFRAME_INLINE constexpr explicit adapted_number(const number_parts<Unsigned>& parts)
        : magnitude{parts.value}, format{parts.format}, earlier{parts.rounded},
          below_zero{take_sign(magnitude.kept, format)} {
        format = format.with(digit_format::twos_complement, false);
    }

    SEGFRAME_INLINE constexpr void drop_a_decimal() {
        magnitude.drop_a_decimal();
        format = format.with_one_place_less();
    }

    /// Moves the decimals to `half`. Returns false unless they were .0 or .5.
    SEGFRAME_INLINE constexpr bool take_half() {
        while (format.marks() != 0) {
            drop_a_decimal();
        }
        half = magnitude.last_dropped == 5;
        const bool exact = !magnitude.more_dropped && (half || magnitude.last_dropped == 0);
        magnitude.last_dropped = 0;
        return exact;
    }

    /// Prints the number as it now stands, and sets `negative`. A number that is rounded to zero has no sign.
    template <class Store, class Cells, class Writer>
    SEGFRAME_INLINE constexpr status write(Store& store, Cells cells, const Writer& writer,
                                           bool sign_is_icon) {
        const Unsigned value = magnitude.rounded(earlier);
        negative = below_zero && (half || value != 0);
        return writer(store, cells, value, format.with(digit_format::negative, negative && !sign_is_icon));
    }
};

/// Takes the steps at the top of this file. `writer` is a `number_writer`, or a `labelled_writer`. `Fitted`
/// is a template parameter, so that a program without `fitted` does not link step 3.
template <bool Fitted, class Store, class Cells, class Unsigned, class Asked, class Writer>
SEGFRAME_OUT_OF_LINE constexpr status
write_adapted_with(Store& store, Cells cells, const styled_number<Unsigned, Asked>& content, Writer writer) {
    const Asked& asked = adaptations_of(content);
    if (access::state(content).format.is_bad()) {
        return status::out_of_range;
    }
    adapted_number<Unsigned> number{access::state(content)};
    status result = status::ok;
    if (is_given(asked.half) && !number.take_half()) {
        result = write_dashes(store, cells, status::not_showable);
    } else {
        if constexpr (Fitted) {
            Store scratch = scratch_like(store);
            while (number.format.marks() != 0 &&
                   number.write(scratch, cells, writer, is_given(asked.sign)) != status::ok) {
                number.drop_a_decimal();
            }
        }
        result = number.write(store, cells, writer, is_given(asked.sign));
    }
    write_icons(store, asked, result == status::ok && number.negative, result == status::ok && number.half);
    return result;
}

/// The first step for a number with these options. They are usually constants, and then no other step is
/// linked.
template <class Store, class Cells, class Unsigned, class Asked>
SEGFRAME_INLINE constexpr number_writer<Store, Cells, Unsigned> writer_for(digit_format format,
                                                                           const Asked& asked) {
    if constexpr (!is_same_v<Asked, unadapted>) {
        if (asked.drops_zero && !format.has(digit_format::hex)) {
            return write_with_optional_zero<Store, Cells, Unsigned>;
        }
    }
    return writer_for<Store, Cells, Unsigned>(format);
}

/// Shows a number that has adaptations, and sets its icons. The overload without `writer` chooses one.
template <class Store, class Cells, class Unsigned, class Asked, class Writer>
SEGFRAME_INLINE constexpr status write_adapted(Store& store, Cells cells,
                                               const styled_number<Unsigned, Asked>& content, Writer writer) {
    if (adaptations_of(content).fitted) {
        return write_adapted_with<true>(store, cells, content, writer);
    }
    return write_adapted_with<false>(store, cells, content, writer);
}

template <class Store, class Cells, class Unsigned, class Asked>
SEGFRAME_INLINE constexpr status write_adapted(Store& store, Cells cells,
                                               const styled_number<Unsigned, Asked>& content) {
    return write_adapted(
        store, cells, content,
        writer_for<Store, Cells, Unsigned>(access::state(content).format, adaptations_of(content)));
}

} // namespace segframe::detail

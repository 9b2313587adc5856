// `can_show` with two bounds. It splits the range by sign, and hands each side to `digit_trials`.
#pragma once

#include "digit_trials.hpp"
#include "labelled_writer.hpp"

namespace segframe::detail {

/// The magnitude with its last `count` decimals rounded away.
constexpr uint64_t without_decimals(uint64_t magnitude, unsigned count) {
    shortened<uint64_t> number{magnitude};
    for (; count != 0; --count) {
        number.drop_a_decimal();
    }
    return number.rounded(rounding_direction::exact);
}

/// A fitted value can be shown if it can with some number of decimals. If one number of decimals serves the
/// whole range, that is the proof. Otherwise each half of the range is proved alone. `shows(magnitude,
/// dropped)` prints without `fitted`.
template <class Shows>
constexpr bool shows_fitted(Shows shows, unsigned places, uint64_t low, uint64_t high) {
    bool low_shown = false;
    for (unsigned dropped = places + 1; dropped-- != 0;) {
        const auto with_fewer_decimals = [&shows, dropped](uint64_t magnitude) {
            return shows(magnitude, dropped);
        };
        if (!with_fewer_decimals(without_decimals(low, dropped))) {
            continue;
        }
        low_shown = true;
        if (digit_trials{numeral_system{}, with_fewer_decimals}.all_shown(without_decimals(low, dropped),
                                                                          without_decimals(high, dropped))) {
            return true;
        }
    }
    const uint64_t middle = low + (high - low) / 2;
    return low_shown && shows_fitted(shows, places, low, middle) &&
           shows_fitted(shows, places, middle + 1, high);
}

/// A bound, in units of its last digit.
struct signed_count {
    uint64_t magnitude = 0;
    bool negative = false;

    friend constexpr bool operator<(signed_count left, signed_count right) {
        if (left.negative != right.negative) {
            return left.negative;
        }
        return left.negative ? left.magnitude > right.magnitude : left.magnitude < right.magnitude;
    }
};

/// The bound with this many decimals. Any further decimals are cut off.
template <class Unsigned>
constexpr signed_count in_last_places(const number_parts<Unsigned>& bound, unsigned places) {
    Unsigned value = bound.value;
    const bool negative = take_sign(value, bound.format);
    uint64_t magnitude = value;
    for (unsigned own = bound.format.places(); own > places; --own) {
        magnitude /= 10;
    }
    for (unsigned own = bound.format.places(); own < places; ++own) {
        magnitude = smaller(magnitude, ~uint64_t{0} / 10) * 10;
    }
    return {magnitude, negative && magnitude != 0};
}

/// `prints(content)` returns whether printing that content returns `ok`.
template <class Prints, class Unsigned, class Asked, class OtherUnsigned, class OtherAsked>
constexpr bool shows_numbers(Prints prints, const styled_number<Unsigned, Asked>& first,
                             const styled_number<OtherUnsigned, OtherAsked>& second) {
    const digit_format format = access::state(first).format.with(digit_format::twos_complement, false);
    if (access::state(second).format.least_digits() >= digit_format::too_many_digits) {
        return false;
    }
    Asked asked = adaptations_of(first);
    bool fitted = false;
    if constexpr (!is_same_v<Asked, unadapted>) {
        fitted = asked.fitted && format.marks() != 0 && !is_given(asked.half);
        asked.fitted = false;
    }
    const auto side_is_shown = [&](bool negative, uint64_t low, uint64_t high) {
        const auto shows = [&](uint64_t magnitude, unsigned dropped) {
            digit_format changed = format.with(digit_format::negative, negative && magnitude != 0);
            for (; dropped != 0; --dropped) {
                changed = changed.with_one_place_less();
            }
            return prints(
                styled_number<uint64_t, Asked>{magnitude, changed, rounding_direction::exact, asked});
        };
        if (fitted) {
            return shows_fitted(shows, format.places(), low, high);
        }
        const numeral_system system{format.has(digit_format::hex) ? 16U : 10U};
        return digit_trials{system, [&shows](uint64_t magnitude) { return shows(magnitude, 0); }}.all_shown(
            low, high);
    };
    const signed_count one = in_last_places(access::state(first), format.places());
    const signed_count other = in_last_places(access::state(second), format.places());
    const signed_count low = smaller(one, other);
    const signed_count high = larger(one, other);
    const bool below_zero =
        !low.negative || side_is_shown(true, high.negative ? high.magnitude : 1, low.magnitude);
    return below_zero &&
           (high.negative || side_is_shown(false, low.negative ? 0 : low.magnitude, high.magnitude));
}

template <class Prints>
constexpr bool shows_times(Prints prints, const clock_time& first, const clock_time& second) {
    const clock_tail options = access::state(first).tail;
    const auto seconds_or_minutes = [options](const clock_parts& time) {
        const uint64_t minutes = static_cast<uint64_t>(time.hours) * 60 + time.tail.pair(0);
        return options.has(clock_tail::has_seconds) ? minutes * 60 + time.tail.pair(1) : minutes;
    };
    const auto is_bad = [](const clock_parts& time) {
        return number_of_clock(time.hours, time.tail).format.is_bad();
    };
    const auto shows = [&](uint64_t count) {
        const auto part = [](uint64_t value) { return static_cast<int>(value); };
        clock_time time = options.has(clock_tail::has_seconds)
                              ? clock_time{part(count / 3600), part(count / 60 % 60), part(count % 60)}
                              : clock_time{part(count / 60), part(count % 60)};
        time = time.colon(!options.has(clock_tail::no_colons));
        return prints(options.has(clock_tail::zero_padded) ? time.zero_padded() : time);
    };
    if (is_bad(access::state(first)) || is_bad(access::state(second))) {
        return false;
    }
    const uint64_t one = seconds_or_minutes(access::state(first));
    const uint64_t other = seconds_or_minutes(access::state(second));
    return digit_trials{numeral_system{10, options.pairs()}, shows}.all_shown(smaller(one, other),
                                                                              larger(one, other));
}

template <class Type> inline constexpr bool is_number = false;
template <class Unsigned, class Asked> inline constexpr bool is_number<styled_number<Unsigned, Asked>> = true;
template <class Type> inline constexpr bool is_labelled = false;
template <class Number> inline constexpr bool is_labelled<labelled<Number>> = true;

/// True if `prints` is true of every value from one bound to the other, with the options of the first.
template <class Prints, class First, class Second>
constexpr bool shows_range(Prints prints, const First& first, const Second& second) {
    if constexpr (is_integer<First>) {
        return shows_range(prints, number(first), second);
    } else if constexpr (is_integer<Second>) {
        return shows_range(prints, first, number(second));
    } else if constexpr (is_labelled<Second>) {
        return shows_range(prints, first, access::state(second).number);
    } else if constexpr (is_labelled<First>) {
        const auto with_labels = [&](auto value) {
            return prints(labelled<decltype(value)>{value, access::state(first).around});
        };
        return shows_range(with_labels, access::state(first).number, second);
    } else if constexpr (is_number<First> && is_number<Second>) {
        return shows_numbers(prints, first, second);
    } else if constexpr (is_same_v<First, clock_time> && is_same_v<Second, clock_time>) {
        return shows_times(prints, first, second);
    } else {
        static_assert(always_false<First>, "segframe: the two bounds of can_show() are both numbers, such as "
                                           "0 and 199, or both sf::clock_time");
        return false;
    }
}

} // namespace segframe::detail

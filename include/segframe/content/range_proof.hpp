// `can_show` with two bounds.
//
// 1. Both bounds become counts of the first bound's last digit: tenths, say, or minutes.
// 2. The range is split at zero, because a minus sign needs a cell.
// 3. `digit_trials` proves each side by printing a few magnitudes, with the options of the first bound.
//
// Throughout this file, `prints(content)` returns whether printing that content returns `ok`.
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

/// True if every magnitude from `low` to `high` can be shown with `fitted`, which means with some number of
/// decimals. If one number of decimals serves the whole range, that is the proof. Otherwise each half of the
/// range is proved alone. `shows(magnitude, dropped)` prints without `fitted`, and with `dropped` fewer
/// decimals.
template <class Shows>
constexpr bool shows_fitted(Shows shows, unsigned places, uint64_t low, uint64_t high) {
    bool low_shown = false;
    for (unsigned dropped = places + 1; dropped-- != 0;) {
        const auto with_fewer_decimals = [&shows, dropped](uint64_t magnitude) {
            return shows(magnitude, dropped);
        };
        const uint64_t short_low = without_decimals(low, dropped);
        if (!with_fewer_decimals(short_low)) {
            continue;
        }
        low_shown = true;
        const uint64_t short_high = without_decimals(high, dropped);
        if (digit_trials{numeral_system{}, with_fewer_decimals}.all_shown(short_low, short_high)) {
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

/// Prints numbers with the options of one bound. It tries the decimals of `fitted` itself.
template <class Prints, class Asked> class number_trials {
  public:
    template <class Unsigned>
    constexpr number_trials(Prints prints, const styled_number<Unsigned, Asked>& bound)
        : prints_{prints}, format_{access::state(bound).format.with(digit_format::twos_complement, false)},
          asked_{adaptations_of(bound)} {
        if constexpr (!is_same_v<Asked, unadapted>) {
            fitted_ = asked_.fitted && format_.marks() != 0 && !is_given(asked_.half);
            asked_.fitted = false;
        }
    }

    /// True if every number of this sign, with a magnitude from `low` to `high`, can be shown.
    constexpr bool all_shown(bool negative, uint64_t low, uint64_t high) const {
        const auto shows = [this, negative](uint64_t magnitude, unsigned dropped = 0) {
            return is_shown({magnitude, negative && magnitude != 0}, dropped);
        };
        if (fitted_) {
            return shows_fitted(shows, format_.places(), low, high);
        }
        const numeral_system system{format_.has(digit_format::hex) ? 16U : 10U};
        return digit_trials{system, shows}.all_shown(low, high);
    }

  private:
    /// Prints one value, with `dropped` fewer decimals than the bound has.
    constexpr bool is_shown(signed_count value, unsigned dropped) const {
        digit_format format = format_.with(digit_format::negative, value.negative);
        for (; dropped != 0; --dropped) {
            format = format.with_one_place_less();
        }
        return prints_(
            styled_number<uint64_t, Asked>{value.magnitude, format, rounding_direction::exact, asked_});
    }

    Prints prints_;
    digit_format format_;
    Asked asked_;
    bool fitted_ = false;
};

/// True if every number from one bound to the other can be shown.
template <class Prints, class Unsigned, class Asked, class OtherUnsigned, class OtherAsked>
constexpr bool shows_numbers(Prints prints, const styled_number<Unsigned, Asked>& first,
                             const styled_number<OtherUnsigned, OtherAsked>& second) {
    if (access::state(second).format.least_digits() >= digit_format::too_many_digits) {
        return false; // no field can show the second bound
    }
    const unsigned places = access::state(first).format.places();
    const signed_count one = in_last_places(access::state(first), places);
    const signed_count other = in_last_places(access::state(second), places);
    const signed_count low = smaller(one, other);
    const signed_count high = larger(one, other);
    const number_trials<Prints, Asked> trials{prints, first};
    if (low.negative == high.negative) {
        return trials.all_shown(low.negative, smaller(low.magnitude, high.magnitude),
                                larger(low.magnitude, high.magnitude));
    }
    return trials.all_shown(/*negative=*/true, 1, low.magnitude) &&
           trials.all_shown(/*negative=*/false, 0, high.magnitude);
}

/// The time in seconds if `options` has seconds, and otherwise in minutes.
constexpr uint64_t count_of_time(const clock_parts& time, clock_tail options) {
    const uint64_t minutes = static_cast<uint64_t>(time.hours) * 60 + time.tail.pair(0);
    return options.has(clock_tail::has_seconds) ? minutes * 60 + time.tail.pair(1) : minutes;
}

/// The reverse of `count_of_time`. The time has these options.
constexpr clock_time time_of_count(uint64_t count, clock_tail options) {
    const auto part = [](uint64_t value) { return static_cast<int>(value); };
    clock_time time = options.has(clock_tail::has_seconds)
                          ? clock_time{part(count / 3600), part(count / 60 % 60), part(count % 60)}
                          : clock_time{part(count / 60), part(count % 60)};
    time = time.colon(!options.has(clock_tail::no_colons));
    return options.has(clock_tail::zero_padded) ? time.zero_padded() : time;
}

/// True if every time from one bound to the other can be shown.
template <class Prints>
constexpr bool shows_times(Prints prints, const clock_time& first, const clock_time& second) {
    const auto is_bad = [](const clock_parts& time) {
        return number_of_clock(time.hours, time.tail).format.is_bad();
    };
    if (is_bad(access::state(first)) || is_bad(access::state(second))) {
        return false;
    }
    const clock_tail options = access::state(first).tail;
    const auto shows = [&](uint64_t count) { return prints(time_of_count(count, options)); };
    const uint64_t one = count_of_time(access::state(first), options);
    const uint64_t other = count_of_time(access::state(second), options);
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

// Clock times and timers as content.
#pragma once

#include "blank_colon_writer.hpp"
#include "number.hpp"

namespace segframe {
namespace detail {

/// What follows the hours of a time, and its options, in one integer. They are checked only when the time is
/// printed, so that the checks are in the program once.
class clock_tail {
  public:
    enum option : uint32_t { has_seconds = 0x1'0000, zero_padded = 0x2'0000, no_colons = 0x4'0000 };

    SEGFRAME_INLINE constexpr clock_tail(int minutes, int seconds)
        : packed_{byte_of(minutes) | byte_of(seconds) << 8} {}

    /// A part of two digits. Pair 0 is the minutes, and pair 1 the seconds.
    SEGFRAME_INLINE constexpr unsigned pair(unsigned index) const {
        return static_cast<uint8_t>(packed_ >> 8 * index);
    }
    SEGFRAME_INLINE constexpr unsigned pairs() const { return has(has_seconds) ? 2 : 1; }

    SEGFRAME_INLINE constexpr bool has(option wanted) const { return (packed_ & wanted) != 0; }
    SEGFRAME_INLINE constexpr clock_tail with(option which, bool wanted = true) const {
        clock_tail changed = *this;
        changed.packed_ = (packed_ & ~uint32_t{which}) | uint32_t{wanted} * which;
        return changed;
    }

    /// A format with a colon before each pair, unless the colons are left out.
    SEGFRAME_INLINE constexpr digit_format colons() const {
        const mark_set mark = has(no_colons) ? mark_set::none : mark_set::colon;
        return digit_format{}.with_mark(mark, 2).with_mark(mark, 2 * pairs());
    }

    /// Two digits for each pair, and one or two for the hours.
    SEGFRAME_INLINE constexpr unsigned least_digits() const {
        return 2 * pairs() + (has(zero_padded) ? 2 : 1);
    }

  private:
    /// The minutes or seconds as a byte. A value that is negative or huge becomes 255, so it stays out of
    /// range.
    static SEGFRAME_INLINE constexpr uint32_t byte_of(int part) {
        return smaller(static_cast<unsigned>(part), 0xFFU);
    }

    uint32_t packed_;
};

struct clock_parts {
    int hours;
    clock_tail tail;
};

/// The time as one decimal number: 12:34 is 1234, with a colon before the last two digits. If a part is out
/// of range, the format `is_bad`. If the digits need more than 32 bits, printing overflows.
SEGFRAME_INLINE constexpr number_parts<uint32_t> number_of_clock(int hours, clock_tail tail) {
    constexpr unsigned largest_pair = 59;
    constexpr uint32_t most_before_a_pair = (0xFFFF'FFFF - largest_pair) / 100;
    unsigned least_digits = tail.least_digits();
    auto digits = static_cast<uint32_t>(hours);
    for (unsigned pair = 0; pair < tail.pairs(); ++pair) {
        if (digits > most_before_a_pair) {
            least_digits = digit_format::too_many_digits;
        }
        digits = digits * 100 + tail.pair(pair);
    }
    if (hours < 0 || tail.pair(0) > largest_pair || tail.pair(1) > largest_pair) {
        least_digits = digit_format::bad_argument;
    }
    return {digits, tail.colons().with_least_digits(least_digits), rounding_direction::exact};
}

/// The writer for a time. Where hidden colons keep their cells, it turns the colons of `tail` back on,
/// because that writer needs to know where they are.
template <class Store, class Cells>
SEGFRAME_INLINE constexpr number_writer<Store, Cells, uint32_t> choose_clock_writer(Cells cells,
                                                                                    clock_tail& tail) {
    if constexpr (Cells::may_have_dots) {
        if (tail.has(clock_tail::no_colons) && keeps_cells_for_colons(cells)) {
            tail = tail.with(clock_tail::no_colons, false);
            return write_with_blank_colons<Store, Cells>;
        }
    }
    return write_digits<10, Store, Cells, uint32_t>;
}

template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_clock(Store& store, Cells cells, int hours, clock_tail tail) {
    const auto writer = choose_clock_writer<Store>(cells, tail);
    const number_parts<uint32_t> time = number_of_clock(hours, tail);
    return time.format.is_bad() ? status::out_of_range : writer(store, cells, time.value, time.format);
}

} // namespace detail

/// A time such as 9:05 or 12:34:56, right-aligned. The first part may have more than two digits, so it also
/// serves a timer: `clock_time{100, 7}` is 100:07. If the digits do not fit, the field shows dashes.
class clock_time {
  public:
    /// Hours and minutes. If the minutes are above 59, or a part is negative, `print` changes nothing and
    /// returns `out_of_range`.
    SEGFRAME_DRAWING_CALL constexpr clock_time(int hours, int minutes) : state_{hours, {minutes, 0}} {}

    /// Hours, minutes and seconds. If the minutes or seconds are above 59, or a part is negative, `print`
    /// changes nothing and returns `out_of_range`.
    SEGFRAME_DRAWING_CALL constexpr clock_time(int hours, int minutes, int seconds)
        : state_{hours, tail{minutes, seconds}.with(tail::has_seconds)} {}

    /// Shows 09:05 instead of 9:05.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr clock_time zero_padded() const {
        return {state_.hours, state_.tail.with(tail::zero_padded)};
    }

    /// False leaves the colons out: to blink them, or where the glass's colon is an icon. On dot cells, their
    /// cells stay, blank.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr clock_time colon(bool shown) const {
        return {state_.hours, state_.tail.with(tail::no_colons, !shown)};
    }

    /// Puts this text at the left edge of the field, and the time in the cells that remain. If the two do not
    /// fit, the field shows dashes. The characters are not copied.
    template <class Chars> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto prefix(Chars&& label) const {
        return detail::labelled<clock_time>{*this, {}}.prefix(static_cast<Chars&&>(label));
    }

    /// Puts this text right after the time. If the two do not fit, the field shows dashes. The characters are
    /// not copied.
    template <class Chars> [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr auto suffix(Chars&& label) const {
        return detail::labelled<clock_time>{*this, {}}.suffix(static_cast<Chars&&>(label));
    }

  private:
    friend detail::access;
    using tail = detail::clock_tail;

    SEGFRAME_INLINE constexpr clock_time(int hours, tail rest) : state_{hours, rest} {}

    detail::clock_parts state_;
};

} // namespace segframe

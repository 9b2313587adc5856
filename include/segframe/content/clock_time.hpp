// Clock times and timers as content.
#pragma once

#include "number_writer.hpp"

namespace segframe {
namespace detail {

/// What follows the hours of a time, and its options, in one integer. They are checked only when the time is
/// printed, so that the checks are in the program once.
class clock_tail {
  public:
    enum option : uint32_t { has_seconds = 0x1'0000, zero_padded = 0x2'0000, no_colons = 0x4'0000 };

    SEGFRAME_INLINE constexpr clock_tail(int minutes, int seconds)
        : packed_{byte_of(minutes) | byte_of(seconds) << 8} {}

    SEGFRAME_INLINE constexpr unsigned minutes() const { return packed_ & 0xFF; }
    SEGFRAME_INLINE constexpr unsigned seconds() const { return packed_ >> 8 & 0xFF; }

    SEGFRAME_INLINE constexpr bool has(option wanted) const { return (packed_ & wanted) != 0; }
    SEGFRAME_INLINE constexpr clock_tail with(option which, bool wanted = true) const {
        clock_tail changed = *this;
        changed.packed_ = (packed_ & ~uint32_t{which}) | uint32_t{wanted} * which;
        return changed;
    }

    /// The format of the time's digits, when they are read as one decimal number.
    SEGFRAME_INLINE constexpr digit_format format() const {
        const mark_set mark = has(no_colons) ? mark_set::none : mark_set::colon;
        const unsigned places = has(has_seconds) ? 4 : 2;
        const unsigned hour_digits = has(zero_padded) ? 2 : 1;
        return digit_format{}
            .with_mark(mark, 2)
            .with_mark(mark, places)
            .with_least_digits(places + hour_digits);
    }

  private:
    /// A part that is negative or huge stays out of range.
    static SEGFRAME_INLINE constexpr uint32_t byte_of(int part) {
        return smaller(static_cast<unsigned>(part), 0xFFU);
    }

    uint32_t packed_;
};

struct clock_parts {
    int hours;
    clock_tail tail;
};

template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_clock(Store& store, Cells cells, int hours, clock_tail tail) {
    if (hours < 0 || hours > 99 || tail.minutes() > 59 || tail.seconds() > 59) {
        return status::out_of_range;
    }
    uint32_t digits = static_cast<uint32_t>(hours) * 100 + tail.minutes();
    if (tail.has(clock_tail::has_seconds)) {
        digits = digits * 100 + tail.seconds();
    }
    return write_digits<10>(store, cells, digits, tail.format());
}

} // namespace detail

/// A time such as 9:05 or 12:34:56, right-aligned. Hours go up to 99, so it also serves a timer.
class clock_time {
  public:
    /// Minutes above 59, or a negative part, make `print` return `out_of_range`.
    SEGFRAME_DRAWING_CALL constexpr clock_time(int hours, int minutes) : state_{hours, {minutes, 0}} {}

    /// The same with seconds.
    SEGFRAME_DRAWING_CALL constexpr clock_time(int hours, int minutes, int seconds)
        : state_{hours, tail{minutes, seconds}.with(tail::has_seconds)} {}

    /// Shows 09:05 instead of 9:05.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr clock_time zero_padded() const {
        return {state_.hours, state_.tail.with(tail::zero_padded)};
    }

    /// False leaves the colons out: to blink them, or where the glass's colon is an icon.
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr clock_time colon(bool shown) const {
        return {state_.hours, state_.tail.with(tail::no_colons, !shown)};
    }

  private:
    friend detail::access;
    using tail = detail::clock_tail;

    SEGFRAME_INLINE constexpr clock_time(int hours, tail rest) : state_{hours, rest} {}

    detail::clock_parts state_;
};

} // namespace segframe

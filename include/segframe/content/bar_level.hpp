// Turns the level of a bar into the steps that are lit. None of this depends on the panel.
#pragma once

#include "../support/narrow_cast.hpp"
#include "../support/units.hpp"

namespace segframe {

/// A bar level, given as `value` out of `whole`: `share{70, 100}`. It is rounded to the nearest step, and a
/// tie goes up. A value below 0 or above `whole` shows that end of the bar, and `set` returns `out_of_range`.
/// With a `whole` of 0 or less, `set` changes nothing and returns `out_of_range`.
struct share {
    /// The part. It is a negative number in two's complement if its highest bit is set and that of `whole` is
    /// not.
    uint32_t value = 0;

    /// The value that lights the whole bar.
    uint32_t whole = 0;

    /// 0 out of 0, which `set` refuses with `out_of_range`.
    constexpr share() = default;

    /// `part` out of `all`.
    SEGFRAME_INLINE constexpr share(uint32_t part, uint32_t all = 0) : value{part}, whole{all} {}

    /// `part` out of `all`, for integers of any two types. Wider ones are brought down to 32 bits, in the
    /// same ratio.
    template <class Part, class All,
              detail::enable_if_t<detail::is_integer<Part> && detail::is_integer<All>, bool> = true>
    SEGFRAME_INLINE constexpr share(Part part, All all)
        : value{narrow(part)}, whole{detail::is_negative(all) ? 0 : narrow(all)} {
        if constexpr (sizeof(Part) > 4 || sizeof(All) > 4) {
            if (!detail::is_negative(part) && !detail::is_negative(all)) {
                fit(detail::narrow_cast<uint64_t>(part), detail::narrow_cast<uint64_t>(all));
            }
        }
        constexpr bool sign_could_be_lost = sizeof(Part) > 4 || sizeof(All) > 4 || !detail::is_signed_v<All>;
        if (sign_could_be_lost && detail::is_negative(part) && all > 0) {
            value = ~uint32_t{0}; // -1 out of 1: every negative share shows the same
            whole = 1;
        }
    }

  private:
    template <class Integer> static SEGFRAME_INLINE constexpr uint32_t narrow(Integer number) {
        return detail::narrow_cast<uint32_t>(number);
    }

    /// Stores 64-bit values in 32 bits. It halves both until `all` fits. A huge `part` above `all` is first
    /// replaced by a value that is still above the whole, and cannot be taken for a negative one.
    constexpr void fit(uint64_t part, uint64_t all) {
        constexpr uint32_t beyond_a_small_whole = 0x7FFF'FFFF;
        if (part > all && part > beyond_a_small_whole) {
            part = beyond_a_small_whole;
            all = detail::smaller<uint64_t>(all, 1);
        }
        for (; all >> 32 != 0; all >>= 1) {
            part >>= 1;
        }
        value = narrow(part);
        whole = narrow(all);
    }
};

namespace detail {

/// Which steps a level lights: all up to it, one, those between it and the middle, or one by its index from
/// 0.
enum class bar_style : uint8_t { filled, pointer, from_centre, choice };

enum class share_rounding : uint8_t { nearest, up };

/// The most icons in one bar. `lit_steps` has 14 bits for the first of them.
inline constexpr size_t most_steps = 0x3FFF;

/// The steps from `first` up to, but not including, `end` are lit, and the others are dark. It also holds the
/// result for `set`. It is one integer, so that it is passed in a register.
class lit_steps {
  public:
    SEGFRAME_INLINE constexpr lit_steps(size_t first, size_t end, bool in_range)
        : packed_{static_cast<uint32_t>(end) << end_shift | static_cast<uint32_t>(first) << first_shift |
                  static_cast<uint32_t>(in_range ? status::ok : status::out_of_range)} {}

    SEGFRAME_INLINE constexpr size_t first() const { return static_cast<uint16_t>(packed_) >> first_shift; }
    SEGFRAME_INLINE constexpr size_t end() const { return static_cast<size_t>(packed_ >> end_shift); }
    SEGFRAME_INLINE constexpr status result() const { return static_cast<status>(packed_ & result_mask); }

    /// The same steps, counted in icons, where each step has `width` of them.
    SEGFRAME_INLINE constexpr lit_steps times(size_t width) const {
        lit_steps icons = *this;
        // One multiplication scales both `first` and `end`, and leaves the result as it is.
        icons.packed_ += (packed_ & ~result_mask) * narrow_cast<uint32_t>(width - 1);
        return icons;
    }

  private:
    static constexpr uint32_t result_mask = 3;
    static constexpr unsigned first_shift = 2;
    static constexpr unsigned end_shift = 16;
    static_assert(static_cast<uint32_t>(status::out_of_range) <= result_mask);

    uint32_t packed_;
};

/// The highest position of a bar of `count` steps. Positions count from 0, at the lowest level that a share
/// can give.
template <bar_style Style> SEGFRAME_INLINE constexpr size_t last_position(size_t count) {
    if constexpr (Style == bar_style::filled) {
        return count;
    } else if constexpr (Style == bar_style::from_centre) {
        return count / 2 * 2;
    } else {
        return count - 1;
    }
}

/// The steps that are lit at a position from 0 to `last_position`.
template <bar_style Style>
SEGFRAME_INLINE constexpr lit_steps steps_at(size_t position, size_t count, bool in_range) {
    if constexpr (Style == bar_style::filled) {
        return {0, position, in_range};
    } else if constexpr (Style == bar_style::from_centre) {
        return {smaller(position, count / 2), larger(position, count / 2) + count % 2, in_range};
    } else {
        return {position, position + 1, in_range};
    }
}

/// An integer of any width as an `int`. One that does not fit stays beyond the end of every bar.
template <class Integer> SEGFRAME_INLINE constexpr int level_of(Integer level) {
    if constexpr (sizeof(Integer) < sizeof(int) || is_same_v<Integer, int>) {
        return level; // NOLINT(bugprone-signed-char-misuse): int8_t is a number
    } else {
        constexpr int beyond = most_steps + 1;
        if (is_negative(level)) {
            return static_cast<int>(larger(level, static_cast<Integer>(-beyond)));
        }
        return static_cast<int>(smaller(level, static_cast<Integer>(beyond)));
    }
}

/// The steps that an integer level lights. A level beyond either end lights that end, except that a choice
/// then lights nothing.
template <bar_style Style> SEGFRAME_INLINE constexpr lit_steps steps_for_level(int level, size_t count) {
    const auto highest = static_cast<int>(Style == bar_style::from_centre ? count / 2 : count);
    const int lowest = Style == bar_style::from_centre ? -highest : 0;
    if constexpr (Style == bar_style::choice) {
        const bool exists = static_cast<unsigned>(level) < count;
        return exists ? steps_at<Style>(static_cast<size_t>(level), count, true) : lit_steps{0, 0, false};
    } else {
        const int nearest = smaller(larger(level, lowest), highest);
        const auto position = static_cast<size_t>(nearest - lowest);
        if constexpr (Style == bar_style::pointer) {
            return {larger<size_t>(position, 1) - 1, position, nearest == level};
        } else {
            return steps_at<Style>(position, count, nearest == level);
        }
    }
}

/// `(value * parts + bias) / whole`, where `value <= whole` and `bias < whole`. It adds `value` to a
/// remainder `parts` times, and counts how often the sum reaches `whole`. So it needs no division and no
/// 64-bit multiplication. It compares before it adds, so the sum cannot overflow.
SEGFRAME_INLINE constexpr size_t scaled(uint32_t value, uint32_t whole, size_t parts, uint32_t bias) {
    size_t quotient = 0;
    const uint32_t lacking = whole - value;
    for (uint32_t remainder = bias; parts != 0; --parts) {
        if (remainder >= lacking) {
            remainder -= lacking;
            ++quotient;
        } else {
            remainder += value;
        }
    }
    return quotient;
}

/// The steps that `value` out of `whole` lights. `whole` must not be 0.
template <bar_style Style, share_rounding Rounding>
SEGFRAME_OUT_OF_LINE constexpr lit_steps steps_for_share(uint32_t value, uint32_t whole, size_t count) {
    if (value > whole) {
        constexpr unsigned sign_bit = 31;
        const bool was_negative = value >> sign_bit != 0 && whole >> sign_bit == 0;
        return steps_at<Style>(was_negative ? 0 : last_position<Style>(count), count, false);
    }
    const uint32_t bias = Rounding == share_rounding::up ? whole - 1 : whole / 2;
    return steps_at<Style>(scaled(value, whole, last_position<Style>(count), bias), count, true);
}

} // namespace detail
} // namespace segframe

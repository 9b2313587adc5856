// Turns the level of a bar into the steps that are lit. None of this depends on the panel.
#pragma once

#include "../support/narrow_cast.hpp"
#include "../support/units.hpp"

namespace segframe {

/// A bar level, given as `value` out of `whole`: `share{70, 100}`. It is rounded to the nearest step. A value
/// below 0 or above `whole` shows that end of the bar, and `set` returns `out_of_range`. A `whole` of 0 or
/// less changes nothing.
struct share {
    uint32_t value =
        0; ///< if its highest bit is set and that of `whole` is not, it stands for a negative value
    uint32_t whole = 0;

    constexpr share() = default;
    SEGFRAME_INLINE constexpr share(uint32_t part, uint32_t all = 0) : value{part}, whole{all} {}

    /// Takes integers of any two types. Wider ones are brought down to 32 bits, in the same ratio.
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
            value = ~uint32_t{0};
            whole = 1;
        }
    }

  private:
    template <class Integer> static SEGFRAME_INLINE constexpr uint32_t narrow(Integer number) {
        return detail::narrow_cast<uint32_t>(number);
    }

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

enum class bar_style : uint8_t { filled, pointer, from_centre, choice };

enum class share_rounding : uint8_t { nearest, up };

inline constexpr size_t most_steps = 0x3FFF;

/// The steps from `first` up to `end` are lit, and the others are dark. It is one integer, so that it is
/// passed in a register.
class lit_steps {
  public:
    SEGFRAME_INLINE constexpr lit_steps(size_t first, size_t end, bool in_range)
        : packed_{static_cast<uint32_t>(end) << 16 | static_cast<uint32_t>(first) << 2 |
                  (in_range ? 0U : 3U)} {}

    SEGFRAME_INLINE constexpr size_t first() const { return static_cast<uint16_t>(packed_) >> 2U; }
    SEGFRAME_INLINE constexpr size_t end() const { return static_cast<size_t>(packed_ >> 16); }
    SEGFRAME_INLINE constexpr status result() const { return static_cast<status>(packed_ & 3); }

    /// The same steps, counted in icons, where each step has `width` of them.
    SEGFRAME_INLINE constexpr lit_steps times(size_t width) const {
        lit_steps icons = *this;
        icons.packed_ += (packed_ & ~uint32_t{3}) * narrow_cast<uint32_t>(width - 1);
        return icons;
    }

  private:
    static_assert(static_cast<unsigned>(status::ok) == 0 && static_cast<unsigned>(status::out_of_range) == 3);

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

/// A level beyond either end shows that end. A choice then shows nothing.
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

/// `(value * parts + bias) / whole`, where `value <= whole` and `bias < whole`. It adds up the product a part
/// at a time, so it needs no division and no 64-bit multiplication.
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

/// `whole` must not be 0.
template <bar_style Style, share_rounding Rounding>
SEGFRAME_OUT_OF_LINE constexpr lit_steps steps_for_share(uint32_t value, uint32_t whole, size_t count) {
    if (value > whole) {
        const bool was_negative = value >> 31 != 0 && whole >> 31 == 0;
        return steps_at<Style>(was_negative ? 0 : last_position<Style>(count), count, false);
    }
    const uint32_t bias = Rounding == share_rounding::up ? whole - 1 : whole / 2;
    return steps_at<Style>(scaled(value, whole, last_position<Style>(count), bias), count, true);
}

} // namespace detail
} // namespace segframe

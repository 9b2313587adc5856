// Control fields, by their datasheet names. A field's width comes from the chip that uses it.
#pragma once

#include "../support/config.hpp"

namespace segframe {
namespace detail {

/// A control field's name of up to four letters. Each letter takes one byte, so that the name can be
/// compared, and put in a `problem`, as a number.
enum class control_id : uint32_t { none }; // NOLINT(performance-enum-size): it holds any four letters

template <class... Letter> constexpr control_id pack_name(Letter... letters) {
    uint32_t packed = 0;
    ((packed = packed << 8 | static_cast<uint8_t>(letters)), ...);
    return static_cast<control_id>(packed);
}

} // namespace detail

/// A whole control field, named by up to four capital letters: `control<'K', 'M'>`. The shipped chips' fields
/// are in `fields`.
template <char... Letters> struct control {
    static_assert(sizeof...(Letters) <= 4, "segframe: a field's name has at most four letters");
    static constexpr detail::control_id id = detail::pack_name(Letters...);
};

/// Some elements of a numbered field: `elements<pg, 1, 4>` is PG1 to PG4.
template <class Field, unsigned First, unsigned Last = First> struct elements {
    static constexpr detail::control_id id = Field::id;
};

namespace fields {

using bu = control<'B', 'U'>;       ///< power saving, and the scan lines that wake
using ct = control<'C', 'T'>;       ///< contrast
using cu = control<'C', 'U'>;       ///< low current drain
using dn = control<'D', 'N'>;       ///< makes the last pins segments
using dr = control<'D', 'R'>;       ///< bias
using dt = control<'D', 'T'>;       ///< duty
using ep = control<'E', 'P'>;       ///< external PWM; one bit for each port
using fc = control<'F', 'C'>;       ///< frame rate
using fl = control<'F', 'L'>;       ///< line or frame inversion
using k = control<'K'>;             ///< key rows (Sanyo)
using km = control<'K', 'M'>;       ///< key rows (ROHM)
using lt = control<'L', 'T'>;       ///< LED on; one bit for each LED
using oc = control<'O', 'C'>;       ///< external clock
using p = control<'P'>;             ///< number of ports
using pf = control<'P', 'F'>;       ///< PWM rate
using pg = control<'P', 'G'>;       ///< general-purpose instead of PWM; one bit for each port
using s = control<'S'>;             ///< sleep, and the scan lines that wake (Sanyo)
using sc = control<'S', 'C'>;       ///< segments off
using ss = control<'S', 'S'>;       ///< the master clocks a slave
using ssc = control<'S', 'S', 'C'>; ///< the slave drives commons
using all_l = control<'L'>;         ///< the PWM channel of every LED
using all_w = control<'W'>;         ///< the PWM duty of every port or channel

/// The channel fields of LEDs `First` to `Last`: `l<3>` is L3.
template <unsigned First, unsigned Last = First> using l = elements<all_l, First, Last>;

/// The PWM duty fields of ports or channels `First` to `Last`: `w<1, 4>` is W1 to W4.
template <unsigned First, unsigned Last = First> using w = elements<all_w, First, Last>;

} // namespace fields
} // namespace segframe

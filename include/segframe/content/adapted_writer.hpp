// Writes a number that asks something of its glass: as many decimals as fit, icons, or no leading zero.
#pragma once

#include "number_writer.hpp"

namespace segframe::detail {

/// Cells that can be written without effect, to learn whether a number fits.
template <class Cells> struct trial_cells : Cells {
    bool for_real;

    template <class Store>
    constexpr void put(Store& store, typename Cells::cursor cell, typename Cells::bits lit) const {
        if (for_real) {
            Cells::put(store, cell, lit);
        }
    }
};

template <class Plan, bool Tracked, class Icon>
SEGFRAME_INLINE constexpr void write_icon(frame_store<Plan, Tracked>& store, Icon icon, bool lit) {
    icon.place.write(store, lit);
}

template <class Store, class Icon>
SEGFRAME_INLINE constexpr void write_icons(Store& store, const number_adaptations<Icon>& asked, bool negative,
                                           bool half) {
    if constexpr (!is_same_v<Icon, no_icon>) {
        if (asked.sign.place.mask != 0) {
            write_icon(store, asked.sign, negative);
        }
        if (asked.half.place.mask != 0) {
            write_icon(store, asked.half, half);
        }
    }
}

constexpr bool is_given(no_icon /*icon*/) { return false; }
template <class Icon> SEGFRAME_INLINE constexpr bool is_given(Icon icon) { return icon.place.mask != 0; }

/// A magnitude that loses its decimals one by one, and is always rounded from the true value.
template <class Unsigned> struct shortened {
    fast<Unsigned> kept;
    unsigned last = 0; ///< the digit that went last
    bool more = false; ///< whether anything followed it

    constexpr void drop() {
        more = more || last != 0;
        last = take_decimal<Unsigned>(kept);
    }

    /// An exact half goes to the even neighbour.
    constexpr fast<Unsigned> rounded(int8_t lost) const {
        const bool up = last > 5 || (last == 5 && (more || lost > 0 || (lost == 0 && kept % 2 == 1)));
        return kept + (up ? 1 : 0);
    }
};

template <class Unsigned, class Cells, class Store>
constexpr status write_magnitude(trial_cells<Cells> cells, Store& store, fast<Unsigned> magnitude,
                                 bool negative, number_style style, bool drops_zero) {
    const adapted_format format{make_room<Unsigned>(cells, store, magnitude, negative, style), negative,
                                drops_zero && style.places() != 0};
    return write_number<Unsigned>(cells, store, magnitude, format);
}

template <class Cells, class Store, class Unsigned, class Icon>
constexpr status write_adapted(Cells cells, Store& store, number_parts<Unsigned> parts,
                               number_adaptations<Icon> asked) {
    number_style style = parts.style;
    if (style.has(number_style::refused)) {
        return status::out_of_range;
    }
    shortened<Unsigned> number{parts.bits};
    const bool below_zero = take_sign<Unsigned>(number.kept, style.has(number_style::has_sign));
    style.set(number_style::has_sign, false);
    status result = style.has(number_style::overflowed) ? status::overflow : status::ok;
    bool half = false;
    if (is_given(asked.half)) {
        for (; style.places() != 0; style.set_places(style.places() - 1)) {
            number.drop();
        }
        half = number.last == 5;
        result =
            result == status::ok && (number.more || number.last % 5 != 0) ? status::not_showable : result;
        number.last = 0;
    }
    bool negative = false;
    if (result == status::ok) {
        for (bool for_real = !asked.fitted;;) {
            const fast<Unsigned> magnitude = number.rounded(parts.lost);
            negative = below_zero && (magnitude != 0 || half);
            result = write_magnitude<Unsigned>(trial_cells<Cells>{cells, for_real}, store, magnitude,
                                               negative && !is_given(asked.sign), style, asked.drops_zero);
            if (for_real) {
                break;
            }
            for_real = result == status::ok || style.places() == 0;
            if (!for_real) {
                number.drop();
                style.set_places(style.places() - 1);
            }
        }
    } else {
        write_dashes(cells, store, result);
    }
    write_icons(store, asked, result == status::ok && negative, result == status::ok && half);
    return result;
}

} // namespace segframe::detail

// Writes a number between its prefix and its suffix.
#pragma once

#include "adapted_writer.hpp"
#include "clock_time.hpp"
#include "styled_text_writer.hpp"

namespace segframe::detail {

/// Takes the place of a `number_writer`. It divides the field into the prefix, the number and the suffix, and
/// writes each part once. If one part fails, the whole field shows dashes.
template <class Store, class Cells, class Unsigned> struct labelled_writer {
    const labels& around;
    number_writer<Store, Cells, Unsigned> write_number;
    bool aligned; ///< whether the number is on the left or in the centre
    /// If `aligned`, this is `end_of_number`. Through a pointer, only a program that aligns links it.
    int (*find_end)(Cells, Unsigned, digit_format);

    SEGFRAME_OUT_OF_LINE constexpr status operator()(Store& store, Cells cells, Unsigned value,
                                                     digit_format format) const {
        const text_style prefix{around.prefix};
        const text_style suffix{around.suffix};
        const size_t before = width_of(cells, prefix);
        const size_t after = width_of(cells, suffix);
        if (before + after >= cells.size()) {
            return write_dashes(store, cells, status::overflow);
        }
        const auto first = cells.begin() + static_cast<int>(before);
        auto end = cells.end() - static_cast<int>(after);
        if (aligned) {
            end = find_end(cells.part(first, end), value, format);
        }
        status result = write_number(store, cells.part(first, end), value, on_the_right(format));
        if (result == status::ok) {
            result = write_part(store, cells.part(cells.begin(), first), prefix, 0);
        }
        if (result == status::ok) {
            result = write_part(store, cells.part(end, cells.end()), suffix, 0);
        }
        return result == status::ok ? result : write_dashes(store, cells, result);
    }

    /// The format without its alignment. The number's part of the field already ends where the number does.
    static SEGFRAME_INLINE constexpr digit_format on_the_right(digit_format format) {
        return format.with(digit_format::left, false).with(digit_format::centred, false);
    }

    /// The writer for a number with this format and these adaptations.
    template <class Asked>
    static SEGFRAME_INLINE constexpr labelled_writer of(const labels& around, digit_format format,
                                                        const Asked& asked) {
        const auto number_alone = writer_for<Store, Cells, Unsigned>(on_the_right(format), asked);
        labelled_writer made{around, number_alone, /*aligned=*/false, /*find_end=*/nullptr};
        if (format.where() != align::right && !format.has(digit_format::zero_padded)) {
            made.aligned = true;
            made.find_end = format.has(digit_format::hex) ? end_of_number<16, Cells, Unsigned>
                                                          : end_of_number<10, Cells, Unsigned>;
        }
        return made;
    }
};

template <class Store, class Cells, class Unsigned, class Asked>
SEGFRAME_INLINE constexpr status write_labelled(Store& store, Cells cells,
                                                const styled_number<Unsigned, Asked>& number,
                                                const labels& around) {
    const number_parts<Unsigned>& parts = access::state(number);
    if (parts.format.is_bad() || around.is_bad()) {
        return status::out_of_range;
    }
    const auto writer =
        labelled_writer<Store, Cells, Unsigned>::of(around, parts.format, adaptations_of(number));
    if constexpr (is_same_v<Asked, unadapted>) {
        return writer(store, cells, parts.value, parts.format);
    } else {
        return write_adapted(store, cells, number, writer);
    }
}

template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_labelled(Store& store, Cells cells, const clock_time& time,
                                                     const labels& around) {
    clock_tail tail = access::state(time).tail;
    const auto time_alone = choose_clock_writer<Store>(cells, tail);
    const number_parts<uint32_t> parts = number_of_clock(access::state(time).hours, tail);
    if (parts.format.is_bad() || around.is_bad()) {
        return status::out_of_range;
    }
    const labelled_writer<Store, Cells, uint32_t> writer{around, time_alone, /*aligned=*/false,
                                                         /*find_end=*/nullptr};
    return writer(store, cells, parts.value, parts.format);
}

} // namespace segframe::detail

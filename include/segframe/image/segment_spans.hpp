// Rewrites every segment of an image, a byte at a time under masks. Ports, key pins, control bits and padding
// lie outside the masks.
#pragma once

#include "places.hpp"

namespace segframe::detail {

/// Bytes of one frame that have the same mask, and that take consecutive bytes of packed display bits.
struct segment_span {
    uint32_t offset = 0;
    uint32_t count = 0;
    uint32_t mask = 0;
    uint32_t frame_bit = 0;
    uint32_t source = 0; ///< the first packed byte that it needs
    uint32_t reach = 0;  ///< 1 if each byte also needs the packed byte after its own
    uint32_t shift = 0;  ///< where a byte starts in those two; with no reach, they are the same byte twice
};

template <size_t Capacity>
constexpr void add_span(list<segment_span, Capacity>& spans, const segment_span& next) {
    if (spans.size != 0) {
        segment_span& last = spans[spans.size - 1];
        if (last.offset + last.count == next.offset && last.source + last.count == next.source &&
            last.mask == next.mask && last.reach == next.reach && last.shift == next.shift) {
            ++last.count;
            return;
        }
    }
    spans.add(next);
}

/// The display bits that are segments under the settings, in runs as long as they can be.
template <class Pins>
constexpr bit_runs usable_runs(const bit_runs& on_wire, const Pins& pins, unsigned commons) {
    bit_runs runs;
    for (const bit_run& run : on_wire) {
        for (const segment_run& usable : pins) {
            const unsigned first = larger(run.first, usable.first_bit);
            const unsigned end = smaller(run.first + run.count, usable.first_bit + usable.count * commons);
            if (first >= end) {
                continue;
            }
            const unsigned position = run.position + first - run.first;
            bit_run& last = runs[runs.size == 0 ? 0 : runs.size - 1];
            if (last.first + last.count == first && last.position + last.count == position) {
                last.count += end - first;
            } else {
                runs.add({first, end - first, position, run.frame_bit});
            }
        }
    }
    return runs;
}

/// No span reads a packed byte that holds none of its bits, so none reads past the buffer.
template <size_t Capacity> constexpr list<segment_span, Capacity> spans_of(const bit_runs& runs) {
    list<segment_span, Capacity> spans;
    for (const bit_run& run : runs) {
        for (unsigned done = 0; done < run.count;) {
            const unsigned position = run.position + done;
            const unsigned index = run.first - 1 + done;
            const unsigned bits = smaller(8 - position % 8, run.count - done);
            add_span(spans, {position / 8, 1, low_bits(bits) << (8 - position % 8 - bits), run.frame_bit,
                             index / 8, (index + bits - 1) / 8 - index / 8, (index - position) % 8});
            done += bits;
        }
    }
    return spans;
}

template <class Plan> struct segment_spans {
    static constexpr bit_runs runs = usable_runs(display_bit_places<Plan>::value, segment_places<Plan>::value,
                                                 commons_of(Plan::chips.table()));
    static constexpr auto value = spans_of<3 * runs.size>(runs); // a part of a byte at each end

    using in_image = lookup_cursor<segment_spans, &segment_span::offset, &segment_span::count,
                                   &segment_span::mask, &segment_span::frame_bit>;
    template <auto Member> using of = lookup<segment_spans, Member>;
};

/// `source(span, offset)` gives a function from a byte's index in that span to its new value.
template <class Store, class Source>
SEGFRAME_INLINE constexpr void rewrite_segments(Store& store, Source source) {
    using spans = segment_spans<typename Store::plan>;
    constexpr size_t count = spans::value.size;
    for (size_t index = 0; index < count; ++index) {
        const typename spans::in_image span{index};
        const size_t offset = span.template get<&segment_span::offset>();
        const auto mask = span.template get<&segment_span::mask>();
        const auto wanted = source(index, offset);
        uint8_t* const bytes = store.bytes.items + offset;
        fast<uint8_t> changed = 0;
        auto left = span.template get<&segment_span::count>();
        do {
            --left;
            const auto next = static_cast<fast<uint8_t>>((wanted(left) & mask) | (bytes[left] & ~mask));
            changed |= static_cast<fast<uint8_t>>(next ^ bytes[left]);
            bytes[left] = static_cast<uint8_t>(next);
        } while (left != 0);
        if (changed != 0) {
            store.touch(span.template get<&segment_span::frame_bit>());
        }
    }
}

template <uint8_t Value, class Store> constexpr void flood_segments(Store& store) {
    rewrite_segments(store, [](size_t, size_t) { return [](size_t) { return Value; }; });
}

/// From the bytes of another image.
template <kept_in Memory, class Store> constexpr void copy_segments(Store& store, const uint8_t* picture) {
    rewrite_segments(store, [picture](size_t, size_t offset) {
        return [bytes = picture + offset](size_t index) {
            return Memory == kept_in::flash ? load(bytes[index]) : bytes[index];
        };
    });
}

} // namespace segframe::detail

// Rewrites every segment of an image, a byte at a time under masks. Ports, key pins, control bits and padding
// lie outside the masks. One loop walks a table of spans, so this is the small way; a build for speed uses
// word_moves.hpp at run time.
#pragma once

#include "word_moves.hpp"

namespace segframe::detail {

/// Bytes of one frame that have the same mask, and that take consecutive bytes of packed display bits.
struct segment_span {
    uint32_t offset = 0; ///< the first byte in the image
    uint32_t count = 0;  ///< in bytes
    uint32_t mask = 0;   ///< the segments in each byte
    uint32_t frame_bit = 0;
    uint32_t source = 0; ///< the first packed byte that it needs
    uint32_t reach = 0;  ///< 1 if each byte also needs the packed byte after its own
    uint32_t shift = 0;  ///< where a byte starts in those two; with no reach, they are the same byte twice
};

/// Adds a span of one byte to the list, or makes the last span longer if that byte continues it.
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

/// Cuts runs into spans. No span reads a packed byte that holds none of its bits, so none reads past the
/// buffer.
template <size_t Capacity> constexpr list<segment_span, Capacity> spans_of(const bit_runs& runs) {
    list<segment_span, Capacity> spans;
    for (const bit_run& run : runs) {
        for (unsigned done = 0; done < run.count;) {
            const unsigned position = run.position + done;
            const unsigned index = run.first - 1 + done;
            const unsigned bits = smaller(8 - position % 8, run.count - done);
            segment_span one_byte;
            one_byte.offset = position / 8;
            one_byte.count = 1;
            one_byte.mask = low_bits(bits) << (8 - position % 8 - bits);
            one_byte.frame_bit = run.frame_bit;
            one_byte.source = index / 8;
            one_byte.reach = (index + bits - 1) / 8 - index / 8;
            one_byte.shift = (index - position) % 8;
            add_span(spans, one_byte);
            done += bits;
        }
    }
    return spans;
}

/// The table of spans for the image of `Plan`.
template <class Plan> struct segment_spans {
    // A run has at most three spans: its whole bytes, and a part of a byte at each end.
    static constexpr auto value = spans_of<3 * usable_runs_of<Plan>.size>(usable_runs_of<Plan>);

    using in_image = lookup_cursor<segment_spans, &segment_span::offset, &segment_span::count,
                                   &segment_span::mask, &segment_span::frame_bit>;
    template <auto Member> using of = lookup<segment_spans, Member>;
};

/// Rewrites each span, and marks the frames that change. `source(span, offset)` gives a function from a
/// byte's index in that span to its new value.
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

/// Turns every segment off with a `Value` of 0x00, or on with 0xFF.
template <uint8_t Value, class Store> SEGFRAME_OUT_OF_LINE constexpr void flood_segments(Store& store) {
#if defined(SEGFRAME_MOVES_WORDS)
    if (SEGFRAME_AT_RUN_TIME) {
        move_words(store, equal_words<Value>{});
        return;
    }
#endif
    rewrite_segments(store, [](size_t, size_t) { return [](size_t) { return Value; }; });
}

/// Takes every segment from the bytes of another image.
template <kept_in Memory, class Store> constexpr void copy_segments(Store& store, const uint8_t* picture) {
#if defined(SEGFRAME_MOVES_WORDS)
    if (SEGFRAME_AT_RUN_TIME) {
        move_words(store, image_words{picture});
        return;
    }
#endif
    rewrite_segments(store, [picture](size_t, size_t offset) {
        return [bytes = picture + offset](size_t index) {
            return Memory == kept_in::flash ? load(bytes[index]) : bytes[index];
        };
    });
}

} // namespace segframe::detail

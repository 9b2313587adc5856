// The proof that a layout holds each bit of a chip exactly once, in well-formed frames.
#pragma once

#include "layout.hpp"
#include "table_check.hpp"

namespace segframe::detail {

inline constexpr size_t most_chip_bytes = 256;

/// How many bits an item takes in its frame.
constexpr uint32_t bits_of(const chip_table& chip, const layout_item& item) {
    switch (item.kind) {
    case item_kind::display: return item.last - item.first + 1;
    case item_kind::control: return size_of(chip, item.field).width * size_of(chip, item.field).count;
    case item_kind::control_elements: return size_of(chip, item.field).width * (item.last - item.first + 1);
    case item_kind::length: return 0;
    default: return item.last;
    }
}

/// Checks the size of the layout, and that each item names something that the chip has.
constexpr problem check_items(const chip_table& chip, const layout_table& frames) {
    if (frames.overflowed || frames.frames < 1 || frames.frames > most_frames) {
        return {fault::layout_size, frames.frames};
    }
    for (const layout_item& item : frames.items) {
        const bool is_field = item.kind == item_kind::control || item.kind == item_kind::control_elements;
        if (is_field && !has_control(chip, item.field)) {
            return {fault::layout_unknown_field, item.field, item.frame};
        }
        if (item.kind == item_kind::display || item.kind == item_kind::control_elements) {
            const unsigned limit = is_field ? size_of(chip, item.field).count
                                            : larger(chip.most_display_bits, display_bits_of(chip));
            if (item.first < 1 || item.first > item.last || item.last > limit) {
                return {fault::layout_bad_range, item.frame, item.first, item.last};
            }
        }
        if (bits_of(chip, item) > most_chip_bytes * 8) {
            return {fault::layout_size, frames.frames};
        }
    }
    return {};
}

/// The first number that a layout leaves out or holds twice. Both are 0 if it holds each number once.
struct coverage {
    uint32_t missing = 0;
    uint32_t doubled = 0;
    size_t frame = 0; ///< the frame in which `doubled` appears for the second time
};

/// Checks that a layout holds each of a field's elements, from 1 to `count`, exactly once. With
/// `control_id::none` as the field, it checks the display bits.
///
/// To look at every number would take too many `constexpr` steps, so it goes from range to range:
/// 1. Find the items that hold the number `next`. There must be exactly one.
/// 2. The answer can change only where that item ends, or where another item starts.
/// 3. Move `next` to the nearer of those two places, and repeat.
constexpr coverage cover(const layout_table& frames, control_id field, uint32_t count) {
    for (uint32_t next = 1; next <= count;) {
        uint32_t held_until = 0;
        uint32_t next_start = count + 1;
        for (const layout_item& item : frames.items) {
            const bool counts =
                field == control_id::none ? item.kind == item_kind::display : item.field == field;
            if (!counts) {
                continue;
            }
            const bool whole_field = item.kind == item_kind::control;
            const uint32_t first = whole_field ? 1 : item.first;
            const uint32_t last = whole_field ? count : item.last;
            if (first > next) {
                next_start = smaller(next_start, first);
            } else if (last >= next) {
                if (held_until != 0) {
                    return {0, next, item.frame};
                }
                held_until = last;
            }
        }
        if (held_until == 0) {
            return {next};
        }
        next = smaller<uint32_t>(held_until + 1, next_start);
    }
    return {};
}

/// Checks that each display bit, and each element of each control field, is in the layout exactly once.
constexpr problem check_coverage(const chip_table& chip, const layout_table& frames) {
    const coverage bits = cover(frames, control_id::none, display_bits_of(chip));
    if (bits.missing != 0) {
        return {fault::layout_bit_missing, bits.missing};
    }
    if (bits.doubled != 0) {
        return {fault::layout_bit_twice, bits.doubled, bits.frame};
    }
    for (const field_size& field : chip.fields) {
        const coverage found = cover(frames, field.id, field.count);
        if (found.missing != 0) {
            return {fault::layout_field_missing, field.id, found.missing};
        }
        if (found.doubled != 0) {
            return {fault::layout_field_twice, field.id, found.doubled, found.frame};
        }
    }
    return {};
}

/// What the items of one frame add up to.
struct frame_summary {
    uint32_t bits = 0;
    uint32_t stated_bits = 0; ///< from a `length` item, or 0
    uint32_t direction = 0;
    uint32_t direction_bits = 0;
    bool bits_after_direction = false;
};

constexpr frame_summary summarise(const chip_table& chip, const layout_table& frames, size_t index) {
    frame_summary found;
    for (const layout_item& item : frames.items) {
        if (item.frame != index) {
            continue;
        }
        const uint32_t bits = bits_of(chip, item);
        found.bits += bits;
        if (found.direction_bits != 0 && bits != 0) {
            found.bits_after_direction = true;
        }
        if (item.kind == item_kind::length) {
            found.stated_bits = item.last;
        }
        if (item.kind == item_kind::direction) {
            found.direction = item.first;
            found.direction_bits = item.last;
        }
    }
    return found;
}

/// Checks one frame's length against the chip table and its own `length` item, and that it is whole bytes.
constexpr problem check_length(const chip_table& chip, const frame_summary& found, size_t index) {
    const uint32_t stated_lengths[] = {chip.frame_bits, found.stated_bits};
    for (const uint32_t stated : stated_lengths) {
        if (stated != 0 && stated != found.bits) {
            return {fault::layout_wrong_length, index, found.bits, stated};
        }
    }
    return found.bits % 8 != 0 ? problem{fault::layout_partial_byte, index, found.bits} : problem{};
}

/// Checks that each frame ends with a DD code of its own, and has a possible length.
constexpr problem check_frames(const chip_table& chip, const layout_table& frames) {
    uint32_t directions[most_frames]{};
    uint32_t bytes = 0;
    for (size_t index = 0; index < frames.frames; ++index) {
        const frame_summary found = summarise(chip, frames, index);
        if (found.direction_bits != chip.direction_bits || found.bits_after_direction) {
            return {fault::layout_direction, index, chip.direction_bits};
        }
        for (size_t other = 0; other < index; ++other) {
            if (directions[other] == found.direction) {
                return {fault::layout_direction_twice, index, other};
            }
        }
        directions[index] = found.direction;
        if (const problem wrong = check_length(chip, found, index)) {
            return wrong;
        }
        bytes += 1 + found.bits / 8; // with the address
    }
    return bytes > most_chip_bytes ? problem{fault::layout_size, frames.frames} : problem{};
}

/// The first error in a chip table or its layout. Missing bits are checked before lengths: a forgotten field
/// also shortens its frame, and its name is the more useful message.
constexpr problem check_layout(const chip_table& chip, const layout_table& frames) {
    problem found = check_table(chip);
    if (!found) {
        found = check_items(chip, frames);
    }
    if (!found) {
        found = check_coverage(chip, frames);
    }
    if (!found) {
        found = check_frames(chip, frames);
    }
    return found;
}

} // namespace segframe::detail

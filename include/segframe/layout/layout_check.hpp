// The proof that a layout holds each bit of a chip exactly once, in well-formed frames.
#pragma once

#include "layout.hpp"
#include "table_check.hpp"

namespace segframe::detail {

inline constexpr size_t most_chip_bytes = 256;

constexpr uint32_t bits_of(const chip_table& chip, const layout_item& item) {
    switch (item.kind) {
    case item_kind::display: return item.last - item.first + 1;
    case item_kind::control: return size_of(chip, item.field).width * size_of(chip, item.field).count;
    case item_kind::control_elements: return size_of(chip, item.field).width * (item.last - item.first + 1);
    case item_kind::length: return 0;
    default: return item.last;
    }
}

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

struct coverage {
    uint32_t missing = 0;
    uint32_t doubled = 0;
    size_t frame = 0; ///< of the second appearance
};

/// Walks 1 to `count` range by range, for display bits (no field) or for the elements of a field.
constexpr coverage cover(const layout_table& frames, control_id field, uint32_t count) {
    for (uint32_t next = 1; next <= count;) {
        uint32_t reach = 0;
        uint32_t later_start = count + 1;
        for (const layout_item& item : frames.items) {
            if (item.field != field || (field == control_id::none && item.kind != item_kind::display)) {
                continue;
            }
            const uint32_t first = item.kind == item_kind::control ? 1 : item.first;
            const uint32_t last = item.kind == item_kind::control ? count : item.last;
            if (first > next) {
                later_start = smaller(later_start, first);
            } else if (last >= next) {
                if (reach != 0) {
                    return {0, next, item.frame};
                }
                reach = last;
            }
        }
        if (reach == 0) {
            return {next};
        }
        next = smaller<uint32_t>(reach + 1, later_start);
    }
    return {};
}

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

struct frame_summary {
    uint32_t bits = 0;
    uint32_t stated_bits = 0;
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
        found.bits_after_direction = found.bits_after_direction || (found.direction_bits != 0 && bits != 0);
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
        const uint32_t lengths[] = {chip.frame_bits, found.stated_bits};
        for (const uint32_t stated : lengths) {
            if (stated != 0 && stated != found.bits) {
                return {fault::layout_wrong_length, index, found.bits, stated};
            }
        }
        if (found.bits % 8 != 0) {
            return {fault::layout_partial_byte, index, found.bits};
        }
        bytes += 1 + found.bits / 8;
    }
    return bytes > most_chip_bytes ? problem{fault::layout_size, frames.frames} : problem{};
}

/// Coverage comes before length: a forgotten field also shortens its frame, and its name helps more.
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

// A frame, field by field: its bits and what they mean.
#pragma once

#include "control_words.hpp"

namespace segframe::detail {

/// One line of a listing: a control field or one of its elements, such as "KM", "100" and "2 key rows".
struct control_reading {
    std::string name;
    std::string bits;
    std::string words;
    bool routine = false; ///< true for a numbered element that is 0; a short listing leaves these out
};

/// The name of a piece of a control field: "PG" for a whole field, and "W3" or "W1..4" for some elements.
inline std::string name_of(const resolved_chip& resolved, const piece& run) {
    const field_size size = size_of(resolved.table, run.field);
    const unsigned last = run.first + run.bits / size.width - 1;
    const bool is_whole_bit_set = size.width == 1 && run.bits == size.count;
    if (size.count == 1 || is_whole_bit_set) {
        return name_of(run.field);
    }
    if (last == run.first) {
        return fmt::format("{}{}", name_of(run.field), last);
    }
    return fmt::format("{}{}..{}", name_of(run.field), run.first, last);
}

/// The control fields of one frame, in the order that they are sent. A field with several elements of several
/// bits, such as W, gives one reading for each element.
inline std::vector<control_reading> read_controls(const control_reader& chip, size_t frame) {
    std::vector<control_reading> found;
    for (const piece& run : chip.resolved.pieces) {
        if (run.frame != frame || run.kind != item_kind::control) {
            continue;
        }
        const field_size size = size_of(chip.resolved.table, run.field);
        if (size.width == 1 || size.count == 1) {
            found.push_back({name_of(chip.resolved, run), bit_string(chip.bytes, run.position, run.bits),
                             describe_control(chip, run.field, 1)});
            continue;
        }
        for (unsigned index = 0; index < run.bits / size.width; ++index) {
            const unsigned element = run.first + index;
            found.push_back({name_of(run.field) + std::to_string(element),
                             bit_string(chip.bytes, run.position + index * size.width, size.width),
                             describe_control(chip, run.field, element), chip.code(run.field, element) == 0});
        }
    }
    return found;
}

/// The D numbers that are 1 in one frame, in rising order.
inline std::vector<unsigned> set_display_bits(const control_reader& chip, size_t frame) {
    std::vector<unsigned> found;
    for (const piece& run : chip.resolved.pieces) {
        if (run.frame != frame || run.kind != item_kind::display) {
            continue;
        }
        for (unsigned index = 0; index < run.bits; ++index) {
            if (bit_at(chip.bytes, run.position + index)) {
                found.push_back(run.first + index);
            }
        }
    }
    std::sort(found.begin(), found.end());
    return found;
}

/// Such as "frame 0: address 47H, 152 bits, DD=00".
inline std::string frame_title(const resolved_chip& resolved, size_t frame) {
    const frame_extent& shape = resolved.frames[frame];
    const std::string direction = binary(shape.direction, resolved.table.direction_bits);
    return fmt::format("frame {}: address {:02X}H, {} bits{}", frame, resolved.table.address,
                       (shape.size - 1) * 8, direction.empty() ? "" : ", DD=" + direction);
}

/// A frame's title, its display bits that are set, and a line for each reading of its control fields.
inline std::string annotate(const control_reader& chip, size_t frame) {
    const std::string lit = number_ranges(set_display_bits(chip, frame), "D");
    std::string text = fmt::format("{}\n  display bits set: {}", frame_title(chip.resolved, frame),
                                   lit.empty() ? "none" : lit);
    for (const control_reading& each : read_controls(chip, frame)) {
        text += fmt::format("\n  {:<14} {}", each.name + "=" + each.bits, each.words);
    }
    return text;
}

} // namespace segframe::detail

// A frame, field by field: its bits and what they mean.
#pragma once

#include "control_words.hpp"

namespace segframe::detail {

struct control_reading {
    std::string name;
    std::string bits;
    std::string words;
    bool routine = false; ///< a numbered element at 0, of which a listing would have dozens
};

/// "PG" for a whole field, "W1..4" for part of one.
inline std::string name_of(const resolved_chip& resolved, const piece& run) {
    const field_size size = size_of(resolved.table, run.field);
    const unsigned last = run.first + run.bits / size.width - 1;
    if (size.count == 1 || (size.width == 1 && run.bits == size.count)) {
        return name_of(run.field);
    }
    return name_of(run.field) +
           (last == run.first ? std::to_string(last) : fmt::format("{}..{}", run.first, last));
}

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

inline std::vector<unsigned> set_display_bits(const control_reader& chip, size_t frame) {
    std::vector<unsigned> found;
    for (const piece& run : chip.resolved.pieces) {
        for (unsigned index = 0; run.frame == frame && run.kind == item_kind::display && index < run.bits;
             ++index) {
            if (bit_at(chip.bytes, run.position + index)) {
                found.push_back(run.first + index);
            }
        }
    }
    std::sort(found.begin(), found.end());
    return found;
}

inline std::string frame_title(const resolved_chip& resolved, size_t frame) {
    const frame_extent& shape = resolved.frames[frame];
    const std::string direction = binary(shape.direction, resolved.table.direction_bits);
    return fmt::format("frame {}: address {:02X}H, {} bits{}", frame, resolved.table.address,
                       (shape.size - 1) * 8, direction.empty() ? "" : ", DD=" + direction);
}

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

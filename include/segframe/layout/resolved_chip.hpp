// A chip table and a layout, checked against each other and resolved into bit positions.
#pragma once

#include "chip_table.hpp"
#include "layout.hpp"
#include "layout_check.hpp"

namespace segframe::detail {

/// Consecutive bits of one kind in a frame. A position counts bits through all of the chip's frames, with
/// their addresses, from 0.
struct piece {
    item_kind kind = item_kind::zeros;
    unsigned position = 0;
    unsigned bits = 0;
    unsigned first = 0; ///< the first D number or field element, or DD's code
    control_id field = control_id::none;
    size_t frame = 0;
};

/// Where one frame is among the chip's bytes.
struct frame_extent {
    unsigned offset = 0;    ///< of the address byte
    unsigned size = 0;      ///< in bytes, with the address
    unsigned direction = 0; ///< the DD code
};

/// A chip table, with the position of every bit. The model, the command and the compiler all work from it.
struct resolved_chip {
    chip_table table;
    segframe::evidence evidence = segframe::evidence::user_supplied;
    problem verdict;
    list<piece, 2 * decltype(layout_table::items)::capacity> pieces;
    list<frame_extent, most_frames> frames;
    unsigned size = 0; ///< of all frames, in bytes, with their addresses
    unsigned display_bits = 0;
};

/// Appends a piece. An empty piece is dropped, and zeros that follow zeros are joined to them.
constexpr void add_piece(resolved_chip& resolved, piece next) {
    if (next.bits == 0) {
        return;
    }
    if (next.kind == item_kind::zeros && resolved.pieces.size > 0) {
        piece& last = resolved.pieces[resolved.pieces.size - 1];
        if (last.kind == item_kind::zeros && last.frame == next.frame) {
            last.bits += next.bits;
            return;
        }
    }
    resolved.pieces.add(next);
}

/// Appends the pieces for one item of a layout. Display bits that the duty does not use become zeros.
constexpr void add_item(resolved_chip& resolved, const layout_item& item, unsigned position) {
    const auto bits = static_cast<unsigned>(bits_of(resolved.table, item));
    piece next{item.kind, position, bits, static_cast<unsigned>(item.first), item.field, item.frame};
    if (item.kind == item_kind::control || item.kind == item_kind::control_elements) {
        next.kind = item_kind::control;
        next.first = larger(next.first, 1U);
    } else if (item.kind == item_kind::display) {
        const unsigned available =
            next.first > resolved.display_bits ? 0 : resolved.display_bits - next.first + 1;
        next.bits = smaller(bits, available);
    }
    add_piece(resolved, next);

    piece unused{item_kind::zeros, position + next.bits, bits - next.bits};
    unused.frame = item.frame;
    add_piece(resolved, unused);
}

/// Checks a layout against a table, and works out the positions. After an error, the result has that
/// `verdict` and no frames.
constexpr resolved_chip resolve(const chip_table& table, const layout_table& frames, evidence known) {
    resolved_chip resolved;
    resolved.table = table;
    resolved.evidence = known;
    resolved.verdict = check_layout(table, frames);
    if (resolved.verdict) {
        return resolved;
    }
    resolved.display_bits = display_bits_of(table);
    for (size_t index = 0; index < frames.frames; ++index) {
        frame_extent next{resolved.size, 0, 0};
        unsigned position = (resolved.size + 1) * 8;
        for (const layout_item& item : frames.items) {
            if (item.frame != index) {
                continue;
            }
            add_item(resolved, item, position);
            position += static_cast<unsigned>(bits_of(table, item));
            if (item.kind == item_kind::direction) {
                next.direction = static_cast<unsigned>(item.first);
            }
        }
        resolved.size = position / 8;
        next.size = resolved.size - next.offset;
        resolved.frames.add(next);
    }
    return resolved;
}

/// The position of a bit that the chip lacks. Position 0 is part of an address, so no data bit has it.
inline constexpr unsigned nowhere = 0;

/// True if `number` is one of the `count` numbers from `first`. A lower number wraps, and so is too large.
constexpr bool is_in_run(unsigned number, unsigned first, unsigned count) { return number - first < count; }

/// The position of a display bit, or `nowhere`.
constexpr unsigned position_of(const resolved_chip& resolved, display_bit wanted) {
    for (const piece& run : resolved.pieces) {
        if (run.kind == item_kind::display && is_in_run(wanted.value, run.first, run.bits)) {
            return run.position + wanted.value - run.first;
        }
    }
    return nowhere;
}

/// The position of the first bit of a field's element, or `nowhere`.
constexpr unsigned position_of(const resolved_chip& resolved, control_id field, unsigned element = 1) {
    const unsigned width = size_of(resolved.table, field).width;
    for (const piece& run : resolved.pieces) {
        if (run.kind == item_kind::control && run.field == field &&
            is_in_run(element, run.first, run.bits / width)) {
            return run.position + (element - run.first) * width;
        }
    }
    return nowhere;
}

} // namespace segframe::detail

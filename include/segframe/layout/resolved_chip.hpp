// A chip table and a layout, checked against each other and resolved into bit positions.
#pragma once

#include "chip_table.hpp"
#include "layout.hpp"
#include "layout_check.hpp"

namespace segframe::detail {

/// A run of bits in a frame. Positions count from the first bit of the first address byte.
struct piece {
    item_kind kind = item_kind::zeros;
    unsigned position = 0;
    unsigned bits = 0;
    unsigned first = 0; ///< the first D number or field element, or DD's code
    control_id field = control_id::none;
    size_t frame = 0;
};

struct frame_extent {
    unsigned offset = 0; ///< of the address byte
    unsigned size = 0;   ///< in bytes, with the address
    unsigned direction = 0;
};

struct resolved_chip {
    chip_table table;
    segframe::evidence evidence = segframe::evidence::user_supplied;
    problem verdict;
    list<piece, 2 * decltype(layout_table::items)::capacity> pieces;
    list<frame_extent, most_frames> frames;
    unsigned size = 0;
    unsigned display_bits = 0;
};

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

constexpr void add_item(resolved_chip& resolved, const layout_item& item, unsigned position) {
    const auto bits = static_cast<unsigned>(bits_of(resolved.table, item));
    piece next{item.kind, position, bits, static_cast<unsigned>(item.first), item.field, item.frame};
    if (item.kind == item_kind::control || item.kind == item_kind::control_elements) {
        next.kind = item_kind::control;
        next.first = larger(next.first, 1U);
    } else if (item.kind == item_kind::display) {
        next.bits =
            next.first > resolved.display_bits ? 0 : smaller(bits, resolved.display_bits - next.first + 1);
    }
    add_piece(resolved, next);
    add_piece(resolved,
              {item_kind::zeros, position + next.bits, bits - next.bits, 0, control_id::none, item.frame});
}

/// A chip with a verdict has no frames.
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

/// No data bit can be here: it is the first bit of an address.
inline constexpr unsigned nowhere = 0;

constexpr unsigned position_of(const resolved_chip& resolved, display_bit wanted) {
    for (const piece& run : resolved.pieces) {
        if (run.kind == item_kind::display && wanted.value - run.first < run.bits) {
            return run.position + wanted.value - run.first;
        }
    }
    return nowhere;
}

constexpr unsigned position_of(const resolved_chip& resolved, control_id field, unsigned element = 1) {
    const unsigned width = size_of(resolved.table, field).width;
    for (const piece& run : resolved.pieces) {
        if (run.kind == item_kind::control && run.field == field && element - run.first < run.bits / width) {
            return run.position + (element - run.first) * width;
        }
    }
    return nowhere;
}

} // namespace segframe::detail
